package vog

import (
	"context"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// Step returns the heuristic "step" (Liu, Safavi, Shah and Koutra, ConDeNSe),
// which adds the candidate with the greatest saving until none saves anything.
// Of equal savings it takes the earlier candidate.
//
// It is exact. A saving changes with every step, but only through a few counts
// of cells, and these are taken again only for candidates that may share a cell
// with the one just added. Candidates with the same counts are priced as one.
func Step() Heuristic { return step{} }

type step struct{}

func (step) Name() string { return "step" }

func (step) Select(ctx context.Context, l *Ledger, candidates []Candidate) error {
	pool := offers{byTerms: map[terms]*offer{}, of: make([]*offer, len(candidates))}
	overlaps := newOverlaps(l, candidates)
	for stale := nodesBelow(len(candidates)); ; {
		for _, i := range stale {
			if err := ctx.Err(); err != nil {
				return err
			}
			e := l.effectOf(candidates[i].Structure, l.matrix.Count)
			pool.file(i, terms{e.typeIndex, e.bits, e.tally})
		}
		best, saves := pool.best(l)
		if err := ctx.Err(); err != nil || !saves {
			return err
		}
		l.Add(candidates[best].Structure)
		pool.withdraw(best)
		stale = slices.DeleteFunc(overlaps.with(best), func(i int32) bool { return pool.of[i] == nil })
	}
}

// terms is the part of an effect that a saving depends on.
type terms struct {
	typeIndex int
	bits      float64
	tally     code.Tally
}

// offer holds the candidates that have the same terms, in rising order.
type offer struct {
	terms
	candidates []int32
}

type offers struct {
	all     []*offer
	byTerms map[terms]*offer
	of      []*offer // by candidate; nil once it is taken
}

func (o *offers) file(candidate int32, t terms) {
	if was := o.of[candidate]; was != nil && was.terms == t {
		return
	}
	o.withdraw(candidate)
	to := o.byTerms[t]
	if to == nil {
		to = &offer{terms: t}
		o.byTerms[t], o.all = to, append(o.all, to)
	}
	at, _ := slices.BinarySearch(to.candidates, candidate)
	to.candidates, o.of[candidate] = slices.Insert(to.candidates, at, candidate), to
}

func (o *offers) withdraw(candidate int32) {
	from := o.of[candidate]
	if from == nil {
		return
	}
	o.of[candidate] = nil
	if at, _ := slices.BinarySearch(from.candidates, candidate); at == 0 {
		from.candidates = from.candidates[1:]
	} else {
		from.candidates = slices.Delete(from.candidates, at, at+1)
	}
	if len(from.candidates) == 0 {
		delete(o.byTerms, from.terms)
	}
}

// best returns the candidate that gives the lowest total, and whether that is
// below the present one.
func (o *offers) best(l *Ledger) (candidate int32, saves bool) {
	o.all = slices.DeleteFunc(o.all, func(f *offer) bool { return len(f.candidates) == 0 })
	modelBits := make([]float64, len(l.types)) // with one more structure of the type, less its own bits
	for i := range modelBits {
		modelBits[i] = l.cost(l.after(effect{typeIndex: i})).Model
	}
	errorCode, now, lowest := l.code.errorCode(), l.now.tally, l.Cost().Total
	for _, f := range o.all {
		covered, free := errorCode.Bits(code.Tally{
			Cells: now.Cells, Covered: now.Covered + f.tally.Covered, Exact: now.Exact + f.tally.Exact,
			Wrong: now.Wrong + f.tally.Wrong, Unexplained: now.Unexplained + f.tally.Unexplained,
		})
		total := modelBits[f.typeIndex] + f.bits + covered + free
		if total < lowest || total == lowest && saves && f.candidates[0] < candidate {
			candidate, saves, lowest = f.candidates[0], true, total
		}
	}
	return candidate, saves
}

// overlaps finds the candidates that may share a cell with a given one. Every
// cell of a structure has an end among its pivots: the smaller side of each
// region. So two structures share a cell only if each holds a pivot of the other.
type overlaps struct {
	candidates []Candidate
	pivots     [][]int32 // by candidate
	holding    [][]int32 // by node: the candidates that hold it
	pivoting   [][]int32 // by node: the candidates that have it as a pivot
	suspect    []int32   // by candidate: 1 + the last one of which it holds a pivot
}

func newOverlaps(l *Ledger, candidates []Candidate) overlaps {
	n := l.g.NumNodes()
	o := overlaps{candidates, make([][]int32, len(candidates)), make([][]int32, n), make([][]int32, n), make([]int32, len(candidates))}
	for i, c := range candidates {
		var pivots []int32
		for _, r := range c.Type.Regions(c.Parts) {
			if r.Shape == Across && len(r.B) < len(r.A) {
				r.A = r.B
			}
			pivots = append(pivots, r.A...)
		}
		slices.Sort(pivots)
		o.pivots[i] = slices.Compact(pivots)
		for _, v := range o.pivots[i] {
			o.pivoting[v] = append(o.pivoting[v], int32(i))
		}
		for _, v := range c.Nodes() {
			o.holding[v] = append(o.holding[v], int32(i))
		}
	}
	return o
}

func (o overlaps) with(candidate int32) []int32 {
	for _, v := range o.pivots[candidate] {
		for _, other := range o.holding[v] {
			o.suspect[other] = candidate + 1
		}
	}
	var found []int32
	for _, v := range o.candidates[candidate].Nodes() {
		for _, other := range o.pivoting[v] {
			if o.suspect[other] == candidate+1 {
				o.suspect[other] = 0
				found = append(found, other)
			}
		}
	}
	return found
}
