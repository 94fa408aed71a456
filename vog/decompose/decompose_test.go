package decompose

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio"
)

var builtIn = []vog.Decomposer{KCores{}, Louvain{}, Egonets{}, EigenSpokes{}, CrossAssociations{}}

func span(from, to int32) []int32 {
	var nodes []int32
	for v := from; v < to; v++ {
		nodes = append(nodes, v)
	}
	return nodes
}

// join returns every edge from a to b; with a equal to b, a clique.
func join(a, b []int32) [][2]int32 {
	var edges [][2]int32
	for _, u := range a {
		for _, v := range b {
			edges = append(edges, [2]int32{u, v})
		}
	}
	return edges
}

// caves returns cliques of the given sizes, joined in a ring by single edges.
func caves(sizes ...int32) (*vog.Graph, [][]int32) {
	var cliques [][]int32
	var edges [][2]int32
	n := int32(0)
	for _, size := range sizes {
		cliques, n = append(cliques, span(n, n+size)), n+size
	}
	for i, clique := range cliques {
		edges = append(edges, join(clique, clique)...)
		edges = append(edges, [2]int32{clique[0], cliques[(i+1)%len(cliques)][1]})
	}
	return vog.NewGraph(int(n), edges), cliques
}

// setsOf returns the sorted node sets that d finds, in the order found.
func setsOf(t *testing.T, d vog.Decomposer, g *vog.Graph, minSize int) [][]int32 {
	t.Helper()
	subgraphs, err := d.Decompose(t.Context(), g, minSize, 1)
	if err != nil {
		t.Fatal(err)
	}
	var sets [][]int32
	for _, s := range subgraphs {
		sets = append(sets, slices.Sorted(slices.Values(s.Nodes)))
	}
	return sets
}

func wantAmong(t *testing.T, got [][]int32, want ...[]int32) {
	t.Helper()
	for _, set := range want {
		if !slices.ContainsFunc(got, func(other []int32) bool { return slices.Equal(other, set) }) {
			t.Errorf("%v is not among %v", set, got)
		}
	}
}

func writeFile(t *testing.T, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func skipUnlessRequired(t testing.TB, why error) {
	t.Helper()
	if os.Getenv("VOG_REQUIRE_ALL") == "1" {
		t.Fatal(why)
	}
	t.Skip(why)
}

func TestSubgraphsAreValidOnAwkwardGraphs(t *testing.T) {
	graphs := map[string]*vog.Graph{
		"no nodes":  vog.NewGraph(0, nil),
		"no edges":  vog.NewGraph(5, nil),
		"one edge":  vog.NewGraph(2, [][2]int32{{0, 1}}),
		"star":      vog.NewGraph(40, join(span(0, 1), span(1, 40))),
		"clique":    vog.NewGraph(9, join(span(0, 9), span(0, 9))),
		"core":      vog.NewGraph(30, join(span(0, 3), span(3, 20))),
		"power law": datasets.PowerLaw(200, 500, 1),
	}
	for name, g := range graphs {
		for _, d := range builtIn {
			sets := setsOf(t, d, g, 4)
			if len(sets) == 0 && g.NumEdges() > 1 {
				t.Errorf("%s finds nothing in %s", d.Name(), name)
			}
			for i, set := range sets {
				if err := (vog.Structure{Type: vog.FullClique, Parts: [][]int32{set}}).Check(g); err != nil || len(set) < 4 {
					t.Errorf("%s on %s: bad set %v: %v", d.Name(), name, set, err)
				}
				if slices.ContainsFunc(sets[:i], func(other []int32) bool { return slices.Equal(other, set) }) {
					t.Errorf("%s on %s: %v comes twice", d.Name(), name, set)
				}
			}
		}
	}
}

func TestOneSeedGivesOneResultOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	g := datasets.PowerLaw(250, 600, 2)
	for _, d := range builtIn {
		runtime.GOMAXPROCS(1)
		first := setsOf(t, d, g, 3)
		runtime.GOMAXPROCS(3)
		if !reflect.DeepEqual(first, setsOf(t, d, g, 3)) {
			t.Errorf("%s gives two results for one seed", d.Name())
		}
	}
}

// fuse is a context that is cancelled once it has been asked often enough.
type fuse struct {
	context.Context
	cancel func()
	left   atomic.Int64
}

func (f *fuse) Err() error {
	if f.left.Add(-1) < 0 {
		f.cancel()
	}
	return f.Context.Err()
}

func TestCancellationStopsTheWork(t *testing.T) {
	g := datasets.PowerLaw(300, 1500, 3)
	for _, d := range append(builtIn, NodeSets{writeFile(t, "sets", "1 2\n3 4\n5 6\n")}, METIS{writeFile(t, "parts", "0\n1\n1\n")}) {
		for _, checks := range []int64{0, 2} {
			ctx := &fuse{}
			ctx.Context, ctx.cancel = context.WithCancel(t.Context())
			ctx.left.Store(checks)
			if _, err := d.Decompose(ctx, g, 3, 1); !errors.Is(err, context.Canceled) {
				t.Errorf("%s, cancelled after %d checks: got %v", d.Name(), checks, err)
			}
		}
	}
}

// BenchmarkEnron runs each decomposer through labelling and selection.
func BenchmarkEnron(b *testing.B) {
	g, _, err := graphio.ReadFile(filepath.Join(os.Getenv("VOG_DATA"), "enron.graph"), graphio.Options{KeepGaps: true})
	if err != nil {
		skipUnlessRequired(b, err)
	}
	for _, d := range builtIn {
		b.Run(d.Name(), func(b *testing.B) {
			for b.Loop() {
				s, err := vog.Summarize(b.Context(), g, vog.Options{Method: vog.Paper, Decomposers: []vog.Decomposer{d}, MinSize: 10})
				if err != nil {
					b.Fatal(err)
				}
				b.ReportMetric(s.Percent(), "%-of-empty")
			}
		})
	}
}
