package experiments

import (
	_ "embed"
	"math"
	"sync"

	"github.com/BurntSushi/toml"
)

//go:embed published.toml
var publishedText string

// publishedGraph holds what the paper prints of one graph. 0 means that it prints nothing.
type publishedGraph struct {
	Nodes, Edges  int
	EmptyBits     int                       `toml:"empty_bits"`
	SubgraphEdges []int                     `toml:"subgraph_edges"`
	Models        map[string]publishedModel // by name
}

type publishedModel struct {
	Bits, Unexplained int // percentages
	Counts            map[string]int
}

// published returns the paper's values by the name of each dataset.
var published = sync.OnceValue(func() map[string]publishedGraph {
	var graphs map[string]publishedGraph
	if _, err := toml.Decode(publishedText, &graphs); err != nil {
		panic(err) // the file is part of the program
	}
	return graphs
})

// The tolerances of the verdicts. The paper prints whole percentages.
const (
	pointTolerance = 1.0
	countTolerance = 3
	shareTolerance = 0.02
	greatestSlope  = 1.2
)

// percentVerdict compares a published percentage with ours under both counts.
func percentVerdict(paper int, ours, asPublished float64) string {
	switch {
	case math.Abs(ours-float64(paper)) <= pointTolerance:
		return "matches"
	case math.Abs(asPublished-float64(paper)) <= pointTolerance:
		return "matches as published"
	}
	return "differs"
}

func countsAgree(paper, ours int) bool {
	return math.Abs(float64(ours-paper)) <= max(countTolerance, shareTolerance*float64(paper))
}
