package decompose

import (
	"fmt"
	"os/exec"
	"strings"
	"testing"
)

func TestMETISReadsWhatGpmetisWrites(t *testing.T) {
	gpmetis, err := exec.LookPath("gpmetis")
	if err != nil {
		skipUnlessRequired(t, err)
	}
	g, cliques := caves(12, 12, 12, 12)
	var text strings.Builder
	fmt.Fprintln(&text, g.NumNodes(), g.NumEdges())
	for u := range int32(g.NumNodes()) {
		for _, v := range g.Neighbors(u) {
			fmt.Fprint(&text, v+1, " ")
		}
		fmt.Fprintln(&text)
	}
	path := writeFile(t, "caves.graph", text.String())
	if out, err := exec.CommandContext(t.Context(), gpmetis, "-ptype=rb", "-ncuts=10", path, "4").CombinedOutput(); err != nil {
		t.Fatalf("%v: %s", err, out)
	}
	wantAmong(t, setsOf(t, METIS{path + ".part.4"}, g, 3), cliques...)
}

func TestMETISRefusesOtherFiles(t *testing.T) {
	for text, want := range map[string]string{
		"0\n1\n":                 ": the partition has 2 nodes but the graph has 5",
		strings.Repeat("0\n", 6): ": the partition has 6 nodes but the graph has 5",
		"5 4\n2 3\n":             `:1: want the number of one part, 0 or more, got "5 4"`,
		"0\n-1\n":                `:2: want the number of one part, 0 or more, got "-1"`,
	} {
		path := writeFile(t, "g.part", text)
		if _, err := (METIS{path}).Decompose(t.Context(), namedGraph(t), 3, 0); err == nil || !strings.HasPrefix(err.Error(), path+want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}
