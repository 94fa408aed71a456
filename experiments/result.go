package experiments

import "github.com/vogkit/vogkit/plots"

// Result is all that was measured on one dataset.
type Result struct {
	Dataset string `json:"dataset"`
	// Missing, if not empty, says why nothing was run. No other field is then set.
	Missing string `json:"missing,omitempty"`

	Input    Input    `json:"input,omitzero"`
	Settings Settings `json:"settings,omitzero"`
	Platform Platform `json:"platform,omitzero"`

	EmptyBits float64 `json:"empty_bits,omitzero"`
	// Models are those of plain, top10, top100, greedy and search, in that order.
	Models []Model `json:"models,omitempty"`
	// GreedyAsPublished counts the structures that Greedy'nForget keeps if it
	// decides by the totals of the authors' scorer.
	GreedyAsPublished map[string]int `json:"greedy_as_published,omitempty"`
	// Scaling holds the times on ever larger subgraphs. Only WWW has them.
	Scaling []Subgraph `json:"scaling,omitempty"`

	figures figureData
}

// Input identifies the graph.
type Input struct {
	File   string `json:"file,omitempty"` // without its folder; empty for a generated graph
	SHA256 string `json:"sha256"`
	Nodes  int    `json:"nodes"`
	Edges  int    `json:"edges"`
}

// Settings are the fields of vog.Options that a driver sets. The search gets only the seed.
type Settings struct {
	MinSize       int    `json:"min_size"`
	MaxCandidates int    `json:"max_candidates"`
	Seed          uint64 `json:"seed"`
}

// Model is the summary that one heuristic, or the default search, gave.
type Model struct {
	Name string `json:"name"`
	Cost
	// AsPublished prices the same structures with the slips of the authors' scorer.
	AsPublished Cost           `json:"as_published"`
	Counts      map[string]int `json:"counts"`  // by the code of each type
	Seconds     float64        `json:"seconds"` // for a heuristic, finding the candidates included
}

// Cost is the price of a model.
type Cost struct {
	TotalBits        float64 `json:"total_bits"`
	UnexplainedEdges int64   `json:"unexplained_edges"`
}

// Subgraph is the size of an induced subgraph, and the times of the paper's method on it.
type Subgraph struct {
	Nodes int `json:"nodes"`
	plots.Timing
}

// The names of the models, and their places in Result.Models.
const (
	plain = iota
	top10
	top100
	greedy
	search
)

var (
	modelNames  = []string{"plain", "top10", "top100", "greedy", "search"}
	modelTitles = []string{"Plain", "Top10", "Top100", "Greedy'nForget", "Default search"}
)

// bitsPercent returns a total as a percentage of the empty model's.
func (r *Result) bitsPercent(c Cost) float64 { return 100 * c.TotalBits / r.EmptyBits }

// unexplainedPercent returns the unexplained edges as a percentage of all.
func (r *Result) unexplainedPercent(c Cost) float64 {
	return 100 * float64(c.UnexplainedEdges) / float64(r.Input.Edges)
}
