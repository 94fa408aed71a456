package report

import (
	"bytes"
	"strings"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

var awkward = []string{
	`</script><script>window.ran = 1</script>`, `<img src=x onerror="window.ran = 1">`, `__f__(window.ran = 1)__f__`,
	`"a" 'b' &amp; {c} <!--`, `שלום עולם`, `مرحبا 7`,
}

func span(from, to int32) []int32 {
	var nodes []int32
	for v := from; v < to; v++ {
		nodes = append(nodes, v)
	}
	return nodes
}

func score(t testing.TB, g *vog.Graph, model ...vog.Structure) *vog.Summary {
	t.Helper()
	s, err := vog.Score(g, model, vog.Code{})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// sample has four structures among 500 nodes:
//
//	#1  a clique of the awkward names
//	#2  a star with hub 0 and the spokes 1 to 39
//	#3  a near core of 1, 40, 41 by 42 to 47, without the edge 41-42
//	#4  the chain 50 to 53, with edges from 50 to 2 and 3
//
// Nodes 2 and 52 have one label.
func sample(t testing.TB) *vog.Summary {
	t.Helper()
	var b vog.Builder
	for v := range int64(500 - len(awkward)) {
		b.AddIntNode(v)
	}
	b.SetLabel("2", "twin")
	b.SetLabel("52", "twin")
	for _, u := range awkward {
		for _, v := range awkward {
			b.AddEdge(u, v)
		}
	}
	join := func(u int64, others ...int32) {
		for _, v := range others {
			b.AddIntEdge(u, int64(v))
		}
	}
	join(0, span(1, 40)...)
	join(1, span(42, 48)...)
	join(40, span(42, 48)...)
	join(41, span(43, 48)...)
	join(50, 2, 3, 51)
	join(52, 51, 53)
	g, _, err := b.Graph()
	if err != nil {
		t.Fatal(err)
	}
	return score(t, g,
		vog.Structure{Type: vog.FullClique, Parts: [][]int32{span(int32(500-len(awkward)), 500)}},
		vog.Structure{Type: vog.Star, Parts: [][]int32{{0}, span(1, 40)}},
		vog.Structure{Type: vog.NearCore, Parts: [][]int32{{41, 40, 1}, span(42, 48)}},
		vog.Structure{Type: vog.Chain, Parts: [][]int32{span(50, 54)}})
}

// stars returns a summary of separate stars.
func stars(t testing.TB, count, spokes int32) *vog.Summary {
	var edges [][2]int32
	var model []vog.Structure
	for i := range count {
		nodes := span(i*(spokes+1), (i+1)*(spokes+1))
		for _, v := range nodes[1:] {
			edges = append(edges, [2]int32{nodes[0], v})
		}
		model = append(model, vog.Structure{Type: vog.Star, Parts: [][]int32{nodes[:1], nodes[1:]}})
	}
	return score(t, vog.NewGraph(int(count*(spokes+1)), edges), model...)
}

func render(t testing.TB, s *vog.Summary, opts Options) []byte {
	t.Helper()
	var page bytes.Buffer
	if err := Write(&page, s, opts); err != nil {
		t.Fatal(err)
	}
	return page.Bytes()
}

func TestOneSummaryGivesOnePage(t *testing.T) {
	if !bytes.Equal(render(t, sample(t), Options{}), render(t, sample(t), Options{})) {
		t.Error("two pages differ")
	}
}

func TestTheEmptyModelHasAPageWithoutScripts(t *testing.T) {
	for _, g := range []*vog.Graph{vog.NewGraph(0, nil), vog.NewGraph(3, [][2]int32{{0, 1}})} {
		page := string(render(t, score(t, g), Options{}))
		if !strings.Contains(page, "the empty model") || strings.Contains(page, "<script") || strings.Contains(page, "NaN%") {
			t.Errorf("%d nodes: bad page:\n%s", g.NumNodes(), page[strings.Index(page, "<body>"):])
		}
	}
}

func TestThePageWarnsOfFiguresThatNeedCare(t *testing.T) {
	s := sample(t)
	for _, warned := range []bool{false, true} {
		s.CutShort, s.Code.AsPublished = warned, warned
		page := string(render(t, s, Options{}))
		if strings.Contains(page, "The search was cut short") != warned || strings.Contains(page, "The bits are counted as published") != warned {
			t.Errorf("want warnings: %v", warned)
		}
	}
}

func TestLimitsShrinkUntilTheDataFits(t *testing.T) {
	const most = 12_000
	for want, s := range map[string]*vog.Summary{
		"structures that save most, of 200": stars(t, 200, 20),
		"This cuts 1 of the lists":          stars(t, 1, 5000),
	} {
		var page strings.Builder
		if err := write(&page, s, Options{}, limits{bytes: most, structures: 200, members: 8000}); err != nil {
			t.Fatal(err)
		}
		_, data, _ := strings.Cut(page.String(), `<div id="data" hidden>`)
		if size := strings.Index(data, "<"); size <= 0 || size > most || !strings.Contains(page.String(), want) {
			t.Errorf("the data has %d bytes, and the page should say %q", size, want)
		}
	}
}
