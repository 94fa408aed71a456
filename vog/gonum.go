package vog

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
)

var _ graph.Undirected = (*Graph)(nil)

// FromGonum copies g, naming each node by its ID and dropping direction,
// repeats and loops. A *Graph is returned as it is.
func FromGonum(g graph.Graph) (*Graph, error) {
	if own, ok := g.(*Graph); ok {
		return own, nil
	}
	var b Builder
	for _, u := range graph.NodesOf(g.Nodes()) {
		b.AddIntNode(u.ID())
		for to := g.From(u.ID()); to.Next(); {
			b.AddIntEdge(u.ID(), to.Node().ID())
		}
	}
	own, _, err := b.Graph()
	return own, err
}

func (g *Graph) has(id int64) bool { return id >= 0 && id < int64(g.NumNodes()) }

// Node returns the node with the given number, or nil.
func (g *Graph) Node(id int64) graph.Node {
	if !g.has(id) {
		return nil
	}
	return simple.Node(id)
}

// Nodes returns all nodes in rising order.
func (g *Graph) Nodes() graph.Nodes {
	if g.NumNodes() == 0 {
		return graph.Empty
	}
	return iterator.NewImplicitNodes(0, g.NumNodes(), func(id int) graph.Node { return simple.Node(id) })
}

// From returns the neighbours of a node in rising order.
func (g *Graph) From(id int64) graph.Nodes {
	if !g.has(id) || g.adj.Degree(int32(id)) == 0 {
		return graph.Empty
	}
	row := g.adj.Row(int32(id))
	return iterator.NewImplicitNodes(0, len(row), func(i int) graph.Node { return simple.Node(row[i]) })
}

// HasEdgeBetween reports whether two nodes are neighbours.
func (g *Graph) HasEdgeBetween(xid, yid int64) bool {
	return g.has(xid) && g.has(yid) && g.adj.HasEdge(int32(xid), int32(yid))
}

// Edge returns the edge between two nodes, or nil.
func (g *Graph) Edge(uid, vid int64) graph.Edge {
	if !g.HasEdgeBetween(uid, vid) {
		return nil
	}
	return simple.Edge{F: simple.Node(uid), T: simple.Node(vid)}
}

// EdgeBetween is the same as Edge.
func (g *Graph) EdgeBetween(xid, yid int64) graph.Edge { return g.Edge(xid, yid) }
