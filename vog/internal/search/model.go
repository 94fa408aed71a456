package search

import (
	"cmp"
	"math"
	"slices"
)

// model returns the present structures: the blocks by rank, and then the stars.
func (s *searcher) model() []Structure {
	ids := s.liveBlocks()
	slices.SortFunc(ids, s.compareRanks)
	var model []Structure
	for _, id := range ids {
		b := s.blocks[id]
		st := Structure{Kind: b.kind, Parts: b.side[:]}
		if b.side.isClique() {
			st.Parts = st.Parts[:1]
		}
		if s.Limit > 0 {
			since := s.mark()
			s.remove(id)
			st.gain = float32(s.bits - since.bits + s.toll)
			s.rollBack(since)
		}
		model = append(model, st)
	}
	if s.Limit > 0 {
		return s.withinLimit(append(model, s.starsBeforeToll()...))
	}
	for v := range int32(s.n) {
		if spokes := s.spokesOf(v); spokes != nil {
			model = append(model, Structure{Kind: Star, Parts: [][]int32{{v}, spokes}})
		}
	}
	return model
}

// starsBeforeToll returns the stars that would pay if there were no toll.
func (s *searcher) starsBeforeToll() (stars []Structure) {
	if s.toll > 0 { // bundles below the toll have had no reason to stay in shape
		s.coverWithStars()
		s.commit()
	}
	for v := range int32(s.n) {
		b := &s.bundles[v]
		asErrors := float64(b.edges-b.inside)*s.freeEdge + float64(b.inside)*s.wrong
		if gain := asErrors - min(s.star[b.edges], s.star[b.degree]) + s.toll; gain > 0 {
			stars = append(stars, Structure{Star, [][]int32{{v}, s.heldBy(v)}, float32(gain)})
		}
	}
	return stars
}

// withinLimit keeps the structures that save most, and sets the toll to what
// the best of the others saves. So the search learns to make few and large
// structures, as with a Lagrange multiplier.
func (s *searcher) withinLimit(model []Structure) []Structure {
	if len(model) <= s.Limit {
		s.toll = math.Floor(s.toll / 2)
		return model
	}
	weakest := slices.MinFunc(strongest(model, s.Limit+1), func(a, b Structure) int { return cmp.Compare(a.gain, b.gain) })
	s.toll = max(0, float64(weakest.gain))
	return strongest(model, s.Limit)
}

// heldBy returns the cheapest spokes for a star that explains all of v's bundle.
func (s *state) heldBy(v int32) []int32 {
	if b := s.bundles[v]; s.star[b.degree] <= s.star[b.edges] {
		return s.g.Row(v)
	}
	return s.heldEdges(v, true)
}

func (s *state) heldEdges(v int32, evenInside bool) []int32 {
	spokes := make([]int32, 0, s.bundles[v].edges)
	for slot := s.g.Start[v]; slot < s.g.Start[v+1]; slot++ {
		if s.holder[slot] == v && (evenInside || s.inside[slot] == 0) {
			spokes = append(spokes, s.g.Adj[slot])
		}
	}
	return spokes
}

// spokesOf returns the spokes of the star that bundleBits chose for v, or nil.
func (s *state) spokesOf(v int32) []int32 {
	b := s.bundles[v]
	if b.bits == s.star[b.edges] || b.bits == s.star[b.degree] {
		return s.heldBy(v)
	}
	if free := b.edges - b.inside; s.star[free] < float64(free)*s.freeEdge {
		return s.heldEdges(v, false)
	}
	return nil
}

// strongest returns, in their order, the count structures with the greatest gains.
func strongest(model []Structure, count int) []Structure {
	offers := make([]offer, len(model))
	for i, st := range model {
		offers[i] = offer{node: int32(i), score: st.gain}
	}
	slices.SortFunc(offers, bestFirst)
	var kept []Structure
	for _, i := range slices.Sorted(slices.Values(nodesOf(offers[:count]))) {
		kept = append(kept, model[i])
	}
	return kept
}

func countKinds(model []Structure) (counts [kinds]int) {
	for _, st := range model {
		counts[st.Kind]++
	}
	return counts
}
