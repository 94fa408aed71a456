package plots

import (
	"slices"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func legendNames(f *Figure) (names []string) {
	for _, e := range f.legend {
		names = append(names, e.name)
	}
	return names
}

// flawedCore has an edge within a side, lacks one across, and leaves one out.
func flawedCore() (*vog.Graph, []vog.Structure) {
	g := vog.NewGraph(5, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {3, 4}})
	return g, []vog.Structure{{Type: vog.FullCore, Parts: [][]int32{{0, 1}, {2, 3}}}}
}

func TestMatrixNamesWhatItShows(t *testing.T) {
	g, model := flawedCore()
	for _, test := range []struct {
		rows []int32
		want []string
	}{
		{nil, []string{"full bipartite core", "covered, no edge", "missing edge", "extra edge", "unexplained edge"}},
		{[]int32{4, 3}, []string{"full bipartite core", "unexplained edge"}},
	} {
		f, err := Matrix("", g, model, test.rows)
		if err != nil {
			t.Fatal(err)
		}
		if got := legendNames(f); !slices.Equal(got, test.want) {
			t.Errorf("rows %v: the legend is %q, want %q", test.rows, got, test.want)
		}
	}
}

func TestMatrixSaysWhatItLeavesOut(t *testing.T) {
	f, err := Matrix("Big", datasets.Uniform(400, 400, 1), nil, nil)
	if err != nil || f.title != "Big (the first 150 of 400 rows)" {
		t.Errorf("got %+v, %v", f, err)
	}
}

func TestMatrixRefusesBadRows(t *testing.T) {
	g, model := flawedCore()
	for _, rows := range [][]int32{{5}, {-1}, {1, 1}} {
		if _, err := Matrix("", g, model, rows); err == nil || !strings.Contains(err.Error(), "row") {
			t.Errorf("rows %v: got %v", rows, err)
		}
	}
}
