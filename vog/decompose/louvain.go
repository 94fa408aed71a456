package decompose

import (
	"context"
	"math/rand/v2"
	"runtime"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/vogkit/vogkit/vog"
)

// Louvain offers the communities that gonum's [community.Modularize] finds at
// resolution 1 (Blondel, Guillaume, Lambiotte and Lefebvre, 2008).
//
// To weigh one move, gonum reads every member of the communities next to the
// node, so the time grows with the square of their size.
type Louvain struct{}

// Name returns "louvain".
func (Louvain) Name() string { return "louvain" }

// Decompose returns the communities of the top level. When ctx is cancelled it
// returns at once, and gonum's work ends with its present sweep over the nodes.
func (Louvain) Decompose(ctx context.Context, g *vog.Graph, minSize int, seed uint64) ([]vog.Subgraph, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	folded := foldLeaves(g)
	result := make(chan [][]graph.Node, 1)
	go func() {
		result <- community.Modularize(folded, 1, stoppingSource{ctx, rand.NewPCG(seed, 0)}).Communities()
	}()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case communities := <-result:
		found := newCollection(minSize)
		for _, members := range communities {
			var nodes []int32
			for _, member := range members {
				nodes = append(nodes, folded.standsFor[member.ID()]...)
			}
			found.add(nodes)
		}
		return found.subgraphs, nil
	}
}

// stoppingSource ends the goroutine that draws from it once ctx is done. gonum
// takes no context, but draws at the start of every sweep.
type stoppingSource struct {
	ctx    context.Context
	source rand.Source
}

func (s stoppingSource) Uint64() uint64 {
	if s.ctx.Err() != nil {
		runtime.Goexit()
	}
	return s.source.Uint64()
}

// foldedGraph has one leaf, on an edge of weight k, for the k leaves of a node.
// The best partition keeps leaves with their neighbour, so it stays the same,
// and the communities that gonum must read become much smaller.
type foldedGraph struct {
	*vog.Graph
	standsFor [][]int32
}

var _ graph.WeightedUndirected = foldedGraph{}

func foldLeaves(g *vog.Graph) foldedGraph {
	var kept []int32
	var standsFor [][]int32
	leafOf := map[int32]int{}
	for v := range int32(g.NumNodes()) {
		row := g.Neighbors(v)
		if len(row) == 0 {
			continue
		}
		if len(row) == 1 {
			if leaf, ok := leafOf[row[0]]; ok {
				standsFor[leaf] = append(standsFor[leaf], v)
				continue
			}
			leafOf[row[0]] = len(kept)
		}
		kept, standsFor = append(kept, v), append(standsFor, []int32{v})
	}
	return foldedGraph{g.Induced(kept), standsFor}
}

func (f foldedGraph) Weight(x, y int64) (float64, bool) {
	if !f.HasEdgeBetween(x, y) {
		return 0, x == y
	}
	return float64(len(f.standsFor[x]) * len(f.standsFor[y])), true
}

func (f foldedGraph) WeightedEdge(x, y int64) graph.WeightedEdge { return f.WeightedEdgeBetween(x, y) }

func (f foldedGraph) WeightedEdgeBetween(x, y int64) graph.WeightedEdge {
	if !f.HasEdgeBetween(x, y) {
		return nil
	}
	weight, _ := f.Weight(x, y)
	return simple.WeightedEdge{F: f.Node(x), T: f.Node(y), W: weight}
}
