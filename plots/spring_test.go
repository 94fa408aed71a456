package plots

import (
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestLandmarksNameWhatIsMarked(t *testing.T) {
	g, core := smallCore()
	f, err := Landmarks("", g, []vog.Structure{core, {Type: vog.Star, Parts: [][]int32{{4}, {0, 1, 5}}}})
	if err != nil {
		t.Fatal(err)
	}
	wantTexts(t, f, "star hubs (1)", "near bipartite core, first side (3)", "near bipartite core, second side (2)")
}
