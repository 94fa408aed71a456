package decompose

import (
	"cmp"
	"context"
	"math/rand/v2"
	"runtime"
	"slices"

	"gonum.org/v1/gonum/graph/community"

	"github.com/vogkit/vogkit/vog"
)

// Louvain offers communities of high modularity, found by gonum's
// [community.Modularize] (Blondel, Guillaume, Lambiotte and Lefebvre, 2008).
//
// To weigh one move, gonum reads every member of the communities next to the
// node, which takes minutes on a graph of Enron's size. So while more than 2,000
// nodes are left, the passes of local moves are made here, with running sums and
// a queue of the nodes whose neighbours have moved. gonum makes the rest.
type Louvain struct{}

const mostNodesForGonum = 2000

// Name returns "louvain".
func (Louvain) Name() string { return "louvain" }

// Decompose returns the communities of the top level. When ctx is cancelled it
// returns at once, and its work ends with its present pass.
func (Louvain) Decompose(ctx context.Context, g *vog.Graph, minSize int, seed uint64) ([]vog.Subgraph, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	result := make(chan [][]int32, 1)
	go func() { result <- communities(g, stoppingSource{ctx, rand.NewPCG(seed, 0)}) }()
	select {
	case <-ctx.Done():
		return nil, ctx.Err()
	case groups := <-result:
		found := newCollection(minSize)
		for _, nodes := range groups {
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

func communities(g *vog.Graph, source rand.Source) [][]int32 {
	groups := singletons(g)
	for len(groups) > mostNodesForGonum {
		merged := moveLocally(g, groups, rand.New(source))
		if len(merged) == len(groups) {
			return merged
		}
		groups = merged
	}
	return modularize(g, groups, source)
}

// singletons returns a group for each node that has an edge.
func singletons(g *vog.Graph) [][]int32 {
	var groups [][]int32
	for v := range int32(g.NumNodes()) {
		if len(g.Neighbors(v)) > 0 {
			groups = append(groups, []int32{v})
		}
	}
	return groups
}

// moveLocally is one pass of Louvain with each group as one node: a group moves
// to the community next to it that raises modularity most. After its first
// visit a group is visited only when a neighbour has moved.
func moveLocally(g *vog.Graph, groups [][]int32, random *rand.Rand) [][]int32 {
	groupOf := groupOfNodes(g, groups)
	home, degree := make([]int, len(groups)), make([]int64, len(groups))
	for i, nodes := range groups {
		home[i] = i
		for _, v := range nodes {
			degree[i] += int64(len(g.Neighbors(v)))
		}
	}
	volume, links := slices.Clone(degree), make([]int64, len(groups)) // by community
	var near, homes []int
	settled := make([]bool, len(groups))
	for waiting := random.Perm(len(groups)); len(waiting) > 0; waiting = waiting[1:] {
		i := waiting[0]
		near, homes = near[:0], append(homes[:0], home[i]) // first, so that it wins ties
		for _, u := range groups[i] {
			for _, v := range g.Neighbors(u) {
				if j := int(groupOf[v]); j != i {
					near = append(near, j)
					if links[home[j]]++; links[home[j]] == 1 {
						homes = append(homes, home[j])
					}
				}
			}
		}
		volume[home[i]] -= degree[i]
		gain := func(c int) int64 { return 2*int64(g.NumEdges())*links[c] - degree[i]*volume[c] }
		best := slices.MaxFunc(homes, func(c, d int) int { return cmp.Compare(gain(c), gain(d)) })
		volume[best] += degree[i]
		for _, j := range near {
			links[home[j]] = 0
			if best != home[i] && settled[j] && home[j] != best {
				waiting, settled[j] = append(waiting, j), false
			}
		}
		home[i], settled[i] = best, true
	}
	merged := make([][]int32, len(groups))
	for i, nodes := range groups {
		merged[home[i]] = append(merged[home[i]], nodes...)
	}
	return slices.DeleteFunc(merged, func(nodes []int32) bool { return nodes == nil })
}

func groupOfNodes(g *vog.Graph, groups [][]int32) []int32 {
	groupOf := make([]int32, g.NumNodes())
	for i, nodes := range groups {
		for _, v := range nodes {
			groupOf[v] = int32(i)
		}
	}
	return groupOf
}

// modularize runs gonum's Louvain with each group as one node.
func modularize(g *vog.Graph, groups [][]int32, source rand.Source) [][]int32 {
	var merged [][]int32
	for _, members := range community.Modularize(contract(g, groups), 1, source).Communities() {
		var nodes []int32
		for _, member := range members {
			if member.ID() < int64(len(groups)) {
				nodes = append(nodes, groups[member.ID()]...)
			}
		}
		if nodes != nil {
			merged = append(merged, nodes)
		}
	}
	return merged
}
