package vog

import (
	"slices"

	"github.com/vogkit/vogkit/vog/internal/csr"
)

// upward returns each edge of g once, in the row of its end of lower degree.
// No such row is longer than sqrt(2m), so a hub in a subgraph is cheap to visit.
func upward(g *csr.Graph) *csr.Graph {
	up := &csr.Graph{Start: make([]int32, g.N()+1), Adj: make([]int32, 0, g.M())}
	for u := range int32(g.N()) {
		degree := g.Degree(u)
		for _, v := range g.Row(u) {
			if other := g.Degree(v); other > degree || other == degree && v > u {
				up.Adj = append(up.Adj, v)
			}
		}
		up.Start[u+1] = int32(len(up.Adj))
	}
	return up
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
}

func newPiece(whole *Graph, up *csr.Graph) *piece {
	return &piece{whole: whole, up: up, holds: make([]uint64, whole.NumNodes()/64+1), place: make([]int32, whole.NumNodes())}
}

// load makes p the given subgraph, which must not be empty.
func (p *piece) load(sub Subgraph) error {
	for _, v := range p.nodes {
		p.holds[v/64] = 0
	}
	p.nodes, p.egonet, p.built = sortedCopy(p.nodes, sub), sub.Egonet, nil
	if err := p.whole.checkSorted(p.nodes, "subgraph"); err != nil {
		p.nodes = nil
		return err
	}
	for i, v := range p.nodes {
		p.holds[v/64] |= 1 << (v % 64)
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

func (p *piece) has(v int32) bool { return p.holds[uint32(v)/64]>>(uint32(v)%64)&1 != 0 }

func (p *piece) countEdges() {
	p.degree, p.edges = append(p.degree[:0], make([]int32, len(p.nodes))...), 0
	for i, u := range p.nodes {
		found := int32(0)
		for _, v := range p.up.Row(u) {
			if p.has(v) {
				p.degree[p.place[v]]++
				found++
			}
		}
		p.degree[i] += found
		p.edges += int64(found)
	}
}

// graph returns the subgraph, whose node i is p.nodes[i].
func (p *piece) graph() *Graph {
	if p.built == nil {
		ends := make([]int32, 0, 2*p.edges)
		for i, u := range p.nodes {
			for _, v := range p.up.Row(u) {
				if p.has(v) {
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
