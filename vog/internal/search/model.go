package search

import (
	"cmp"
	"math"
	"slices"
)

// model returns the present structures: the blocks by rank, and then the stars.
func (s *searcher) model() []Structure {
	model := s.blocksByRank(s.liveBlocks())
	for v := range int32(s.n) {
		if spokes := s.spokesOf(v); spokes != nil {
			model = append(model, Structure{Star, [][]int32{{v}, spokes}})
		}
	}
	if s.Limit > 0 && (s.toll > 0 || len(model) > s.Limit) {
		return s.limitedModel()
	}
	return model
}

func (s *searcher) blocksByRank(ids []int32) []Structure {
	slices.SortFunc(ids, func(a, b int32) int { return cmp.Or(cmp.Compare(s.blocks[b].rank, s.blocks[a].rank), int(a-b)) })
	model := make([]Structure, len(ids))
	for i, id := range ids {
		b := &s.blocks[id]
		model[i] = Structure{b.kind, [][]int32{b.side[0], b.side[1]}}
		if b.side.isClique() {
			model[i].Parts = model[i].Parts[:1]
		}
	}
	return model
}

// limitedModel returns the structures that save most, up to the limit, and sets
// the toll to what the best of the others saves. So the search learns to make
// few and large structures, as with a Lagrange multiplier.
func (s *searcher) limitedModel() []Structure {
	var gains []offer // a block is ^id
	for _, id := range s.liveBlocks() {
		since := s.mark()
		s.remove(id)
		gains = append(gains, offer{node: ^id, score: float32(s.bits - since.bits + s.toll)})
		s.rollBack(since)
	}
	s.coverWithStars()
	s.commit()
	for v := range s.bundles {
		b := &s.bundles[v]
		asErrors := float64(b.edges-b.inside)*s.freeEdge + float64(b.inside)*s.wrong
		if gain := asErrors - min(s.star[b.edges], s.star[b.degree]) + s.toll; gain > 0 {
			gains = append(gains, offer{node: int32(v), score: float32(gain)})
		}
	}
	slices.SortFunc(gains, bestFirst)
	toll := math.Floor(s.toll / 2)
	if len(gains) > s.Limit {
		toll, gains = max(0, float64(gains[s.Limit].score)), gains[:s.Limit]
	}
	s.toll = toll
	var ids []int32
	var stars []Structure
	for _, g := range gains {
		if g.node < 0 {
			ids = append(ids, ^g.node)
		} else {
			stars = append(stars, Structure{Star, [][]int32{{g.node}, s.heldBy(g.node)}})
		}
	}
	return append(s.blocksByRank(ids), stars...)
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
