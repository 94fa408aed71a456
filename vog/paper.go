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
	err := forEach(ctx, len(pieces), len(subgraphs), func(worker, i int) error {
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

// summarizeByPaper gives the candidates to each heuristic and returns the
// cheapest model; of equal ones, the first.
func summarizeByPaper(ctx context.Context, g *Graph, opts Options) (*Summary, error) {
	if slices.Contains(opts.Heuristics, nil) {
		return nil, errors.New("a heuristic is nil")
	}
	candidates, err := Candidates(ctx, g, opts)
	if err != nil {
		return nil, err
	}
	if len(opts.Heuristics) > 0 {
		summaries, err := selectByEach(ctx, opts.Heuristics, g, candidates, opts)
		if err != nil {
			return nil, err
		}
		return cheapest(summaries), nil
	}
	summaries, err := selectByEach(ctx, []Heuristic{Plain(), GreedyNForget()}, g, candidates, opts)
	if err != nil {
		return nil, err
	}
	// The empty model, Top10 and Top100 are beginnings of Plain, which has their totals.
	best, all := cheapest(summaries), summaries[0]
	k, name, lowest := -1, "", best.Cost.Total
	for _, top := range []topK{{10}, {100}} {
		if top.k < len(all.Entries) && all.Entries[top.k-1].Total < lowest {
			k, name, lowest = top.k, top.Name(), all.Entries[top.k-1].Total
		}
	}
	if all.EmptyBits <= lowest {
		k, name = 0, "empty"
	}
	if k < 0 {
		return best, nil
	}
	return modelBy(name, all.Entries[:k], g, opts.Code), nil
}

func cheapest(summaries []*Summary) *Summary {
	return slices.MinFunc(summaries, func(a, b *Summary) int { return cmp.Compare(a.Cost.Total, b.Cost.Total) })
}

// modelBy returns the summary of entries that the named heuristic chose.
func modelBy(heuristic string, entries []Entry, g *Graph, c Code) *Summary {
	l := NewLedger(g, c)
	for _, e := range entries {
		l.Add(e.Structure)
	}
	return l.summaryBy(heuristic)
}

func (l *Ledger) summaryBy(heuristic string) *Summary {
	s := l.Summary()
	s.Method, s.Heuristic = Paper, heuristic
	return s
}

func selectByEach(ctx context.Context, heuristics []Heuristic, g *Graph, candidates []Candidate, opts Options) ([]*Summary, error) {
	summaries, tick := make([]*Summary, len(heuristics)), opts.ticker("selecting", len(heuristics))
	return summaries, forEach(ctx, parallel.Workers(), len(heuristics), func(_, i int) (err error) {
		defer tick()
		if summaries[i], err = selectBy(ctx, heuristics[i], g, candidates, opts); err != nil {
			return fmt.Errorf("heuristic %s: %w", heuristics[i].Name(), err)
		}
		return nil
	})
}

// selectBy runs one heuristic within the limits of opts.
func selectBy(ctx context.Context, h Heuristic, g *Graph, candidates []Candidate, opts Options) (*Summary, error) {
	limit := opts.MaxCandidates
	switch h.(type) {
	case plain, topK:
		limit = opts.MaxStructures
	}
	if limit > 0 {
		candidates = candidates[:min(limit, len(candidates))]
	}
	l := NewLedger(g, opts.Code)
	if err := h.Select(ctx, l, slices.Clip(candidates)); err != nil {
		return nil, err
	}
	if most := opts.MaxStructures; most > 0 && len(l.entries) > most {
		return modelBy(h.Name(), l.entries[:most], g, opts.Code), nil
	}
	return l.summaryBy(h.Name()), nil
}

// forEach runs jobs as parallel.For does, and starts no more after one fails.
// It returns the context's error, or else that of the first job that failed.
func forEach(ctx context.Context, workers, n int, job func(worker, i int) error) error {
	var (
		mutex    sync.Mutex
		failedAt = n
		failure  error
	)
	_ = parallel.For(ctx, workers, n, func(worker, i int) { // its error is the context's
		mutex.Lock()
		skip := i > failedAt
		mutex.Unlock()
		if skip {
			return
		}
		if err := job(worker, i); err != nil {
			mutex.Lock()
			defer mutex.Unlock()
			if i < failedAt {
				failedAt, failure = i, err
			}
		}
	})
	return cmp.Or(ctx.Err(), failure)
}

// ticker announces a stage, and returns a function for any goroutine to call
// after each of its steps. About one call in a hundredth of them is reported.
func (o Options) ticker(stage string, total int) (tick func()) {
	if o.Progress == nil {
		return func() {}
	}
	o.report(stage, 0, total)
	var mutex sync.Mutex
	done := 0
	return func() {
		mutex.Lock()
		defer mutex.Unlock()
		if done++; done%(total/100+1) == 0 || done == total {
			o.report(stage, done, total)
		}
	}
}
