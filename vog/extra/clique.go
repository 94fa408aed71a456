package extra

import (
	"cmp"
	"slices"

	"github.com/vogkit/vogkit/vog"
)

// greedyClique goes through the nodes by falling degree, and takes each that
// has edges to at least three quarters of those taken before.
func greedyClique(g *vog.Graph) []int32 {
	var members []int32
	links := make([]int, g.NumNodes())
	for _, u := range nodesByFallingDegree(g) {
		if 4*links[u] >= 3*len(members) {
			members = append(members, u)
			for _, v := range g.Neighbors(u) {
				links[v]++
			}
		}
	}
	return members
}

func nodesByFallingDegree(g *vog.Graph) []int32 {
	nodes := make([]int32, g.NumNodes())
	for v := range nodes {
		nodes[v] = int32(v)
	}
	sortByFallingDegree(g, nodes)
	return nodes
}

func sortByFallingDegree(g *vog.Graph, nodes []int32) {
	slices.SortFunc(nodes, func(u, v int32) int {
		return cmp.Or(len(g.Neighbors(v))-len(g.Neighbors(u)), cmp.Compare(u, v))
	})
}
