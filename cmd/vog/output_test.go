package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestRedirectedInputIsNotReplaced(t *testing.T) {
	const edges = "1,2\n2,3\n"
	path := filepath.Join(t.TempDir(), "graph.csv")
	check(t, os.WriteFile(path, []byte(edges), 0o600))
	stdin, err := os.Open(path)
	check(t, err)
	run := exec.CommandContext(t.Context(), "vog", "summarize", "-", "--model", path)
	run.Stdin = stdin
	output, runErr := run.CombinedOutput()
	check(t, stdin.Close())
	kept, err := os.ReadFile(path)
	check(t, err)
	if runErr == nil || !strings.Contains(string(output), "would replace the input") || string(kept) != edges {
		t.Errorf("vog ended with %v, printed %q, and left the graph as %q", runErr, output, kept)
	}
}
