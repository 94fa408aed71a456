package show

import (
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestLargeGraphShrinksToItsFirstStructures(t *testing.T) {
	s := plantedSummary(t, 15, vog.Code{})
	g, model := firstStructures(s)
	if len(model) != mostListed || g.NumNodes() > mostNodes {
		t.Fatalf("got %d structures on %d nodes", len(model), g.NumNodes())
	}
	for i, small := range model {
		whole := s.Entries[i].Nodes()
		for j, v := range small.Nodes() {
			if g.Name(v) != s.Graph.Name(whole[j]) {
				t.Fatalf("structure %d has node %s in the place of %s", i, g.Name(v), s.Graph.Name(whole[j]))
			}
		}
	}
}

func TestPictureComesAloneOrAsText(t *testing.T) {
	for structures, drawn := range []bool{false, true} {
		s := plantedSummary(t, structures, vog.Code{})
		if o := Capture(func() { Graph(s) })[0]; (o.PNG != nil) != drawn || o.HTML != "" || o.Text == "" {
			t.Errorf("%d structures: got %d bytes of PNG, HTML %q and text %q", structures, len(o.PNG), o.HTML, o.Text)
		}
	}
}
