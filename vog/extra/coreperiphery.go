package extra

import (
	"errors"
	"slices"

	"github.com/vogkit/vogkit/vog"
)

// CorePeriphery ("cp") is a full bipartite core whose first side is a clique.
// Its parts are the core of a >= 2 nodes and the periphery of b >= 1. It says
// that each node of the core has an edge to every other node of both parts, and
// that no pair within the periphery is an edge.
//
// The code sends the size and the set of each part:
//
//	LN(a-1) + log C(n,a) + LN(b) + log C(n-a,b)
var CorePeriphery vog.Type = corePeriphery{}

type corePeriphery struct{}

func (corePeriphery) Code() string { return "cp" }
func (corePeriphery) Name() string { return "core-periphery" }

func (corePeriphery) Role(part int) string {
	if part == 0 {
		return "core"
	}
	return "periphery"
}

func (corePeriphery) Check(parts [][]int32) error {
	if len(parts) != 2 || len(parts[0]) < 2 || len(parts[1]) < 1 {
		return errors.New("a core-periphery needs a core of at least 2 nodes and a periphery of at least 1")
	}
	return nil
}

func (corePeriphery) Naming(n int, parts [][]int32) []vog.Term {
	a, b := len(parts[0]), len(parts[1])
	return []vog.Term{
		{Name: "size of the core", Bits: vog.UniversalBits(a - 1)},
		{Name: "nodes of the core", Bits: vog.SubsetBits(n, a)},
		{Name: "size of the periphery", Bits: vog.UniversalBits(b)},
		{Name: "nodes of the periphery", Bits: vog.SubsetBits(n-a, b)},
	}
}

func (corePeriphery) Regions(parts [][]int32) []vog.Region {
	return []vog.Region{
		{Claim: vog.Present, Shape: vog.Within, A: parts[0]},
		{Claim: vog.Present, Shape: vog.Across, A: parts[0], B: parts[1]},
		{Claim: vog.Absent, Shape: vog.Within, A: parts[1]},
	}
}

// Fit takes a prefix of the greedy clique as the core, and as the periphery
// every other node with edges to more than half of it.
func (t corePeriphery) Fit(g *vog.Graph) [][]int32 {
	core := bestCore(g, greedyClique(g))
	links := make([]int, g.NumNodes())
	for _, u := range core {
		for _, v := range g.Neighbors(u) {
			links[v]++
		}
	}
	for _, u := range core {
		links[u] = 0
	}
	var periphery []int32
	for v, count := range links {
		if 2*count > len(core) {
			periphery = append(periphery, int32(v))
		}
	}
	slices.Sort(core)
	if parts := [][]int32{core, periphery}; t.Check(parts) == nil {
		return parts
	}
	return nil
}

// bestCore returns the shortest prefix of clique whose structure claims the
// most true edges less false ones.
func bestCore(g *vog.Graph, clique []int32) []int32 {
	links, inCore := make([]int, g.NumNodes()), make([]bool, g.NumNodes())
	outsiders := make([]int, len(clique)+1) // by their number of links to the core
	outsiders[0] = g.NumNodes()
	var within, best, bestSize int
	for i, u := range clique {
		size := i + 1
		within += 2*links[u] - i
		inCore[u] = true
		outsiders[links[u]]--
		for _, v := range g.Neighbors(u) {
			if !inCore[v] {
				outsiders[links[v]]--
				links[v]++
				outsiders[links[v]]++
			}
		}
		score := within
		for count := size/2 + 1; count <= size; count++ {
			score += outsiders[count] * (2*count - size)
		}
		if size >= 2 && score > best {
			best, bestSize = score, size
		}
	}
	return clique[:bestSize]
}
