package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
	"github.com/vogkit/vogkit/vog/internal/csr"
)

// withChains adds long paths of unexplained edges to the model, if that pays.
// Each chain makes the remaining errors dearer, so chains that lose one by one
// can gain together: the best prefix of all is taken.
func (s *searcher) withChains(model []Structure) []Structure {
	if !s.Allowed[Chain] || !s.Moves.Chain || s.ctx.Err() != nil {
		return model
	}
	_, tally := s.Score(model)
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
	if s.Limit > 0 {
		paths = paths[:min(len(paths), s.Limit-len(model))]
	}
	longer := slices.Clone(model)
	for _, path := range paths[:s.payingPaths(model, tally, paths)] {
		longer = append(longer, Structure{Chain, [][]int32{path}})
	}
	if len(longer) > len(model) {
		if bits, _ := s.Score(longer); bits < s.bestBits {
			return longer
		}
	}
	return model
}

// payingPaths returns how many of the paths give the cheapest model.
func (s *searcher) payingPaths(model []Structure, tally code.Tally, paths [][]int32) int {
	counts := make([]int, max(int(kinds), s.Types))
	for _, st := range model {
		counts[st.Kind]++
	}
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

// without returns g less the edges with the given ends.
func without(g *csr.Graph, ends []int32) *csr.Graph {
	gone := csr.New(g.N(), ends)
	rest := &csr.Graph{Start: make([]int32, g.N()+1)}
	for v := range int32(g.N()) {
		skip := gone.Row(v)
		for _, u := range g.Row(v) {
			if len(skip) > 0 && skip[0] == u {
				skip = skip[1:]
			} else {
				rest.Adj = append(rest.Adj, u)
			}
		}
		rest.Start[v+1] = int32(len(rest.Adj))
	}
	return rest
}

// longPaths cuts a deep spanning forest into paths that share no edge. From each
// node the path goes on into its highest subtree, and at a root into the two highest.
func longPaths(g *csr.Graph) (paths [][]int32) {
	const shortest = 4
	order, parent := deepForest(g)
	height, highest, second := make([]int32, g.N()), make([]int32, g.N()), make([]int32, g.N())
	for v := range highest {
		highest[v], second[v] = -1, -1
	}
	for _, v := range slices.Backward(order) {
		switch p := parent[v]; {
		case p < 0:
		case height[v] >= height[p]:
			height[p], highest[p], second[p] = height[v]+1, v, highest[p]
		case second[p] < 0 || height[v] > height[second[p]]:
			second[p] = v
		}
	}
	descend := func(path []int32, v int32) []int32 {
		for ; v >= 0; v = highest[v] {
			path = append(path, v)
		}
		return path
	}
	for _, v := range order {
		var path []int32
		switch p := parent[v]; {
		case height[v] < 1:
		case p < 0:
			path = descend(nil, second[v])
			slices.Reverse(path)
			path = descend(path, v)
		case highest[p] != v && (parent[p] >= 0 || second[p] != v):
			path = descend([]int32{p}, v)
		}
		if len(path) >= shortest {
			paths = append(paths, path)
		}
	}
	return paths
}

// deepForest searches depth first, always on to the neighbour with the fewest
// ways left (Warnsdorff's rule). It returns the nodes as met, and their parents.
func deepForest(g *csr.Graph) (order, parent []int32) {
	const unseen = -2
	parent = slices.Repeat([]int32{unseen}, g.N())
	ways, next := make([]int32, g.N()), slices.Clone(g.Start)
	for v := range ways {
		ways[v] = int32(g.Degree(int32(v)))
	}
	// enter returns the best step from v. Later steps from it go in any order, which keeps hubs cheap.
	enter := func(v, from int32) (step int32) {
		parent[v], order, step = from, append(order, v), -1
		for _, u := range g.Row(v) {
			if ways[u]--; parent[u] == unseen && (step < 0 || uint32(ways[u]-1) < uint32(ways[step]-1)) {
				step = u
			}
		}
		return step
	}
	for root := range int32(g.N()) {
		if parent[root] != unseen || g.Degree(root) == 0 {
			continue
		}
		for v, step := root, enter(root, -1); v >= 0; {
			for ; step < 0 && next[v] < g.Start[v+1]; next[v]++ {
				if u := g.Adj[next[v]]; parent[u] == unseen {
					step = u
				}
			}
			if step < 0 {
				v = parent[v]
			} else {
				v, step = step, enter(step, v)
			}
		}
	}
	return order, parent
}
