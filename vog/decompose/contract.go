package decompose

import (
	"maps"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/vogkit/vogkit/vog"
)

// weightedGraph lists neighbours in a fixed order, unlike gonum's own graphs,
// so that one seed gives one result.
type weightedGraph struct {
	*vog.Graph
	weights map[[2]int32]float64 // by the smaller and the larger end
}

var _ graph.WeightedUndirected = weightedGraph{}

// contract makes group i the node i. gonum ignores loops, so the edges within
// it go to a leaf, node len(groups)+i, which gives the same modularity.
func contract(g *vog.Graph, groups [][]int32) weightedGraph {
	groupOf := groupOfNodes(g, groups)
	weights := map[[2]int32]float64{}
	for u, i := range groupOf {
		for _, v := range g.Neighbors(int32(u)) {
			if j := groupOf[v]; i < j {
				weights[[2]int32{i, j}]++
			} else if i == j {
				weights[[2]int32{i, int32(len(groups)) + i}] += 0.5
			}
		}
	}
	return weightedGraph{vog.NewGraph(2*len(groups), slices.Collect(maps.Keys(weights))), weights}
}

func (w weightedGraph) Weight(x, y int64) (float64, bool) {
	weight, ok := w.weights[[2]int32{int32(min(x, y)), int32(max(x, y))}]
	return weight, ok || x == y
}

func (w weightedGraph) WeightedEdge(x, y int64) graph.WeightedEdge {
	return w.WeightedEdgeBetween(x, y)
}

func (w weightedGraph) WeightedEdgeBetween(x, y int64) graph.WeightedEdge {
	if !w.HasEdgeBetween(x, y) {
		return nil
	}
	weight, _ := w.Weight(x, y)
	return simple.WeightedEdge{F: w.Node(x), T: w.Node(y), W: weight}
}
