package decompose

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/internal/parallel"
)

const (
	spareVectors   = 8  // carried along, so that the wanted ones converge sooner
	subspaceRounds = 25 // each multiplies by the adjacency matrix twice
)

// leadingEigenvectors approximates the k unit eigenvectors of the adjacency
// matrix whose eigenvalues are largest in magnitude, or fewer if its rank is
// lower. gonum has no sparse solver. Subspace iteration, unlike Lanczos's, finds
// every copy of a repeated eigenvalue, which equal communities give.
func leadingEigenvectors(ctx context.Context, g *vog.Graph, k int, seed uint64) ([][]float64, error) {
	n := g.NumNodes()
	random := rand.New(rand.NewPCG(seed, 0))
	basis := make([][]float64, min(min(k, n)+spareVectors, n))
	for i := range basis {
		basis[i] = make([]float64, n)
		for v := range n {
			basis[i][v] = random.NormFloat64()
		}
	}
	scratch := make([][]float64, parallel.Workers())
	for i := range scratch {
		scratch[i] = make([]float64, n)
	}
	for range subspaceRounds {
		err := parallel.For(ctx, len(scratch), len(basis), func(worker, i int) {
			multiply(scratch[worker], g, basis[i])
			multiply(basis[i], g, scratch[worker])
		})
		if err != nil {
			return nil, err
		}
		basis = orthonormalize(basis)
	}
	if len(basis) == 0 {
		return nil, nil
	}
	return ritzVectors(g, basis, min(k, len(basis)))
}

// multiply sets dst to A x.
func multiply(dst []float64, g *vog.Graph, x []float64) {
	for u := range dst {
		sum := 0.0
		for _, v := range g.Neighbors(int32(u)) {
			sum += x[v]
		}
		dst[u] = sum
	}
}

// orthonormalize is the modified Gram-Schmidt process, in place. It drops the
// vectors that earlier ones span.
func orthonormalize(vectors [][]float64) [][]float64 {
	basis := vectors[:0]
	for _, x := range vectors {
		before := math.Sqrt(floats.Dot(x, x))
		for _, b := range basis {
			floats.AddScaled(x, -floats.Dot(b, x), b)
		}
		if norm := math.Sqrt(floats.Dot(x, x)); norm > 1e-9*before {
			floats.Scale(1/norm, x)
			basis = append(basis, x)
		}
	}
	return basis
}

// ritzVectors solves the eigenproblem within the span of an orthonormal basis.
func ritzVectors(g *vog.Graph, basis [][]float64, k int) ([][]float64, error) {
	projected := mat.NewSymDense(len(basis), nil)
	image := make([]float64, g.NumNodes())
	order := make([]int, len(basis))
	for i, x := range basis {
		order[i] = i
		multiply(image, g, x)
		for j, y := range basis[:i+1] {
			projected.SetSym(i, j, floats.Dot(image, y))
		}
	}
	var eigen mat.EigenSym
	if !eigen.Factorize(projected, true) {
		return nil, errors.New("eigenspokes: the eigenvectors did not converge")
	}
	values := eigen.Values(nil)
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(math.Abs(values[j]), math.Abs(values[i])) })
	var weights mat.Dense
	eigen.VectorsTo(&weights)
	vectors := make([][]float64, k)
	for i := range vectors {
		vectors[i] = make([]float64, g.NumNodes())
		for j, x := range basis {
			floats.AddScaled(vectors[i], weights.At(j, order[i]), x)
		}
	}
	return vectors, nil
}
