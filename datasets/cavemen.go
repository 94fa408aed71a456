package datasets

import "github.com/vogkit/vogkit/vog"

// Cavemen returns a likeness of the paper's toy graph, and the four structures
// that it is made of: two cliques joined by two stars.
//
//	clique of 110 -- star of 800 -- star of 91 -- clique of 42
//
// Each hub is a member of the clique beside it. The large star reaches every
// node but the 41 other members of the small clique, and the small star's
// spokes are among its own. The paper gives the four sizes but not how they
// overlap: this graph has its 841 nodes, and 7,636 edges for its 7,547.
func Cavemen() (*vog.Graph, []vog.Structure) {
	const (
		nodes    = 841
		largeHub = 0
		smallHub = 799
	)
	truth := []vog.Structure{
		{Type: vog.FullClique, Parts: [][]int32{span(largeHub, 110)}},
		{Type: vog.Star, Parts: [][]int32{{largeHub}, span(largeHub+1, 799)}},
		{Type: vog.Star, Parts: [][]int32{{smallHub}, span(smallHub-90, 90)}},
		{Type: vog.FullClique, Parts: [][]int32{span(smallHub, 42)}},
	}
	var edges [][2]int32
	for _, s := range truth {
		edges = append(edges, pairs(s)...)
	}
	return vog.NewGraph(nodes, edges), truth
}

// span returns count consecutive nodes.
func span(first int32, count int) []int32 {
	nodes := make([]int32, count)
	for i := range nodes {
		nodes[i] = first + int32(i)
	}
	return nodes
}

// pairs returns the cells that a clique, a core or a star fills with edges.
func pairs(s vog.Structure) [][2]int32 {
	var cells [][2]int32
	for i, u := range s.Parts[0] {
		others := s.Parts[0][i+1:]
		if len(s.Parts) == 2 {
			others = s.Parts[1]
		}
		for _, v := range others {
			cells = append(cells, [2]int32{u, v})
		}
	}
	return cells
}
