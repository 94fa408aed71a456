package experiments

import (
	"context"
	"math/rand/v2"
	"runtime"
	"time"

	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog"
)

const (
	scalingDataset = "www"
	scalingRepeats = 5
)

// scalingNodes are the sizes of the paper's subgraphs. The last is the whole graph.
var scalingNodes = []int{49_780, 99_854, 200_155, 325_729}

// timeSubgraphs times the paper's method with Plain, as the paper does. Each
// subgraph is induced by the first so many nodes of one random order.
func timeSubgraphs(ctx context.Context, g *vog.Graph, sizes []int, s Settings, progress func(string, int, int)) ([]Subgraph, error) {
	order := make([]int32, g.NumNodes())
	for i, v := range rand.New(rand.NewPCG(s.Seed, 0)).Perm(len(order)) {
		order[i] = int32(v)
	}
	graphs, timed := make([]*vog.Graph, len(sizes)), make([]Subgraph, len(sizes))
	for i, nodes := range sizes {
		graphs[i] = g.Induced(order[:nodes])
		timed[i] = Subgraph{nodes, plots.Timing{Edges: graphs[i].NumEdges()}}
	}
	opts := vog.Options{Method: vog.Paper, MinSize: s.MinSize, Heuristics: []vog.Heuristic{vog.Plain()}}
	// The sizes take turns, so that a busy moment of the machine falls on all of them.
	runs := scalingRepeats * len(sizes)
	for run := range runs {
		progress("scaling", run, runs)
		i := run % len(sizes)
		runtime.GC()
		start := time.Now()
		if _, err := vog.Summarize(ctx, graphs[i], opts); err != nil {
			return nil, err
		}
		timed[i].Seconds = append(timed[i].Seconds, time.Since(start).Seconds())
	}
	return timed, nil
}
