package datasets

import (
	"math/rand/v2"
	"slices"

	"github.com/vogkit/vogkit/vog"
)

// Planting describes a graph for [Planted]. No field may be negative.
type Planting struct {
	// Each is the number of structures of each of five types: full and near
	// cliques, full and near bipartite cores, and stars.
	Each int
	// Nodes is the number of nodes. It is raised if the structures need more.
	Nodes int
	// Noise is the number of edges that are added between random nodes.
	Noise int
	// Overlap is the share of each structure's nodes, from 0 to 1, that belong
	// to earlier structures too.
	Overlap float64
}

// nearDensity is the chance of an edge in a near clique or a near core.
const nearDensity = 0.7

// plantedShapes gives the least and the greatest size of each part.
var plantedShapes = []struct {
	typ     vog.Type
	sizes   [][2]int
	density float64
}{
	{vog.FullClique, [][2]int{{12, 30}}, 1},
	{vog.NearClique, [][2]int{{25, 45}}, nearDensity},
	{vog.FullCore, [][2]int{{8, 15}, {15, 30}}, 1},
	{vog.NearCore, [][2]int{{15, 25}, {25, 40}}, nearDensity},
	{vog.Star, [][2]int{{1, 1}, {40, 120}}, 1},
}

// Planted returns a graph with structures hidden in uniform noise, and those
// structures. They have 12 to 121 nodes, with ids drawn at random, and the near
// ones have each of their edges with a chance of 0.7. A hub is never shared.
// It panics if the nodes have no room for the noise.
func Planted(p Planting, seed uint64) (*vog.Graph, []vog.Structure) {
	r := newRand(seed)
	pool := nodePool{r: r}
	var truth []vog.Structure
	var edges [][2]int32
	for range p.Each {
		for _, shape := range plantedShapes {
			s := vog.Structure{Type: shape.typ, Parts: pool.draw(shape.sizes, min(p.Overlap, 1))}
			for _, cell := range pairs(s) {
				if r.Float64() < shape.density {
					edges = append(edges, cell)
				}
			}
			truth = append(truth, s)
		}
	}

	n := max(p.Nodes, int(pool.next))
	id := shuffled(n, r)
	for i, e := range edges {
		edges[i] = [2]int32{id[e[0]], id[e[1]]}
	}
	for _, s := range truth {
		for _, part := range s.Parts {
			for i, v := range part {
				part[i] = id[v]
			}
			slices.Sort(part)
		}
	}
	noise := distinctEdges(n, p.Noise, func() int32 { return r.Int32N(int32(n)) })
	return vog.NewGraph(n, append(edges, noise...)), truth
}

// nodePool hands out the nodes of one structure after another.
type nodePool struct {
	r        *rand.Rand
	next     int32   // the first node that no structure has
	sharable []int32 // the nodes that are in exactly one structure, hubs apart
}

func (p *nodePool) draw(sizes [][2]int, overlap float64) [][]int32 {
	var parts [][]int32
	var fresh []int32
	for _, bounds := range sizes {
		size := bounds[0] + p.r.IntN(bounds[1]-bounds[0]+1)
		isHub := size == 1
		var part []int32
		for !isHub && len(part) < int(overlap*float64(size)) && len(p.sharable) > 0 {
			i, last := p.r.IntN(len(p.sharable)), len(p.sharable)-1
			part = append(part, p.sharable[i])
			p.sharable[i] = p.sharable[last]
			p.sharable = p.sharable[:last]
		}
		own := span(p.next, size-len(part))
		p.next += int32(len(own))
		if !isHub {
			fresh = append(fresh, own...)
		}
		parts = append(parts, append(part, own...))
	}
	p.sharable = append(p.sharable, fresh...)
	return parts
}
