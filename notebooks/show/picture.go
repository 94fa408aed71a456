package show

import (
	"fmt"
	"maps"
	"slices"

	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/safeout"
)

// mostNodes is the size of a graph that can still be made out in a notebook.
const mostNodes = 1500

// Graph shows the graph of s with its structures coloured and its errors marked.
// Of a graph of more than 1,500 nodes it shows the first few structures that
// fit, and says so.
func Graph(s *vog.Summary) {
	text := fmt.Sprintf("A graph of %d nodes and %d edges: %s.", s.Graph.NumNodes(), s.Graph.NumEdges(), costLine(s))
	for _, e := range s.Entries[:min(len(s.Entries), mostListed)] {
		text += "\n  " + e.Describe(s.Graph)
	}
	picture(text, func() (*plots.Figure, error) {
		if s.Graph.NumNodes() <= mostNodes {
			return plots.Graph("", s.Graph, s.Model())
		}
		g, model := firstStructures(s)
		if len(model) == 0 {
			return nil, fmt.Errorf("%d nodes are too many to draw, and no structure has at most %d", s.Graph.NumNodes(), mostNodes)
		}
		return plots.Graph(fmt.Sprintf("%d of %d structures, with their nodes only", len(model), len(s.Entries)), g, model)
	})
}

// firstStructures returns the structures that fit, on the subgraph of their nodes.
func firstStructures(s *vog.Summary) (*vog.Graph, []vog.Structure) {
	var model []vog.Structure
	taken := map[int32]bool{}
	for _, e := range s.Entries {
		if nodes := e.Nodes(); len(model) < mostListed && len(taken)+len(nodes) <= mostNodes {
			model = append(model, e.Structure)
			for _, v := range nodes {
				taken[v] = true
			}
		}
	}
	nodes := slices.Sorted(maps.Keys(taken))
	for i, old := range model {
		model[i].Parts = make([][]int32, len(old.Parts))
		for p, part := range old.Parts {
			for _, v := range part {
				place, _ := slices.BinarySearch(nodes, v)
				model[i].Parts[p] = append(model[i].Parts[p], int32(place))
			}
		}
	}
	return s.Graph.Induced(nodes), model
}

// Matrix shows the adjacency matrix of s with the cells that its model covers
// and the errors that remain. The rows are the given nodes, or else the nodes of
// each structure in turn and then all others. It draws the first 150.
func Matrix(s *vog.Summary, rows ...int32) {
	text := fmt.Sprintf("A matrix of %d nodes. Covered cells: %d, exact: %d, wrong: %d. Unexplained edges: %d.",
		s.Graph.NumNodes(), s.Cost.Covered, s.Cost.Exact, s.Cost.Wrong, s.Cost.Unexplained)
	picture(text, func() (*plots.Figure, error) { return plots.Matrix("", s.Graph, s.Model(), rows) })
}

// Plot shows a figure. The text stands in for it where it cannot be seen.
func Plot(text string, f *plots.Figure) {
	picture(safeout.Terminal(text), func() (*plots.Figure, error) { return f, nil })
}

// picture shows a PNG with no HTML beside it, which nbconvert would prefer.
func picture(text string, figure func() (*plots.Figure, error)) {
	o := Output{Text: text}
	if wantsPictures() {
		f, err := figure()
		if err == nil {
			o.PNG, err = smallPNG(f)
		}
		if err != nil {
			complain(err)
		}
	}
	emit(o)
}
