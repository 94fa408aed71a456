package vog

import (
	"context"

	"gonum.org/v1/gonum/graph"
)

// Summarize returns a short description of g, which is read as by [FromGonum].
//
// If ctx is cancelled, the method [Search] returns the best summary so far,
// marked as cut short, and the method [Paper] returns the context's error.
func Summarize(ctx context.Context, g graph.Graph, opts Options) (*Summary, error) {
	if err := opts.check(); err != nil {
		return nil, err
	}
	own, err := FromGonum(g)
	if err != nil {
		return nil, err
	}
	if opts.Method == Paper {
		return summarizeByPaper(ctx, own, opts)
	}
	return summarizeBySearch(ctx, own, opts)
}
