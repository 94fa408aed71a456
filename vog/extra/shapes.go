package extra

import (
	"context"
	"slices"

	"github.com/vogkit/vogkit/vog"
)

// Shapes is a [vog.Decomposer] for the types of this package. SlashBurn takes
// the hubs out of a jellyfish and cuts a cycle open, so it finds them only
// where they stand apart from the rest of the graph.
//
// Shapes offers long cycles that share no edge, and cliques that share no node,
// each with all the neighbours of its members.
type Shapes struct{}

// Name returns "shapes".
func (Shapes) Name() string { return "shapes" }

// Decompose returns the cycles, and then the cliques with their neighbours.
func (Shapes) Decompose(ctx context.Context, g *vog.Graph, minSize int, _ uint64) ([]vog.Subgraph, error) {
	var found []vog.Subgraph
	offer := func(nodes []int32) {
		slices.Sort(nodes)
		if nodes = slices.Compact(nodes); len(nodes) >= minSize {
			found = append(found, vog.Subgraph{Nodes: nodes})
		}
	}
	for _, ring := range longCycles(g) {
		offer(ring)
	}
	taken := make([]bool, g.NumNodes())
	for _, hub := range nodesByFallingDegree(g) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if taken[hub] {
			continue
		}
		around := slices.DeleteFunc(slices.Clone(g.Neighbors(hub)), func(v int32) bool { return taken[v] })
		members := []int32{hub}
		for _, i := range greedyClique(g.Induced(around)) {
			members = append(members, around[i])
		}
		if len(members) < 3 {
			continue
		}
		var nodes []int32
		for _, u := range members {
			nodes, taken[u] = append(nodes, g.Neighbors(u)...), true
		}
		offer(nodes)
	}
	return found, nil
}
