package vog

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"
)

// Options are the settings of [Summarize]. The zero value runs the default
// search under the paper's code.
type Options struct {
	Method Method // empty means Search
	Code   Code
	// MaxStructures, if positive, is the most structures that the summary may have.
	MaxStructures int
	// Seed fixes every random choice. One seed gives one result on any number of cores.
	Seed uint64
	// Progress, if not nil, is told of the work now and then, one call at a time.
	// total is 0 where it is not known.
	Progress func(stage string, done, total int)

	// The next five set up the method Paper. Search runs that method too, and
	// unless it is cut short never returns a worse summary than that does.

	// Decomposers find the candidate subgraphs. Empty means the paper's SlashBurn.
	Decomposers []Decomposer
	// MinSize is the size below which decomposers ignore a subgraph. 0 means 3.
	MinSize int
	// TrueLocalCosts labels and ranks candidates with each pair counted once
	// and every edge paid for, in the place of the authors' local costs.
	TrueLocalCosts bool
	// Heuristics each choose a model from the candidates, and the cheapest is
	// returned. Empty means Plain, Top10, Top100, Greedy'nForget and the empty model.
	Heuristics []Heuristic
	// MaxCandidates, if positive, gives only that many of the best candidates
	// to each heuristic but Plain and Top-k, as the paper does on large graphs.
	MaxCandidates int

	// The rest set up the method Search.

	// Effort scales the work of the search. 0 means 1.
	Effort float64
	// TimeLimit, if positive, ends the search with the best summary so far.
	TimeLimit time.Duration
	// Without lists moves that the search must not make.
	Without []Move
}

// Method is a way to find a summary.
type Method string

// The methods.
const (
	Search Method = "search" // grow and reshape structures under the whole cost
	Paper  Method = "paper"  // decompose, label and select, as the paper does
)

// Move is a kind of step of the method [Search].
type Move string

// The kinds of move.
const (
	MoveGrow     Move = "grow"     // grow a new clique or core from a node
	MoveReshape  Move = "reshape"  // move single nodes into and out of a block
	MoveRebuild  Move = "rebuild"  // retype a block, nest another in or around it, or tear it down and regrow
	MoveMerge    Move = "merge"    // unite two blocks, or share one out among others
	MoveReorder  Move = "reorder"  // change which of the overlapping blocks gets their cells
	MoveHandover Move = "handover" // hand edges from one star to another
	MoveChain    Move = "chain"    // thread chains through the unexplained edges
)

// Moves returns every kind of move.
func Moves() []Move {
	return []Move{MoveGrow, MoveReshape, MoveRebuild, MoveMerge, MoveReorder, MoveHandover, MoveChain}
}

// Decomposer finds the subgraphs that become candidates.
type Decomposer interface {
	// Name is the short word for it in results, such as "slashburn".
	Name() string
	// Decompose returns subgraphs of g, which may overlap. It ignores those
	// that are smaller than minSize, and takes any random choice from seed.
	Decompose(ctx context.Context, g *Graph, minSize int, seed uint64) ([]Subgraph, error)
}

// Subgraph is a set of nodes, with all the edges among them.
type Subgraph struct {
	Nodes []int32
	// Egonet says that Nodes[0] is a hub and the rest are its neighbours.
	// The paper does not try such a subgraph as a core or a chain.
	Egonet bool
}

// Candidate is a labelled subgraph.
type Candidate struct {
	Structure
	Benefit float64 // the bits that it saves by its local cost
}

// Heuristic chooses a model from candidates.
type Heuristic interface {
	// Name is the short word for it in results, such as "greedy".
	Name() string
	// Select adds its choice to l, which starts empty. The candidates come by
	// falling benefit, and must not be changed.
	Select(ctx context.Context, l *Ledger, candidates []Candidate) error
}

func (o Options) check() error {
	switch {
	case o.Method != "" && o.Method != Search && o.Method != Paper:
		return fmt.Errorf("unknown method %q: want %s or %s", o.Method, Search, Paper)
	case min(o.MaxStructures, o.MinSize, o.MaxCandidates) < 0 || o.TimeLimit < 0:
		return errors.New("MaxStructures, MinSize, MaxCandidates and TimeLimit must not be negative")
	case o.Effort < 0 || math.IsNaN(o.Effort) || math.IsInf(o.Effort, 0):
		return fmt.Errorf("effort must be a positive number, got %v", o.Effort)
	case o.Code.AsPublished && o.Method != Paper:
		return errors.New("the count as published is no code, so the search cannot minimize it: use the paper's method")
	}
	for _, move := range o.Without {
		if !slices.Contains(Moves(), move) {
			return fmt.Errorf("unknown move %q: want one of %v", move, Moves())
		}
	}
	return o.Code.check()
}

func (o Options) report(stage string, done, total int) {
	if o.Progress != nil {
		o.Progress(stage, done, total)
	}
}
