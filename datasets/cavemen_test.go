package datasets

import (
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func score(t *testing.T, g *vog.Graph, model []vog.Structure) vog.Cost {
	t.Helper()
	s, err := vog.Score(g, model, vog.Code{})
	if err != nil {
		t.Fatal(err)
	}
	return s.Cost
}

func TestCavemenIsItsFourStructures(t *testing.T) {
	g, truth := Cavemen()
	var sizes []int
	for _, s := range truth {
		sizes = append(sizes, len(s.Nodes()))
	}
	if want := []int{110, 602, 91, 42}; !slices.Equal(sizes, want) {
		t.Errorf("sizes = %v, want %v", sizes, want)
	}
	if cost := score(t, g, truth); cost.Wrong != 0 || cost.Unexplained != 0 {
		t.Errorf("the truth leaves errors: %+v", cost)
	}
	if d, _ := Lookup("cavemen"); g.NumNodes() != d.Nodes || g.NumEdges() != d.Edges {
		t.Errorf("the graph has %d nodes and %d edges, and the catalogue says %+v", g.NumNodes(), g.NumEdges(), d)
	}
}

func TestNoOneNodeMoreOrLessImprovesCavemen(t *testing.T) {
	g, truth := Cavemen()
	best := score(t, g, truth).Total
	// One node from each end of each stretch of nodes that are alike.
	for _, v := range []int32{0, 1, 109, 110, 111, 708, 709, 710, 711, 797, 798, 799, 839, 840} {
		for i, s := range truth {
			last := len(s.Parts) - 1
			if last == 1 && s.Parts[0][0] == v {
				continue
			}
			members := slices.DeleteFunc(slices.Clone(s.Parts[last]), func(u int32) bool { return u == v })
			if len(members) == len(s.Parts[last]) {
				members = append(members, v)
			}
			changed := slices.Clone(truth)
			changed[i].Parts = append(slices.Clone(s.Parts[:last]), members)
			if total := score(t, g, changed).Total; total <= best {
				t.Errorf("node %d in or out of structure %d: %.1f bits, and the truth has %.1f", v, i, total, best)
			}
		}
	}
}
