package experiments

import (
	"reflect"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestExcerptRenumbersGraphAndStructuresAlike(t *testing.T) {
	g := vog.NewGraph(10, [][2]int32{{9, 2}, {9, 5}, {5, 7}, {0, 9}})
	star := vog.Structure{Type: vog.Star, Parts: [][]int32{{9}, {5, 2}}}
	e := newExcerpt(g, []int32{7, 5}, []vog.Structure{star})
	want := &excerpt{Later: [][]int32{{3}, {2, 3}, {}, {}}, Structures: []storedStructure{{"st", [][]int32{{3}, {1, 0}}}}}
	if !reflect.DeepEqual(e, want) {
		t.Fatalf("got %+v, want %+v", e, want)
	}
	part, structures, err := e.restore()
	if err != nil || part.NumEdges() != 3 || structures[0].Type != vog.Star {
		t.Errorf("restored %v, %v, %v", part, structures, err)
	}
}
