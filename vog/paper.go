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

// emptyModel stands for the heuristic where none beats the model of no structures.
const emptyModel = "empty"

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
		k, name = 0, emptyModel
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
	return ledgerOf(g, c, modelOf(entries)).summaryBy(heuristic)
}

func (l *Ledger) summaryBy(heuristic string) *Summary {
	s := l.Summary()
	s.Method, s.Heuristic = Paper, heuristic
	return s
}

func selectByEach(ctx context.Context, heuristics []Heuristic, g *Graph, candidates []Candidate, opts Options) ([]*Summary, error) {
	summaries, tick := make([]*Summary, len(heuristics)), opts.ticker("selecting", len(heuristics))
	return summaries, parallel.Try(ctx, parallel.Workers(), len(heuristics), func(_, i int) (err error) {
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
	if err := checkChoice(h, l); err != nil {
		return nil, err
	}
	if most := opts.MaxStructures; most > 0 && len(l.entries) > most {
		return modelBy(h.Name(), l.entries[:most], g, opts.Code), nil
	}
	return l.summaryBy(h.Name()), nil
}

// checkChoice checks the structures that a user's heuristic has added, since
// they need not be among the candidates.
func checkChoice(h Heuristic, l *Ledger) error {
	switch h.(type) {
	case plain, topK, greedy, step:
		return nil
	}
	for i, e := range l.entries {
		if err := e.Check(l.g); err != nil {
			return fmt.Errorf("structure %d: %w", i+1, err)
		}
	}
	return nil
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
