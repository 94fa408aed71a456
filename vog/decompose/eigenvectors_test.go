package decompose

import (
	"cmp"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/vogkit/vogkit/datasets"
)

func TestLeadingEigenvectorsAgreeWithTheDenseSolver(t *testing.T) {
	g := datasets.Karate()
	adjacency := mat.NewSymDense(g.NumNodes(), nil)
	for u := range g.NumNodes() {
		for _, v := range g.Neighbors(int32(u)) {
			adjacency.SetSym(u, int(v), 1)
		}
	}
	var dense mat.EigenSym
	dense.Factorize(adjacency, false)
	values := dense.Values(nil)
	slices.SortFunc(values, func(a, b float64) int { return cmp.Compare(math.Abs(b), math.Abs(a)) })

	vectors, err := leadingEigenvectors(t.Context(), g, 4, 1)
	if err != nil || len(vectors) != 4 {
		t.Fatalf("got %d vectors, %v", len(vectors), err)
	}
	residual := make([]float64, g.NumNodes())
	for i, x := range vectors {
		multiply(residual, g, x)
		floats.AddScaled(residual, -values[i], x)
		if norm := floats.Norm(residual, 2); norm > 1e-6 || math.Abs(floats.Norm(x, 2)-1) > 1e-9 {
			t.Errorf("vector %d has length %g, and |Ax - %.4f x| = %g", i, floats.Norm(x, 2), values[i], norm)
		}
	}
}
