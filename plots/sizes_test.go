package plots

import (
	"slices"
	"testing"

	"gonum.org/v1/plot/plotter"

	"github.com/vogkit/vogkit/datasets"
)

func TestSizeDistribution(t *testing.T) {
	if got, want := histogram([]int{5, 3, 5}), (plotter.XYs{{X: 3, Y: 1}, {X: 5, Y: 2}}); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	_, model := datasets.Cavemen()
	wantTexts(t, SizeDistribution("", SizesOf(model[:3]), "Top1", SizesOf(model[:1])), "stars: 2", "full cliques: 1", "Top1")
}
