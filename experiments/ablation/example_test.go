package ablation_test

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/vogkit/vogkit/experiments/ablation"
	"github.com/vogkit/vogkit/vog"
)

// biggestHub is a decomposer that offers one subgraph: the node of highest
// degree with its neighbours.
type biggestHub struct{}

func (biggestHub) Name() string { return "biggest hub" }

func (biggestHub) Decompose(_ context.Context, g *vog.Graph, _ int, _ uint64) ([]vog.Subgraph, error) {
	var hub int32
	for v := range int32(g.NumNodes()) {
		if len(g.Neighbors(v)) > len(g.Neighbors(hub)) {
			hub = v
		}
	}
	return []vog.Subgraph{{Nodes: append([]int32{hub}, g.Neighbors(hub)...), Egonet: true}}, nil
}

func ExampleRun() {
	dir, err := os.MkdirTemp("", "ablation")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	// Two stars of 100 spokes, with hubs 0 and 101, among 1,000 nodes.
	var edges [][2]int32
	for v := int32(1); v <= 100; v++ {
		edges = append(edges, [2]int32{0, v}, [2]int32{101, 101 + v})
	}

	results, err := ablation.Run(context.Background(), ablation.Plan{
		Graphs:   []ablation.Graph{{Name: "two stars", Graph: vog.NewGraph(1000, edges)}},
		Baseline: ablation.Variant{Flags: map[string]string{"method": "paper"}},
		Variants: []ablation.Variant{
			{Name: "no stars", Flags: map[string]string{"vocab": "fc,nc,fb,nb,ch"}},
			{Name: "my decomposer", Change: func(o *vog.Options) { o.Decomposers = []vog.Decomposer{biggestHub{}} }},
		},
	}, dir)
	if err != nil {
		fmt.Println(err)
	}
	fmt.Print(results)
	// Output:
	// | variant       | two stars |
	// | ------------- | --------: |
	// | baseline      |     39.32 |
	// | no stars      |    +55.87 |
	// | my decomposer |    +34.36 |
}
