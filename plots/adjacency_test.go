package plots

import (
	"reflect"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func TestDensityFollowsTheOrder(t *testing.T) {
	got := DensityOf(vog.NewGraph(3, [][2]int32{{0, 1}}), []int32{2, 0, 1})
	if want := (Density{3, [][]int{{0}, {0, 0}, {0, 1, 0}}}); !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestDensityKeepsEveryEdge(t *testing.T) {
	d, edges := DensityOf(datasets.PowerLaw(1003, 4000, 1), nil), 0
	for _, row := range d.Blocks {
		for _, count := range row {
			edges += count
		}
	}
	if len(d.Blocks) != densityBlocks || edges != 4000 {
		t.Errorf("%d rows with %d edges, want %d with 4000", len(d.Blocks), edges, densityBlocks)
	}
}
