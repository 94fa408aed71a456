package vog

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// costCellByCell is the slow, obvious twin of the ledger.
func costCellByCell(g *Graph, model []Structure, c Code) Cost {
	n := g.NumNodes()
	state := map[[2]int32]Claim{}
	counts := map[string]float64{}
	var cost Cost
	for _, s := range model {
		counts[s.Type.Code()]++
		var cells, edges int64
		say := func(u, v int32, claim Claim) {
			cell := [2]int32{min(u, v), max(u, v)}
			if u == v || state[cell] >= claim {
				return
			}
			state[cell] = claim
			if claim == Exact {
				cells++
				if g.adj.HasEdge(u, v) {
					edges++
				}
			}
		}
		sayAll := func(a, b []int32, claim Claim) {
			for _, u := range a {
				for _, v := range b {
					say(u, v, claim)
				}
			}
		}
		a, b := s.Parts[0], s.Parts[len(s.Parts)-1]
		claim := map[Type]Claim{FullClique: Present, NearClique: Exact, FullCore: Present, NearCore: Exact}[s.Type]
		switch s.Type {
		case FullClique, NearClique:
			cost.Model += UniversalBits(len(a)) + SubsetBits(n, len(a))
			sayAll(a, a, claim)
		case FullCore, NearCore:
			cost.Model += UniversalBits(len(a)) + SubsetBits(n, len(a))
			sayAll(a, a, Absent)
			sayAll(b, b, Absent)
			if s.Type == FullCore || !c.AsPublished {
				cost.Model += UniversalBits(len(b)) + SubsetBits(n-len(a), len(b))
				sayAll(a, b, claim)
			}
		case Star:
			cost.Model += UniversalBits(len(b)) + math.Log2(float64(n)) + SubsetBits(n-1, len(b))
			sayAll(a, b, Present)
		case Chain:
			cost.Model += UniversalBits(len(a) - 1)
			for i := range a {
				cost.Model += math.Log2(float64(n - i))
				say(a[max(i-1, 0)], a[i], Present)
			}
		}
		cost.Model += math.Log2(float64(max(cells, 1))) + PrefixBits(cells, edges)
	}
	v := len(c.Types())
	cost.Model += UniversalBits(len(model)+1) + SubsetBits(len(model)+v-1, v-1)
	for _, count := range counts {
		term := count * math.Log2(float64(len(model))/count)
		if c.AsPublished {
			term = -term
		}
		cost.Model += term
	}
	cost.Unexplained = int64(g.NumEdges())
	for cell, claim := range state {
		edge := g.adj.HasEdge(cell[0], cell[1])
		cost.Covered++
		if edge {
			cost.Unexplained--
		}
		if claim == Exact {
			cost.Exact++
		} else if edge != (claim == Present) {
			cost.Wrong++
		}
	}
	matrix := PrefixBits
	if c.Binomial {
		matrix = func(c, k int64) float64 { return SubsetBits(int(c), int(k)) }
	}
	log := func(x int64) float64 { return math.Log2(float64(max(x, 1))) }
	all := int64(n * (n - 1) / 2)
	cost.Error = log(cost.Covered) + matrix(cost.Covered-cost.Exact, cost.Wrong) +
		log(all-cost.Covered) + matrix(all-cost.Covered, cost.Unexplained)
	if c.Unsplit {
		cost.Error = log(all) + matrix(all-cost.Exact, cost.Wrong+cost.Unexplained)
	}
	cost.Total = cost.Model + cost.Error
	return cost
}

// overlappingCase draws a graph of any density and a model that overlaps heavily.
func overlappingCase(seed uint64) (*Graph, []Structure, Code) {
	rng := rand.New(rand.NewPCG(seed, 1))
	n, density := 4+rng.IntN(40), rng.Float64()
	var edges [][2]int32
	for u := range int32(n) {
		for v := range u {
			if rng.Float64() < density {
				edges = append(edges, [2]int32{u, v})
			}
		}
	}
	model := make([]Structure, rng.IntN(12))
	for i := range model {
		var nodes []int32
		for _, v := range rng.Perm(n)[:3+rng.IntN(1+rng.IntN(n-2))] {
			nodes = append(nodes, int32(v))
		}
		s := Structure{PaperTypes()[rng.IntN(6)], [][]int32{nodes}}
		switch cut := 1 + rng.IntN(len(nodes)-1); s.Type {
		case Star:
			s.Parts = [][]int32{nodes[:1], nodes[1:]}
		case FullCore, NearCore:
			s.Parts = [][]int32{nodes[:cut], nodes[cut:]}
		}
		model[i] = s
	}
	return NewGraph(n, edges), model, Code{Unsplit: seed%5 == 0, Binomial: seed%3 == 0, AsPublished: seed%7 == 0}
}

func sameCost(a, b Cost) bool {
	near := math.Abs(a.Total-b.Total)+math.Abs(a.Model-b.Model)+math.Abs(a.Error-b.Error) < 1e-6
	a.Total, a.Model, a.Error = b.Total, b.Model, b.Error
	return near && a == b
}

func TestEveryLedgerStepEqualsCellByCellCost(t *testing.T) {
	cases := uint64(600)
	if testing.Short() {
		cases = 40
	}
	for seed := range cases {
		g, model, c := overlappingCase(seed)
		l := NewLedger(g, c)
		for i, s := range model {
			want, tried := costCellByCell(g, model[:i+1], c), l.Try(s)
			if l.Add(s); !sameCost(tried, want) || !sameCost(l.Cost(), want) {
				t.Fatalf("seed %d, structure %d: tried %+v, added %+v, want %+v", seed, i, tried, l.Cost(), want)
			}
		}
		for i := range model {
			want := costCellByCell(g, slices.Delete(slices.Clone(model), i, i+1), c)
			if got := l.without(i); !sameCost(got, want) {
				t.Fatalf("seed %d, without structure %d: got %+v, want %+v", seed, i, got, want)
			}
			if sibling := siblingOf(model[i].Type); sibling != nil && !c.AsPublished {
				retyped := append(omit(model, []int{i}), Structure{sibling, model[i].Parts})
				if got, want := l.retyped(i), costCellByCell(g, retyped, c); !sameCost(got, want) {
					t.Fatalf("seed %d, structure %d as %v: got %+v, want %+v", seed, i, sibling, got, want)
				}
			}
		}
	}
}

func TestTermsAndSavingsAddUp(t *testing.T) {
	for seed := range uint64(50) {
		g, model, c := overlappingCase(seed)
		s, err := Score(g, model, c)
		if err != nil {
			t.Fatal(err)
		}
		total := s.EmptyBits
		for i, e := range s.Entries {
			total -= e.Saved
			if got := sumTerms(s.EntryTerms(i)); math.Abs(got-e.Bits) > 1e-6 {
				t.Errorf("seed %d: the terms of structure %d add up to %v, want %v", seed, i, got, e.Bits)
			}
		}
		if terms := sumTerms(s.Terms()); math.Abs(terms-s.Cost.Total)+math.Abs(total-s.Cost.Total) > 1e-6 {
			t.Errorf("seed %d: terms give %v and savings %v, want %v", seed, terms, total, s.Cost.Total)
		}
	}
}
