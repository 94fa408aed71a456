package vog_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
	"gonum.org/v1/gonum/mat"
)

// graphWhere has an edge for each u < v of n nodes that joined accepts.
func graphWhere(n int32, joined func(u, v int32) bool) *vog.Graph {
	var edges [][2]int32
	for v := range n {
		for u := range v {
			if joined(u, v) {
				edges = append(edges, [2]int32{u, v})
			}
		}
	}
	return vog.NewGraph(int(n), edges)
}

func pathGraph(n int32) *vog.Graph { return graphWhere(n, func(u, v int32) bool { return v == u+1 }) }

func firstNodes(n int) []int32 {
	nodes := make([]int32, n)
	for v := range nodes {
		nodes[v] = int32(v)
	}
	return nodes
}

func TestFitGivesValidPartsOrNone(t *testing.T) {
	for seed := range uint64(200) {
		n := int(seed % 12)
		g := datasets.Uniform(n, int(seed/12)%(n*(n-1)/2+1), seed)
		for _, kind := range vog.PaperTypes() {
			parts := kind.Fit(g)
			if parts == nil {
				if n >= 3 && g.NumEdges() > 0 {
					t.Errorf("seed %d: %s does not fit a graph with an edge", seed, kind.Code())
				}
			} else if err := (vog.Structure{Type: kind, Parts: parts}).Check(g); err != nil {
				t.Errorf("seed %d: %s: %v", seed, kind.Code(), err)
			}
		}
	}
}

func TestSidesAreTheSignsOfTheLinearSystem(t *testing.T) {
	const h, n = -0.01, 30
	for seed := range uint64(50) {
		g := datasets.Uniform(n, 40+3*int(seed), seed)
		system, prior := mat.NewDense(n, n, nil), mat.NewVecDense(n, nil)
		hub := int32(0)
		for v := range int32(n) {
			system.Set(int(v), int(v), 1+4*h*h/(1-4*h*h)*float64(len(g.Neighbors(v))))
			for _, w := range g.Neighbors(v) {
				system.Set(int(v), int(w), -2*h/(1-4*h*h))
			}
			if len(g.Neighbors(v)) > len(g.Neighbors(hub)) {
				hub = v
			}
		}
		prior.SetVec(int(hub), 0.01)
		for _, v := range g.Neighbors(hub) {
			prior.SetVec(int(v), -0.01)
		}
		var x mat.VecDense
		if err := x.SolveVec(system, prior); err != nil {
			t.Fatal(err)
		}
		want := slices.DeleteFunc(firstNodes(n), func(v int32) bool { return x.AtVec(int(v)) <= 0 })
		if got := vog.NearCore.Fit(g)[0]; !slices.Equal(got, want) {
			t.Errorf("seed %d: the first side is %v, want %v", seed, got, want)
		}
	}
}

func TestSidesOfHardBipartiteGraphs(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for name, g := range map[string]*vog.Graph{
		"a path on which beliefs underflow": pathGraph(1000),
		"a full core that is too dense":     graphWhere(300, func(u, v int32) bool { return (u+v)%2 == 1 }),
		"a near core that is too dense":     graphWhere(300, func(u, v int32) bool { return (u+v)%2 == 1 && rng.IntN(10) > 1 }),
	} {
		for _, side := range vog.NearCore.Fit(g) {
			if 2*len(side) != g.NumNodes() || slices.ContainsFunc(side, func(v int32) bool { return (v+side[0])%2 == 1 }) {
				t.Errorf("%s: a side is %v, want the odd or the even nodes", name, side)
			}
		}
	}
}

func TestChainIsExtendedPastTheShortestPath(t *testing.T) {
	// The ends of a ring's diameter are 5 steps apart, and its other half extends the chain.
	ring := graphWhere(10, func(u, v int32) bool { return v == u+1 || v == u+9 })
	path := vog.Chain.Fit(ring)[0]
	for i := 1; i < len(path); i++ {
		if !slices.Contains(ring.Neighbors(path[i-1]), path[i]) {
			t.Errorf("%v leaves the ring", path)
		}
	}
	if len(path) != 10 {
		t.Errorf("got %v, want all 10 nodes", path)
	}
}
