package plots

import (
	"bytes"
	"slices"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestGraphNamesWhatItShows(t *testing.T) {
	g, model := flawedCore()
	f, err := Graph("", g, model)
	if err != nil {
		t.Fatal(err)
	}
	want := []string{"full bipartite core", "missing edge", "extra edge", "unexplained edge"}
	if got := legendNames(f); !slices.Equal(got, want) {
		t.Errorf("the legend is %q, want %q", got, want)
	}
}

func TestNodeNamesStayTextInPictures(t *testing.T) {
	var b vog.Builder
	b.AddEdge("<b>&", "a\nb")
	g, _, _ := b.Graph()
	graph, graphErr := Graph("", g, nil)
	matrix, matrixErr := Matrix("", g, nil, nil)
	if graphErr != nil || matrixErr != nil {
		t.Fatal(graphErr, matrixErr)
	}
	for _, f := range []*Figure{graph, matrix} {
		var svg bytes.Buffer
		if err := f.Write(&svg, SVG); err != nil {
			t.Fatal(err)
		}
		if got := svg.String(); !strings.Contains(got, "&lt;b&gt;&amp;") || !strings.Contains(got, `a\nb`) || strings.Contains(got, "NaN") {
			t.Errorf("the names are not drawn as text:\n%s", got)
		}
	}
}

func TestGraphRefusesWhatItCannotDraw(t *testing.T) {
	_, model := flawedCore()
	for n, want := range map[int]string{0: "got 0", 5001: "got 5001", 2: "structure 1"} {
		if _, err := Graph("", vog.NewGraph(n, nil), model); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%d nodes: got %v, want an error with %q", n, err, want)
		}
	}
}
