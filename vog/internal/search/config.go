package search

import "github.com/vogkit/vogkit/vog/internal/code"

// Kind is one of the paper's six types. Each full kind is one below its near kind.
type Kind int

// The kinds, in the paper's order.
const (
	FullClique Kind = iota
	NearClique
	FullCore
	NearCore
	Star
	Chain
	kinds
)

func (k Kind) isFull() bool { return k == FullClique || k == FullCore }

// Structure is one entry of a model.
type Structure struct {
	Kind  Kind
	Parts [][]int32
	gain  float32 // what it saves; known only under a limit
}

// Moves says which kinds of move the search may make.
type Moves struct {
	Grow, Reshape, Rebuild, Merge, Reorder, Handover, Chain bool
}

// Config sets up a search.
type Config struct {
	Allowed [kinds]bool
	Types   int // the size of the vocabulary
	Errors  code.Errors
	Moves   Moves
	Effort  float64
	Seed    uint64
	Limit   int // the most structures, if positive
	// Score returns the true cost of a model, and the counts of cells behind it.
	Score    func([]Structure) (float64, code.Tally)
	Progress func(done, total int)
}

// allows reports whether the vocabulary has a type for cliques, or for cores.
func (c *Config) allows(clique bool) bool {
	if clique {
		return c.Allowed[FullClique] || c.Allowed[NearClique]
	}
	return c.Allowed[FullCore] || c.Allowed[NearCore]
}

func (c *Config) allowsNear(clique bool) bool {
	return clique && c.Allowed[NearClique] || !clique && c.Allowed[NearCore]
}
