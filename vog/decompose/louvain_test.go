package decompose

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func TestLouvainFindsCaves(t *testing.T) {
	g, cliques := caves(8, 8, 10, 12)
	wantAmong(t, setsOf(t, Louvain{}, g, 3), cliques...)
}

func TestLouvainUsesItsSeed(t *testing.T) {
	g := datasets.Uniform(100, 300, 1)
	first, _ := Louvain{}.Decompose(t.Context(), g, 3, 1)
	second, _ := Louvain{}.Decompose(t.Context(), g, 3, 2)
	if reflect.DeepEqual(first, second) {
		t.Error("two seeds give one partition of a random graph")
	}
}

func modularity(g *vog.Graph, groups [][]int32) float64 {
	communities := make([][]graph.Node, len(groups))
	for i, nodes := range groups {
		for _, v := range nodes {
			communities[i] = append(communities[i], g.Node(int64(v)))
		}
	}
	return community.Q(g, communities, 1)
}

func TestOwnPassesDoAsWellAsGonums(t *testing.T) {
	g := datasets.PowerLaw(400, 800, 1)
	source := rand.NewPCG(1, 0)
	groups := singletons(g)
	want := modularity(g, modularize(g, groups, source))
	for range 5 {
		groups = moveLocally(g, groups, rand.New(source))
	}
	if got := modularity(g, groups); math.Abs(got-want) > 0.015 {
		t.Errorf("the modularity is %.4f, and gonum's %.4f", got, want)
	}
}

func TestLouvainFindsCavesInALargeGraph(t *testing.T) {
	g, cliques := caves(slices.Repeat([]int32{30}, mostNodesForGonum/30+1)...)
	wantAmong(t, setsOf(t, Louvain{}, g, 3), cliques...)
}
