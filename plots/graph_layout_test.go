package plots

import (
	"math"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func TestLayoutStraightensAPath(t *testing.T) {
	places := springLayout(vog.NewGraph(6, [][2]int32{{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}}), nil)
	if width := math.Abs(places[5].x - places[0].x); math.Abs(width-5) > 0.1 {
		t.Errorf("five edges span %v, want 5", width)
	}
}

func TestLayoutRepeatsAndKeepsNodesApart(t *testing.T) {
	g := datasets.Uniform(60, 40, 1) // many components
	places := springLayout(g, nil)
	if !slices.Equal(places, springLayout(g, nil)) {
		t.Error("two layouts of one graph differ")
	}
	for u, p := range places {
		for v, q := range places[:u] {
			if d := length(p.x-q.x, p.y-q.y); !(d > 0.1) {
				t.Errorf("nodes %d and %d are %v apart", u, v, d)
			}
		}
	}
}
