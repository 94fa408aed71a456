package vog

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// swap puts one structure in the place of others.
type swap struct {
	Structure
	replaced []int
	gain     float64 // an estimate
}

// withOtherTypes brings in the types that the search cannot grow. Each is
// fitted to the nodes of every structure found, alone and with their
// neighbours, and takes the place of the structures within it where that pays.
func withOtherTypes(ctx context.Context, g *Graph, opts Options, model []Structure, byPaper *Summary) ([]Structure, error) {
	others := slices.DeleteFunc(opts.Code.Types(), func(t Type) bool { return indexOfType(PaperTypes(), t) >= 0 })
	if len(others) == 0 || ctx.Err() != nil {
		return model, nil
	}
	var sets [][]int32
	for _, s := range model {
		nodes := s.Nodes()
		sets = append(sets, nodes)
		if around := withNeighbours(g, nodes); s.Type != Star && len(around) > len(nodes) {
			sets = append(sets, around)
		}
	}
	for _, e := range byPaper.Entries {
		if indexOfType(others, e.Type) >= 0 {
			sets = append(sets, e.Nodes())
		}
	}
	l := ledgerOf(g, opts.Code, model)
	swaps, err := proposeSwaps(ctx, l, others, sets)
	if err != nil {
		return nil, err
	}
	return applySwaps(ctx, l, swaps, opts.MaxStructures), nil
}

// withNeighbours returns the nodes and their neighbours, unless those are far more.
func withNeighbours(g *Graph, nodes []int32) []int32 {
	if g.adj.Volume(nodes) > 200*len(nodes) {
		return nil
	}
	around := slices.Clone(nodes)
	for _, v := range nodes {
		around = append(around, g.Neighbors(v)...)
	}
	slices.Sort(around)
	return slices.Compact(around)
}

func proposeSwaps(ctx context.Context, l *Ledger, types []Type, sets [][]int32) (swaps []swap, err error) {
	holding := map[int32][]int{}
	sizes := make([]int, len(l.entries))
	for i, e := range l.entries {
		for _, v := range e.Nodes() {
			holding[v] = append(holding[v], i)
			sizes[i]++
		}
	}
	for _, nodes := range sets {
		if ctx.Err() != nil {
			break
		}
		slices.Sort(nodes)
		sub := l.g.Induced(nodes)
		for _, t := range types {
			fit := Structure{t, t.Fit(sub)}
			if fit.Parts == nil {
				continue
			}
			if err := fit.Check(sub); err != nil {
				return nil, fmt.Errorf("type %s: Fit: %w", t.Code(), err)
			}
			alone := ledgerOf(sub, l.code, []Structure{fit})
			s := swap{Structure: Structure{t, make([][]int32, len(fit.Parts))}}
			shared := map[int]int{}
			for p, part := range fit.Parts {
				for _, v := range part {
					s.Parts[p] = append(s.Parts[p], nodes[v])
					for _, i := range holding[nodes[v]] {
						if shared[i]++; shared[i] == (4*sizes[i]+4)/5 {
							s.replaced = append(s.replaced, i)
						}
					}
				}
			}
			if s.gain = l.swapGain(s, alone); s.gain > 0 {
				swaps = append(swaps, s)
			}
		}
	}
	slices.SortStableFunc(swaps, func(a, b swap) int { return cmp.Compare(b.gain, a.gain) })
	return swaps, nil
}

// swapGain estimates the gain of a swap from the ledger of its structure alone.
func (l *Ledger) swapGain(s swap, alone *Ledger) float64 {
	tally, own := l.now.tally, alone.entries[0]
	errorBits := math.Log2(float64(tally.Cells) / float64(tally.Unexplained+1))
	gain := -sumTerms(s.Type.Naming(l.g.NumNodes(), s.Parts)) - code.Near(own.ExactCells, own.ExactEdges)
	edges := own.Edges
	for _, i := range s.replaced {
		gain += l.entries[i].Bits + 1
		edges -= l.entries[i].Edges
	}
	if edges > 0 { // only the edges that are unexplained now can be won
		edges = min(edges, tally.Unexplained-l.Try(s.Structure).Unexplained)
	}
	wrongBits := math.Log2(float64(tally.Covered-tally.Exact+own.Cells+2) / float64(tally.Wrong+alone.now.tally.Wrong+1))
	return gain + errorBits*float64(edges) - wrongBits*float64(alone.now.tally.Wrong)
}

// applySwaps makes the swaps that lower the true total. Since each check prices
// the whole model, it tries them in bulk, and halves a batch that fails.
func applySwaps(ctx context.Context, l *Ledger, swaps []swap, limit int) []Structure {
	original, best := l.model(), l
	var made []swap
	checks := 16 + 4_000_000/(l.g.NumEdges()+10_000)
	var try func(batch []swap)
	try = func(batch []swap) {
		if checks--; checks < 0 || len(batch) == 0 || ctx.Err() != nil {
			return
		}
		model, chosen := swapped(original, slices.Concat(made, batch))
		if len(chosen) == len(made) {
			return
		}
		if next := ledgerOf(l.g, l.code, model); next.Cost().Total < best.Cost().Total && (limit == 0 || len(model) <= limit) {
			best, made = next, chosen
		} else if len(batch) > 1 {
			try(batch[:len(batch)/2])
			try(batch[len(batch)/2:])
		}
	}
	try(swaps)
	return best.model()
}

// swapped makes, in order, each swap that replaces nothing replaced before.
func swapped(model []Structure, swaps []swap) (_ []Structure, chosen []swap) {
	model = slices.Clone(model)
	gone := map[int]bool{}
	var places []int
	for _, s := range swaps {
		if !slices.ContainsFunc(s.replaced, func(i int) bool { return gone[i] }) {
			for _, i := range s.replaced {
				gone[i] = true
			}
			model, chosen, places = append(model, s.Structure), append(chosen, s), append(places, s.replaced...)
		}
	}
	return omit(model, places), chosen
}
