package vog

import "context"

func summarizeByPaper(ctx context.Context, g *Graph, opts Options) (*Summary, error) {
	return NewLedger(g, opts.Code).Summary(), ctx.Err()
}
