package plots

import (
	"testing"

	"github.com/vogkit/vogkit/vog"
)

// smallCore has three edges across, one within a side, and one that leaves it.
func smallCore() (*vog.Graph, vog.Structure) {
	g := vog.NewGraph(6, [][2]int32{{0, 3}, {0, 4}, {1, 4}, {1, 2}, {4, 5}})
	return g, vog.Structure{Type: vog.NearCore, Parts: [][]int32{{0, 1, 2}, {3, 4}}}
}

func TestCoreCountsItsEdges(t *testing.T) {
	g, core := smallCore()
	f, err := Core("", g, core)
	if err != nil {
		t.Fatal(err)
	}
	wantTexts(t, f, "2 × 3 cells", "3 edges across", "1 within a side")
	if _, err := Core("", g, vog.Structure{Type: vog.Chain, Parts: core.Parts[:1]}); err == nil {
		t.Error("a chain was drawn as a core")
	}
}
