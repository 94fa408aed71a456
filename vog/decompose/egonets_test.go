package decompose

import (
	"reflect"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestEgonetsPutTheHubFirst(t *testing.T) {
	// Nodes 0 and 1 have one egonet, and that of node 3 is too small.
	g := vog.NewGraph(4, [][2]int32{{0, 1}, {0, 2}, {1, 2}, {2, 3}})
	got, err := Egonets{}.Decompose(t.Context(), g, 3, 0)
	want := []vog.Subgraph{{Nodes: []int32{0, 1, 2}, Egonet: true}, {Nodes: []int32{2, 0, 1, 3}, Egonet: true}}
	if err != nil || !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, %v, want %v", got, err, want)
	}
}
