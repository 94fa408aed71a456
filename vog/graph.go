package vog

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/vogkit/vogkit/vog/internal/csr"
)

// Graph is an undirected simple graph with named nodes. It never changes, and
// is safe for concurrent use. Make one with a [Builder], [NewGraph] or [FromGonum].
//
// Nodes are numbered from 0 in the order of their names: first the plain
// integers, by value, then all other names, by their bytes. These numbers are
// also the IDs that gonum's algorithms see.
type Graph struct {
	adj      *csr.Graph
	integers []int64  // the names of the first nodes
	texts    []string // the names of the rest
	labels   map[int32]string
}

// NewGraph returns the graph on the nodes 0..n-1, each named by its number.
// Direction, repeats and loops are dropped. It panics if an end is not a node.
func NewGraph(n int, edges [][2]int32) *Graph {
	ends := make([]int32, 0, 2*len(edges))
	for _, e := range edges {
		if min(e[0], e[1]) < 0 || int(max(e[0], e[1])) >= n {
			panic(fmt.Sprintf("vog: edge %v is outside a graph of %d nodes", e, n))
		}
		ends = append(ends, e[0], e[1])
	}
	g := &Graph{adj: csr.New(n, ends), integers: make([]int64, n)}
	for v := range g.integers {
		g.integers[v] = int64(v)
	}
	return g
}

// NumNodes returns n.
func (g *Graph) NumNodes() int { return g.adj.N() }

// NumEdges returns m.
func (g *Graph) NumEdges() int { return g.adj.M() }

// Neighbors returns the neighbours of v in rising order. The caller must not
// change the slice.
func (g *Graph) Neighbors(v int32) []int32 { return g.adj.Row(v) }

// Name returns the name of v, which no other node has.
func (g *Graph) Name(v int32) string {
	if int(v) < len(g.integers) {
		return strconv.FormatInt(g.integers[v], 10)
	}
	return g.texts[int(v)-len(g.integers)]
}

// Label returns the text to show for v: its label if it has one, or else its
// name. Two nodes may have one label.
func (g *Graph) Label(v int32) string {
	if label, ok := g.labels[v]; ok {
		return label
	}
	return g.Name(v)
}

// Lookup returns the node with the given name.
func (g *Graph) Lookup(name string) (v int32, ok bool) {
	if id, plain := plainInteger(name); plain {
		i, ok := slices.BinarySearch(g.integers, id)
		return int32(i), ok
	}
	i, ok := slices.BinarySearch(g.texts, name)
	return int32(len(g.integers) + i), ok
}

// Induced returns the subgraph on the given nodes, with their names and labels.
// Its node i is the i-th smallest of them.
func (g *Graph) Induced(nodes []int32) *Graph {
	nodes = slices.Clone(nodes)
	slices.Sort(nodes)
	nodes = slices.Compact(nodes)
	return g.named(g.adj.Induced(nodes), nodes)
}

// named gives adj the names and labels of the given nodes, which must rise.
func (g *Graph) named(adj *csr.Graph, nodes []int32) *Graph {
	sub := &Graph{adj: adj, labels: map[int32]string{}}
	for i, v := range nodes {
		if int(v) < len(g.integers) {
			sub.integers = append(sub.integers, g.integers[v])
		} else {
			sub.texts = append(sub.texts, g.Name(v))
		}
		if label, ok := g.labels[v]; ok {
			sub.labels[int32(i)] = label
		}
	}
	return sub
}

// plainInteger reads a name that is an int64 without sign or leading zero, so
// that "7" and "007" stay two nodes.
func plainInteger(name string) (int64, bool) {
	if name == "" || name[0] == '0' && len(name) > 1 {
		return 0, false
	}
	for i := range len(name) {
		if name[i] < '0' || name[i] > '9' {
			return 0, false
		}
	}
	id, err := strconv.ParseInt(name, 10, 64)
	return id, err == nil
}
