package vog

import (
	"math/bits"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/csr"
	"github.com/vogkit/vogkit/vog/internal/hugepage"
)

// upward returns each edge of g once, in the row of its end of roughly lower
// degree. No such row is longer than 2 sqrt(m), so a hub in a subgraph is cheap to visit.
func upward(g *csr.Graph) *csr.Graph {
	start, adj := hugepage.Make[int32](g.N()+1), hugepage.Make[int32](g.M()+1)
	magnitude := make([]uint8, g.N()) // of the degree: small enough to stay in the cache
	for v := range magnitude {
		magnitude[v] = uint8(bits.Len(uint(g.Degree(int32(v)))))
	}
	key := func(v int32) int64 { return int64(magnitude[v])<<32 | int64(v) }
	count := 0
	for u := range int32(g.N()) {
		own := key(u)
		for _, v := range g.Row(u) {
			adj[count] = v
			count += int(uint64(own-key(v)) >> 63) // without a branch, the reads overlap
		}
		start[u+1] = int32(count)
	}
	return &csr.Graph{Start: start, Adj: adj[:count]}
}

// piece is the subgraph that is being labelled. One worker reuses it for all of its subgraphs.
type piece struct {
	whole *Graph
	up    *csr.Graph
	holds []uint64 // a bit for each node of whole: small enough to stay in the cache
	place []int32  // by node of whole: where it stands in nodes, if it does

	nodes  []int32 // rising
	egonet bool
	degree []int32 // by place
	edges  int64
	hub    int    // the place of the node of highest degree
	built  *Graph // made only if a type asks for it

	touched int32 // keeps the compiler from dropping reads that only warm the cache
}

func newPiece(whole *Graph, up *csr.Graph) *piece {
	return &piece{whole: whole, up: up, holds: make([]uint64, whole.NumNodes()/64+1), place: hugepage.Make[int32](whole.NumNodes())}
}

// load makes p the given subgraph, which must not be empty.
func (p *piece) load(sub Subgraph) error {
	for _, v := range p.nodes {
		p.holds[v>>6] = 0
	}
	p.nodes, p.egonet, p.built = sortedCopy(p.nodes, sub), sub.Egonet, nil
	if err := p.whole.checkSorted(p.nodes, "subgraph"); err != nil {
		p.nodes = nil
		return err
	}
	for i, v := range p.nodes {
		p.holds[v>>6] |= 1 << (v & 63)
		p.place[v] = int32(i)
	}
	p.countEdges()
	p.hub = slices.Index(p.degree, slices.Max(p.degree))
	if centre := p.place[sub.Nodes[0]]; p.egonet && p.degree[centre] == p.degree[p.hub] {
		p.hub = int(centre)
	}
	return nil
}

// sortedCopy puts the nodes of sub in order, in the space of into. An egonet is
// mostly in order but for its hub, which is then not worth a sort.
func sortedCopy(into []int32, sub Subgraph) []int32 {
	into = append(into[:0], sub.Nodes[1:]...)
	slices.Sort(into)
	at, _ := slices.BinarySearch(into, sub.Nodes[0])
	return slices.Insert(into, at, sub.Nodes[0])
}

// countEdges touches the rows of a few nodes before it reads any of them, so
// that their cache misses overlap.
func (p *piece) countEdges() {
	const batch = 32
	p.degree, p.edges = append(p.degree[:0], make([]int32, len(p.nodes))...), 0
	var rows [batch][]int32
	for from := 0; from < len(p.nodes); from += batch {
		nodes := p.nodes[from:min(from+batch, len(p.nodes))]
		for i, u := range nodes {
			rows[i] = p.up.Row(u)
		}
		for _, row := range rows[:len(nodes)] {
			if len(row) > 0 {
				p.touched += row[0]
			}
		}
		for i, row := range rows[:len(nodes)] {
			found := p.countRow(row)
			p.degree[from+i] += found
			p.edges += int64(found)
		}
	}
}

// countRow adds one to the degree of each node of row that is in the piece.
func (p *piece) countRow(row []int32) (found int32) {
	holds, place, degree := p.holds, p.place, p.degree
	for _, v := range row {
		if holds[v>>6]>>(v&63)&1 != 0 {
			degree[place[v]]++
			found++
		}
	}
	return found
}

// graph returns the subgraph, whose node i is p.nodes[i].
func (p *piece) graph() *Graph {
	if p.built == nil {
		ends := make([]int32, 0, 2*p.edges)
		for i, u := range p.nodes {
			for _, v := range p.up.Row(u) {
				if p.holds[v>>6]>>(v&63)&1 != 0 {
					ends = append(ends, int32(i), p.place[v])
				}
			}
		}
		p.built = p.whole.named(csr.New(len(p.nodes), ends), p.nodes)
	}
	return p.built
}

// inWhole returns parts of the subgraph as nodes of the whole graph.
func (p *piece) inWhole(parts [][]int32) [][]int32 {
	mapped := make([][]int32, len(parts))
	for i, part := range parts {
		mapped[i] = make([]int32, len(part))
		for j, v := range part {
			mapped[i][j] = p.nodes[v]
		}
	}
	return mapped
}
