package decompose

import (
	"slices"
	"testing"
)

func TestCrossAssociationsFindsCaves(t *testing.T) {
	for _, sizes := range [][]int32{{32, 16, 8}, {15, 15, 15, 15}} {
		g, cliques := caves(sizes...)
		wantAmong(t, setsOf(t, CrossAssociations{}, g, 3), cliques...)
	}
}

func TestCrossAssociationsFindsBlocksInNoise(t *testing.T) {
	clique := span(0, 25)
	g := inNoise(400, 600, slices.Concat(join(clique, clique), join(span(25, 35), span(35, 75))))
	wantAmong(t, setsOf(t, CrossAssociations{}, g, 3), clique, span(25, 75))
}
