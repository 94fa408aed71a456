package decompose

import (
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func TestCoreNumbersEqualGonums(t *testing.T) {
	for seed := range uint64(20) {
		g := datasets.PowerLaw(80, 30+20*int(seed), seed)
		rows := make([][]int32, g.NumNodes())
		for v := range rows {
			rows[v] = g.Neighbors(int32(v))
		}
		core, highest := coreNumbers(rows)
		_, shells := topo.DegeneracyOrdering(g)
		if int(highest) != len(shells)-1 {
			t.Fatalf("seed %d: highest core %d, want %d", seed, highest, len(shells)-1)
		}
		for k, shell := range shells {
			for _, v := range shell {
				if int(core[v.ID()]) != k {
					t.Fatalf("seed %d: node %d is in core %d, want %d", seed, v.ID(), core[v.ID()], k)
				}
			}
		}
	}
}

func TestKCoresDeletesEdgesAndKeepsNodes(t *testing.T) {
	// Two cliques of 5, one of 4 that shares node 4, and a tail from node 7.
	a, b, c := span(0, 5), span(10, 15), span(4, 8)
	g := vog.NewGraph(15, slices.Concat(join(a, a), join(b, b), join(c, c), [][2]int32{{7, 8}, {8, 9}}))
	if got, want := setsOf(t, KCores{}, g, 3), [][]int32{a, b, c, span(7, 10)}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
