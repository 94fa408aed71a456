package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// bestWithChains adds long paths of unexplained edges to the best model, if that pays.
// Each chain makes the remaining errors dearer, so chains that lose one by one
// can gain together: the best prefix of all is taken.
func (s *searcher) bestWithChains() []Structure {
	model, tally := s.best, s.bestTally
	if !s.Allowed[Chain] || !s.Moves.Chain || s.ctx.Err() != nil {
		return model
	}
	// A link costs at least log(n/e). An error costs that much only if they are this few.
	if tally.Unexplained > 4*int64(s.n) {
		return model
	}
	var paths [][]int32
	rest := without(s.g, s.explainedBy(model))
	for range 4 {
		found := longPaths(rest)
		var links []int32
		for _, path := range found {
			for i := 1; i < len(path); i++ {
				links = append(links, path[i-1], path[i])
			}
		}
		if paths = append(paths, found...); len(found) == 0 {
			break
		}
		rest = without(rest, links)
	}
	slices.SortStableFunc(paths, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })
	best, bestBits := model, s.bestBits
	try := func(kept []Structure, paths [][]int32) (better bool) {
		longer := slices.Clone(kept)
		for _, path := range paths {
			longer = append(longer, Structure{Kind: Chain, Parts: [][]int32{path}})
		}
		bits, _ := s.Score(longer)
		if better = bits < bestBits; better {
			best, bestBits = longer, bits
		}
		return better
	}
	room := len(paths)
	if s.Limit > 0 {
		room = min(room, s.Limit-len(model))
	}
	if count := s.payingPaths(model, tally, paths[:room]); count > 0 {
		try(model, paths[:count])
	}
	// Under a limit, further chains must push out the weakest structures.
	for out, most := 0, min(len(model), s.payingPaths(model, tally, paths)-room); out < most; {
		out = min(most, out+1+out/2)
		if !try(strongest(model, len(model)-out), paths[:room+out]) {
			break
		}
	}
	return best
}

// payingPaths returns how many of the paths give the cheapest model.
func (s *searcher) payingPaths(model []Structure, tally code.Tally, paths [][]int32) int {
	counts, byKind := make([]int, max(int(kinds), s.Types)), countKinds(model)
	copy(counts, byKind[:])
	best, count, naming := math.Inf(1), 0, 0.0
	for i := 0; ; i++ {
		number, types := code.Header(counts)
		covered, free := s.Errors.Bits(tally)
		if bits := naming + number + types + covered + free; bits < best {
			best, count = bits, i
		}
		if i == len(paths) {
			return count
		}
		links := int64(len(paths[i]) - 1)
		naming += code.Universal(links) + code.Arrange(int64(s.n), links+1)
		counts[Chain]++
		tally.Covered += links
		tally.Unexplained -= links
	}
}

// explainedBy returns the ends of the edges in cells that the model covers.
func (s *searcher) explainedBy(model []Structure) (ends []int32) {
	for _, st := range model {
		nodes := slices.Concat(st.Parts...)
		s.mates.reset(nodes)
		if st.Kind == Star {
			nodes = nodes[:1]
		}
		for _, v := range nodes {
			for _, slot := range s.edgesTo(v, &s.mates) {
				if u := s.g.Adj[slot]; u > v || st.Kind == Star {
					ends = append(ends, v, u)
				}
			}
		}
	}
	return ends
}
