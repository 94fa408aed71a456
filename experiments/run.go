package experiments

import (
	"cmp"
	"context"
	"fmt"
	"time"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

// Options are the settings of [Run] and [Reproduce].
type Options struct {
	// Store finds the graphs. The zero value has only Cavemen: see datasets.DefaultStore.
	Store datasets.Store
	// Seed fixes the search and the subgraphs for scaling.
	Seed uint64
	// Progress, if not nil, is told of the work as in vog.Options.
	Progress func(stage string, done, total int)
	// Finished, if not nil, is given each result once Reproduce has it.
	Finished func(*Result)
}

// progressOf returns a progress function that names the dataset in each stage.
func (o Options) progressOf(d datasets.Dataset) func(stage string, done, total int) {
	return func(stage string, done, total int) {
		if o.Progress != nil {
			o.Progress(d.Name+": "+stage, done, total)
		}
	}
}

// Run does the paper's experiments on one dataset, with the paper's settings: the
// four heuristics on one list of candidates, then the default search, and on WWW
// the runs for scaling. If the graph is not at hand, the error wraps
// datasets.ErrNotAvailable.
func Run(ctx context.Context, d datasets.Dataset, opts Options) (*Result, error) {
	g, file, err := opts.Store.Load(ctx, d)
	if err != nil {
		return nil, err
	}
	r := &Result{
		Dataset:  d.Name,
		Input:    Input{File: d.File, SHA256: file.SHA256, Nodes: g.NumNodes(), Edges: g.NumEdges()},
		Settings: Settings{MinSize: d.MinSize, MaxCandidates: d.MaxCandidates, Seed: opts.Seed},
		Platform: thisPlatform(),
	}
	progress := opts.progressOf(d)
	summaries, err := r.summarize(ctx, g, progress)
	if err == nil && d.Name == scalingDataset {
		r.Scaling, err = timeSubgraphs(ctx, g, scalingNodes, r.Settings, progress)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", d.Name, err)
	}
	r.figures = newFigureData(summaries)
	return r, nil
}

// summarize fills in the models, and returns the summary behind each.
func (r *Result) summarize(ctx context.Context, g *vog.Graph, progress func(string, int, int)) ([]*vog.Summary, error) {
	start := time.Now()
	candidates, err := vog.Candidates(ctx, g, vog.Options{MinSize: r.Settings.MinSize, Progress: progress})
	if err != nil {
		return nil, err
	}
	finding := time.Since(start)

	capped := candidates[:min(cmp.Or(r.Settings.MaxCandidates, len(candidates)), len(candidates))]
	slipping := vog.NewLedger(g, vog.Code{AsPublished: true})
	if err := vog.GreedyNForget().Select(ctx, slipping, capped); err != nil {
		return nil, err
	}
	r.GreedyAsPublished = slipping.Summary().Counts()

	var summaries []*vog.Summary
	for i, h := range []vog.Heuristic{vog.Plain(), vog.TopK(10), vog.TopK(100), vog.GreedyNForget()} {
		progress("selecting", i, search)
		offered := candidates
		if i == greedy {
			offered = capped
		}
		start = time.Now()
		ledger := vog.NewLedger(g, vog.Code{})
		if err := h.Select(ctx, ledger, offered); err != nil {
			return nil, err
		}
		summaries = append(summaries, ledger.Summary())
		if err := r.add(summaries[i], finding+time.Since(start)); err != nil {
			return nil, err
		}
	}

	start = time.Now()
	found, err := vog.Summarize(ctx, g, vog.Options{Seed: r.Settings.Seed, Progress: progress})
	// A search that was cut short must not be stored as the search's result.
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return nil, err
	}
	return append(summaries, found), r.add(found, time.Since(start))
}

// add appends the next model.
func (r *Result) add(s *vog.Summary, took time.Duration) error {
	asPublished, err := vog.Score(s.Graph, s.Model(), vog.Code{AsPublished: true})
	if err != nil {
		return err
	}
	r.EmptyBits = s.EmptyBits
	r.Models = append(r.Models, Model{
		Name:        modelNames[len(r.Models)],
		Cost:        Cost{s.Cost.Total, s.Cost.Unexplained},
		AsPublished: Cost{asPublished.Cost.Total, asPublished.Cost.Unexplained},
		Counts:      s.Counts(),
		Seconds:     took.Seconds(),
	})
	return nil
}
