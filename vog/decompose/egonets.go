package decompose

import (
	"context"
	"slices"

	"github.com/vogkit/vogkit/vog"
)

// Egonets offers every node together with its neighbours, in O(m log m) time.
type Egonets struct{}

// Name returns "egonets".
func (Egonets) Name() string { return "egonets" }

// Decompose returns the egonets in the order of their hubs.
func (Egonets) Decompose(ctx context.Context, g *vog.Graph, minSize int, _ uint64) ([]vog.Subgraph, error) {
	found := newCollection(minSize)
	for hub := range int32(g.NumNodes()) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		nodes := slices.Concat([]int32{hub}, g.Neighbors(hub))
		if found.admit(slices.Sorted(slices.Values(nodes))) {
			found.subgraphs = append(found.subgraphs, vog.Subgraph{Nodes: nodes, Egonet: true})
		}
	}
	return found.subgraphs, nil
}
