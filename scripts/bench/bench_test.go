package main

import (
	"errors"
	"strings"
	"testing"
)

func TestShapesHaveTheirStatedSize(t *testing.T) {
	want := map[string]int{
		"path": 999_999, "star": 1_000_000, "grid": 1_998_000, "shuffled-grid": 1_998_000,
		"k-3-200000": 600_000, "clique": 1_124_250, "separate-edges": 500_000,
	}
	for name, edges := range want {
		list, err := findGraph(t.Context(), name)
		if err != nil {
			t.Fatal(err)
		}
		got := 0
		list(func(int, int) { got++ })
		if got != edges {
			t.Errorf("%s has %d edges, want %d", name, got, edges)
		}
	}
}

func TestAFigureOverItsLimitFailsTheRun(t *testing.T) {
	var out strings.Builder
	figures := table{out: &out}
	if figures.verdict() == nil {
		t.Error("a run that measured nothing passed")
	}
	figures.ratio("paper", "www", "time", 3, 1, "s", 3)
	figures.amount("paper", "www", "memory", 1e9, "MB", noLimit)
	if err := figures.verdict(); err != nil {
		t.Errorf("figures within their limits: %v", err)
	}
	figures.ratio("paper", "www", "time", 9, 2, "s", 3)
	figures.fail("pack", "www", errors.New("no such graph"))
	if err := figures.verdict(); err == nil || !strings.HasPrefix(err.Error(), "2 of 4") || !strings.Contains(out.String(), "OVER 150%") {
		t.Errorf("got the verdict %v on\n%s", err, out.String())
	}
}
