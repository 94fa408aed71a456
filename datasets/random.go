package datasets

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/vogkit/vogkit/vog"
)

// Uniform returns a graph of n nodes and m edges, every such graph being as
// likely as any other. It panics if n nodes have no room for m edges.
func Uniform(n, m int, seed uint64) *vog.Graph {
	r := newRand(seed)
	return vog.NewGraph(n, distinctEdges(n, m, func() int32 { return r.Int32N(int32(n)) }))
}

// PowerLaw returns a graph of n nodes and m edges whose degrees follow a power
// law with exponent 2.5. It is Chung and Lu's model: each end of an edge is the
// node of rank i with a chance that falls as i^(-2/3). Ranks are shuffled, so
// ids say nothing of degrees. It panics if n nodes have no room for m edges.
func PowerLaw(n, m int, seed uint64) *vog.Graph {
	r := newRand(seed)
	// The cube of a uniform number has the density x^(-2/3).
	width := math.Cbrt(float64(n+1)) - 1
	edges := distinctEdges(n, m, func() int32 {
		x := 1 + float64(width*r.Float64()) // the conversion forbids a fused multiply-add
		return min(int32(x*x*x), int32(n)) - 1
	})
	id := shuffled(n, r)
	for i, e := range edges {
		edges[i] = [2]int32{id[e[0]], id[e[1]]}
	}
	return vog.NewGraph(n, edges)
}

func newRand(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 0x766f67)) }

// shuffled returns the nodes 0..n-1 in random order.
func shuffled(n int, r *rand.Rand) []int32 {
	nodes := span(0, n)
	r.Shuffle(n, func(i, j int) { nodes[i], nodes[j] = nodes[j], nodes[i] })
	return nodes
}

// distinctEdges draws pairs of ends until m are neither loops nor repeats.
func distinctEdges(n, m int, end func() int32) [][2]int32 {
	if n < 0 || m < 0 || int64(m) > int64(n)*int64(n-1)/2 {
		panic(fmt.Sprintf("datasets: no graph has %d nodes and %d edges", n, m))
	}
	edges := make([][2]int32, 0, m)
	seen := make(edgeSet, 2*m)
	for len(edges) < m {
		if u, v := end(), end(); u != v && seen.add(u, v) {
			edges = append(edges, [2]int32{u, v})
		}
	}
	return edges
}

// edgeSet is a hash table with open addressing, in which 0 marks a free slot.
// At ten million edges a map would take most of a generator's time and memory.
type edgeSet []uint64

// add reports whether the edge between two different nodes is new.
func (s edgeSet) add(u, v int32) bool {
	key := uint64(min(u, v))<<32 | uint64(max(u, v))
	slot, _ := bits.Mul64(key*0x9e3779b97f4a7c15, uint64(len(s)))
	for s[slot] != 0 {
		if s[slot] == key {
			return false
		}
		if slot++; slot == uint64(len(s)) {
			slot = 0
		}
	}
	s[slot] = key
	return true
}
