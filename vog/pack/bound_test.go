package pack

import (
	"math/rand/v2"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

// The models here have so many structures that 64 bytes cannot hide a
// fraction of a bit lost on each.

func repeats() int {
	if testing.Short() {
		return 300
	}
	return 6000
}

func TestBoundWithManyTinyStructures(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	vocabularies := [][]vog.Type{vog.PaperTypes()}
	for _, only := range vog.PaperTypes() {
		vocabularies = append(vocabularies, []vog.Type{only})
	}
	for _, types := range vocabularies {
		for _, n := range []int{4, 150} {
			model := randomModel(rng, n, repeats()/2, 4, types)
			roundTrip(t, score(t, randomGraph(rng, n, 0.5), model, vog.Code{Vocabulary: types}))
		}
	}
}

// The cost allows log c bits for a count that takes c+1 values, which is
// furthest off where a near structure is the first to make one or two cells exact.
func TestBoundWhereNearStructuresAddFewCells(t *testing.T) {
	const n = 110
	g := randomGraph(rand.New(rand.NewPCG(2, 0)), n, 0.5)
	for _, shape := range []struct {
		t            vog.Type
		others, step int32
	}{{vog.NearClique, 1, 1}, {vog.NearCore, 1, 1}, {vog.NearCore, 2, 1}, {vog.NearCore, 2, 2}, {vog.NearCore, 3, 1}} {
		var model []vog.Structure
		for u := range int32(n) {
			for v := u + 1; v+shape.others <= n && len(model) < repeats(); v += shape.step {
				model = append(model, shaped(shape.t, []int32{u, v, v + 1, v + 2}[:1+shape.others], 1))
			}
		}
		roundTrip(t, score(t, g, model, vog.Code{Vocabulary: []vog.Type{shape.t}}))
	}
}

func TestBoundWithStructuresOfNearlyAllNodes(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 0))
	const n = 33 // the top of a bucket of the code for sizes
	for _, kind := range vog.PaperTypes() {
		for _, density := range []float64{0, 1} {
			var model []vog.Structure
			for range repeats() / 20 {
				model = append(model, shaped(kind, sample(rng, n, n-rng.IntN(2)), 1))
			}
			roundTrip(t, score(t, randomGraph(rng, n, density), model, vog.Code{Vocabulary: []vog.Type{kind}}))
		}
	}
}

func TestBoundOnCompleteGraphs(t *testing.T) {
	const n = 120
	rng := rand.New(rand.NewPCG(4, 0))
	for _, density := range []float64{1, 0.999} {
		g := randomGraph(rng, n, density)
		roundTrip(t, score(t, g, nil, vog.Code{}))
		for _, kind := range vog.PaperTypes() {
			roundTrip(t, score(t, g, []vog.Structure{shaped(kind, sample(rng, n, n), n/2)}, vog.Code{}))
		}
	}
}

// These have 5e9 cells, so the test ends only if none is visited.
func TestVastSparseSides(t *testing.T) {
	n := 100_000
	if testing.Short() {
		n /= 10
	}
	rng := rand.New(rand.NewPCG(5, 0))
	edges := make([][2]int32, 1000)
	for i := range edges {
		edges[i] = [2]int32(sample(rng, n, 2))
	}
	g, nodes := vog.NewGraph(n, edges), sample(rng, n, n)
	for _, kind := range []vog.Type{vog.FullClique, vog.NearClique, vog.NearCore} {
		roundTrip(t, score(t, g, []vog.Structure{shaped(kind, nodes[:n/2], 3), shaped(kind, nodes[n/4:], n/4)}, vog.Code{}))
	}
}

// checkNearPrediction also bounds the length from below: a coder that follows
// the cost term by term cannot be much shorter on a sensible model.
func checkNearPrediction(t *testing.T, s *vog.Summary) {
	t.Helper()
	if got, want := float64(roundTrip(t, s).Description), s.Cost.Total/8; got < 0.99*want {
		t.Errorf("%d structures take %.0f bytes, far below the %.0f predicted", len(s.Entries), got, want)
	}
}
