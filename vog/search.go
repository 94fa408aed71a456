package vog

import (
	"context"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
	"github.com/vogkit/vogkit/vog/internal/parallel"
	"github.com/vogkit/vogkit/vog/internal/search"
)

// summarizeBySearch runs the search and, beside it, the paper's method, and
// tidies the cheaper of their models.
func summarizeBySearch(ctx context.Context, g *Graph, opts Options) (*Summary, error) {
	if opts.TimeLimit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, opts.TimeLimit)
		defer cancel()
	}
	searching, stop := context.WithCancel(ctx)
	defer stop()
	var found []Structure
	var byPaper *Summary
	var err error
	jobs := []func(){
		func() { found = typed(search.Run(searching, g.adj, searchConfig(g, opts))) },
		func() {
			quiet := opts
			quiet.Progress = nil
			if byPaper, err = summarizeByPaper(ctx, g, quiet); err != nil {
				stop()
			}
		},
	}
	// The jobs watch the context themselves, and must both start.
	_ = parallel.For(context.WithoutCancel(ctx), len(jobs), len(jobs), func(_, i int) { jobs[i]() })
	if err != nil && ctx.Err() == nil {
		return nil, err
	}
	opts.report("ordering", 0, 0)
	if found, err = withOtherTypes(ctx, g, opts, found, byPaper); err != nil {
		return nil, err
	}
	cutShort := ctx.Err() != nil
	l := finished(g, opts.Code, found, false)
	if byPaper != nil && byPaper.Cost.Total < l.Cost().Total {
		if l = finished(g, opts.Code, found, true); byPaper.Cost.Total < l.Cost().Total {
			l = finished(g, opts.Code, byPaper.Model(), true)
		}
	}
	s := l.Summary()
	s.Method, s.CutShort = Search, cutShort
	return s, nil
}

func searchConfig(g *Graph, opts Options) search.Config {
	allows := func(m Move) bool { return !slices.Contains(opts.Without, m) }
	c := search.Config{
		Types: len(opts.Code.Types()), Errors: opts.Code.errorCode(),
		Effort: opts.Effort, Seed: opts.Seed, Limit: opts.MaxStructures,
		Moves: search.Moves{
			Grow: allows(MoveGrow), Reshape: allows(MoveReshape), Rebuild: allows(MoveRebuild), Merge: allows(MoveMerge),
			Reorder: allows(MoveReorder), Handover: allows(MoveHandover), Chain: allows(MoveChain),
		},
		Progress: func(done, total int) { opts.report("searching", done, total) },
		Score: func(model []search.Structure) (float64, code.Tally) {
			l := ledgerOf(g, opts.Code, typed(model))
			return l.Cost().Total, l.now.tally
		},
	}
	if c.Effort == 0 {
		c.Effort = 1
	}
	for kind, t := range PaperTypes() {
		c.Allowed[kind] = indexOfType(opts.Code.Types(), t) >= 0
	}
	return c
}

func typed(found []search.Structure) []Structure {
	types := PaperTypes()
	model := make([]Structure, len(found))
	for i, s := range found {
		model[i] = Structure{types[s.Kind], s.Parts}
	}
	return model
}
