package datasets

import (
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestRecover(t *testing.T) {
	of := func(typ vog.Type, first int32, count int) vog.Structure {
		return vog.Structure{Type: typ, Parts: [][]int32{span(first, count)}}
	}
	truth := []vog.Structure{of(vog.FullClique, 0, 4), of(vog.FullClique, 10, 4), of(vog.FullClique, 20, 4)}
	found := []vog.Structure{of(vog.NearClique, 0, 4), of(vog.FullClique, 0, 4), of(vog.FullClique, 13, 3), of(vog.Chain, 10, 8)}
	want := Recovery{{Found: 1, Jaccard: 1, SameType: true}, {Found: 3, Jaccard: 4.0 / 8}, {Found: -1}}
	got := Recover(truth, found)
	if !slices.Equal(got, want) || got.Score() != 0.5 {
		t.Errorf("got %+v with score %v, want %+v with 0.5", got, got.Score(), want)
	}
	if got := Recover(nil, found).Score(); got != 1 {
		t.Errorf("with nothing planted the score is %v, want 1", got)
	}
}
