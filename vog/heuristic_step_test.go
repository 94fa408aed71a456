package vog_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

// overlappingCandidates returns a graph made of noisy structures of all types on
// few nodes, and those structures, some of them twice.
func overlappingCandidates(seed uint64) (*vog.Graph, []vog.Candidate) {
	rng := rand.New(rand.NewPCG(seed, 2))
	var edges [][2]int32
	var candidates []vog.Candidate
	for range 25 {
		nodes := firstNodes(70)
		rng.Shuffle(len(nodes), func(i, j int) { nodes[i], nodes[j] = nodes[j], nodes[i] })
		nodes = nodes[:4+rng.IntN(14)]
		s := vog.Structure{Type: vog.PaperTypes()[rng.IntN(6)], Parts: [][]int32{nodes}}
		switch s.Type {
		case vog.Star:
			s.Parts = [][]int32{nodes[:1], nodes[1:]}
		case vog.FullCore, vog.NearCore:
			s.Parts = [][]int32{nodes[:len(nodes)/2], nodes[len(nodes)/2:]}
		}
		first := len(s.Parts[0])
		for j, v := range nodes {
			for i, u := range nodes[:j] {
				claimed := len(s.Parts) == 1 && (s.Type != vog.Chain || j == i+1) || i < first && j >= first
				if claimed && rng.IntN(12) > 0 {
					edges = append(edges, [2]int32{u, v})
				}
			}
		}
		for range 1 + rng.IntN(2) {
			candidates = append(candidates, vog.Candidate{Structure: s})
		}
	}
	return vog.NewGraph(500, edges), candidates
}

func TestStepAlwaysTakesTheGreatestSaving(t *testing.T) {
	const rounding = 1e-7
	seeds, steps := uint64(80), 0
	if testing.Short() {
		seeds = 8
	}
	for seed := range seeds {
		g, candidates := overlappingCandidates(seed)
		code := vog.Code{Unsplit: seed&1 != 0, Binomial: seed&2 != 0, AsPublished: seed&4 != 0}
		taken := selected(t, vog.Step(), g, code, candidates).Entries
		steps += len(taken)
		l, left := vog.NewLedger(g, code), slices.Clone(candidates)
		for i := 0; ; i++ {
			lowest := l.Cost().Total
			for _, c := range left {
				lowest = min(lowest, l.Try(c.Structure).Total)
			}
			if i == len(taken) {
				if lowest < l.Cost().Total-rounding {
					t.Errorf("seed %d: stopped at %f bits, though %f were a step away", seed, l.Cost().Total, lowest)
				}
				break
			}
			if taken[i].Total > lowest+rounding || taken[i].Saved <= 0 {
				t.Fatalf("seed %d, step %d: went to %f bits, want %f", seed, i+1, taken[i].Total, lowest)
			}
			l.Add(taken[i].Structure)
			at := slices.IndexFunc(left, func(c vog.Candidate) bool { return identity(c.Structure) == identity(taken[i].Structure) })
			left = slices.Delete(left, at, at+1)
		}
	}
	if steps < 5*int(seeds) {
		t.Errorf("only %d steps were checked", steps)
	}
}
