package vog

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/vogkit/vogkit/vog/internal/parallel"
)

// Candidates decomposes g, labels each subgraph as [LocalCosts] does, and
// returns the labels by falling benefit. Equal ones keep the order in which
// they were found. A subgraph that no type fits gives no candidate.
//
// Of opts it reads Decomposers, MinSize, Seed, TrueLocalCosts, Progress and
// the vocabulary.
func Candidates(ctx context.Context, g *Graph, opts Options) ([]Candidate, error) {
	if err := opts.Code.check(); err != nil {
		return nil, err
	}
	if opts.MinSize < 0 {
		return nil, fmt.Errorf("MinSize must not be negative, got %d", opts.MinSize)
	}
	if slices.Contains(opts.Decomposers, nil) {
		return nil, errors.New("a decomposer is nil")
	}
	decomposers := opts.Decomposers
	if len(decomposers) == 0 {
		decomposers = []Decomposer{SlashBurn{}}
	}
	pieces := pieceMaker(g)
	var candidates []Candidate
	for _, d := range decomposers {
		opts.report("decomposing", 0, 0)
		subgraphs, err := d.Decompose(ctx, g, cmp.Or(opts.MinSize, 3), opts.Seed)
		if err == nil {
			candidates, err = appendLabels(ctx, candidates, pieces(), subgraphs, opts)
		}
		if err != nil {
			return nil, cmp.Or(ctx.Err(), fmt.Errorf("decomposer %s: %w", d.Name(), err))
		}
	}
	return ranked(candidates), nil
}

// pieceMaker prepares a piece for each worker while the caller goes on.
func pieceMaker(g *Graph) (wait func() []*piece) {
	pieces := make([]*piece, parallel.Workers())
	var making sync.WaitGroup
	making.Go(func() {
		up := upward(g.adj)
		for i := range pieces {
			pieces[i] = newPiece(g, up)
		}
	})
	return func() []*piece {
		making.Wait()
		return pieces
	}
}

// appendLabels labels the subgraphs on all cores. Its error is that of the
// first bad subgraph, however the work was shared out.
func appendLabels(ctx context.Context, candidates []Candidate, pieces []*piece, subgraphs []Subgraph, opts Options) ([]Candidate, error) {
	lb, tick := newLabeller(opts), opts.ticker("labelling", len(subgraphs))
	winners := make([]Candidate, len(subgraphs))
	err := parallel.Try(ctx, len(pieces), len(subgraphs), func(worker, i int) error {
		defer tick()
		labels, err := lb.labels(pieces[worker], subgraphs[i])
		if err != nil {
			return fmt.Errorf("subgraph %d: %w", i+1, err)
		}
		if len(labels) > 0 {
			winners[i] = labels[0].detached().Candidate
		}
		return nil
	})
	return append(candidates, slices.DeleteFunc(winners, func(c Candidate) bool { return c.Type == nil })...), err
}

// ranked sorts by falling benefit, stably. It sorts small keys, since a stable
// sort of the candidates themselves takes O(n log² n) moves.
func ranked(candidates []Candidate) []Candidate {
	type key struct {
		benefit float64
		place   int
	}
	keys := make([]key, len(candidates))
	for i, c := range candidates {
		keys[i] = key{c.Benefit, i}
	}
	slices.SortFunc(keys, func(a, b key) int { return cmp.Or(cmp.Compare(b.benefit, a.benefit), a.place-b.place) })
	sorted := make([]Candidate, len(keys))
	for i, k := range keys {
		sorted[i] = candidates[k.place]
	}
	return sorted
}
