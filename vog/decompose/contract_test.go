package decompose

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"

	"github.com/vogkit/vogkit/datasets"
)

func TestContractionKeepsModularity(t *testing.T) {
	g := datasets.PowerLaw(300, 400, 1)
	groups := moveLocally(g, singletons(g), rand.New(rand.NewPCG(1, 0)))
	contracted := contract(g, groups)
	small, whole := make([][]graph.Node, 4), make([][]graph.Node, 4)
	for i, nodes := range groups {
		for _, id := range []int{i, i + len(groups)} {
			if node := contracted.Node(int64(id)); node != nil {
				small[i%4] = append(small[i%4], node)
			}
		}
		for _, v := range nodes {
			whole[i%4] = append(whole[i%4], g.Node(int64(v)))
		}
	}
	if got, want := community.Q(contracted, small, 1), community.Q(g, whole, 1); math.Abs(got-want) > 1e-12 {
		t.Errorf("the modularity is %v, want %v", got, want)
	}
}
