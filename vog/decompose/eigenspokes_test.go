package decompose

import (
	"slices"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

// inNoise adds uniform noise to the given edges.
func inNoise(n, noise int, edges [][2]int32) *vog.Graph {
	random := datasets.Uniform(n, noise, 1)
	for u := range int32(n) {
		edges = append(edges, join([]int32{u}, random.Neighbors(u))...)
	}
	return vog.NewGraph(n, edges)
}

func TestEigenSpokesChipsBlocksOutOfNoise(t *testing.T) {
	a, b := span(0, 20), span(20, 40) // equal, so their eigenvalues nearly are
	g := inNoise(800, 2400, slices.Concat(join(a, a), join(b, b), join(span(40, 52), span(52, 70))))
	got := setsOf(t, EigenSpokes{Vectors: 4}, g, 10)
	for _, planted := range [][]int32{a, b, span(40, 70)} {
		if !slices.ContainsFunc(got, func(set []int32) bool {
			return len(set) <= len(planted)*11/10 && !slices.ContainsFunc(planted, func(v int32) bool { return !slices.Contains(set, v) })
		}) {
			t.Errorf("no set holds %v with at most a tenth more: %v", planted, got)
		}
	}
}

func TestEigenSpokesRefusesANegativeNumberOfVectors(t *testing.T) {
	if _, err := (EigenSpokes{Vectors: -1}).Decompose(t.Context(), datasets.Karate(), 3, 0); err == nil {
		t.Error("got no error")
	}
}
