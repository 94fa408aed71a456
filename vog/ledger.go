package vog

import (
	"fmt"
	"maps"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/cells"
	"github.com/vogkit/vogkit/vog/internal/code"
)

// Ledger prices a model while it grows. A step takes time that follows the
// degrees of the structure's nodes and its overlaps, not the size of the graph
// or of the model. A Ledger is not safe for concurrent use.
//
// Its methods take only structures that pass [Structure.Check] and whose type
// is in the vocabulary. [Score] checks both.
type Ledger struct {
	g       *Graph
	code    Code
	types   []Type
	matrix  *cells.Matrix
	empty   float64
	now     account
	entries []Entry
}

// account is all that a cost depends on.
type account struct {
	counts        []int // by place in the vocabulary
	structureBits float64
	tally         code.Tally
}

// NewLedger returns the ledger of the empty model of g.
func NewLedger(g *Graph, c Code) *Ledger {
	l := &Ledger{g: g, code: c, types: c.Types(), matrix: cells.New(g.adj)}
	l.now = account{
		counts: make([]int, len(l.types)),
		tally:  code.Tally{Cells: code.Pairs(g.NumNodes()), Unexplained: int64(g.NumEdges())},
	}
	l.empty = l.Cost().Total
	return l
}

func ledgerOf(g *Graph, c Code, model []Structure) *Ledger {
	l := NewLedger(g, c)
	l.entries = slices.Grow(l.entries, len(model))
	for _, s := range model {
		l.Add(s)
	}
	return l
}

func (l *Ledger) model() []Structure { return modelOf(l.entries) }

// Cost returns the cost of the model so far.
func (l *Ledger) Cost() Cost { return l.cost(l.now) }

// Try returns what the cost would be if s were added.
func (l *Ledger) Try(s Structure) Cost {
	return l.cost(l.after(l.effectOf(s, l.matrix.Count)))
}

// Add appends s to the model.
func (l *Ledger) Add(s Structure) {
	l.add(s, func(r cells.Region) []cells.Count { return l.matrix.Raise(r, len(l.entries)) })
}

func (l *Ledger) add(s Structure, raise func(cells.Region) []cells.Count) {
	before := l.Cost().Total
	e := l.effectOf(s, raise)
	l.now = l.after(e)
	total := l.Cost().Total
	l.entries = append(l.entries, Entry{
		Structure: s, Bits: e.bits, Saved: before - total, Total: total,
		Cells: e.cells, Edges: e.edges, ExactCells: e.tally.Exact, ExactEdges: e.exactEdges,
	})
}

// Summary returns the model so far, with its cost.
func (l *Ledger) Summary() *Summary {
	return &Summary{Graph: l.g, Code: l.code, Entries: slices.Clone(l.entries), EmptyBits: l.empty, Cost: l.Cost()}
}

func (l *Ledger) cost(a account) Cost {
	number, types := code.Header(a.counts)
	if l.code.AsPublished {
		types = -types
	}
	covered, free := l.code.errorCode().Bits(a.tally)
	c := Cost{
		Model: number + types + a.structureBits, Error: covered + free,
		Covered: a.tally.Covered, Exact: a.tally.Exact, Wrong: a.tally.Wrong, Unexplained: a.tally.Unexplained,
	}
	c.Total = c.Model + c.Error
	return c
}

// effect is what one structure changes in an account.
type effect struct {
	typeIndex    int
	bits         float64
	tally        code.Tally
	exactEdges   int64
	cells, edges int64 // in its Present and Exact regions
}

func (l *Ledger) after(e effect) account { return l.now.plus(e, 1) }

// plus adds an effect to the account, or takes it away if sign is -1.
func (a account) plus(e effect, sign int) account {
	a.counts = slices.Clone(a.counts)
	a.counts[e.typeIndex] += sign
	a.structureBits += float64(sign) * e.bits
	a.tally.Covered += int64(sign) * e.tally.Covered
	a.tally.Exact += int64(sign) * e.tally.Exact
	a.tally.Wrong += int64(sign) * e.tally.Wrong
	a.tally.Unexplained += int64(sign) * e.tally.Unexplained
	return a
}

// effectOf prices s as the next structure. count gives the levels under each region.
func (l *Ledger) effectOf(s Structure, count func(cells.Region) []cells.Count) effect {
	return l.effectAt(len(l.entries), s, count)
}

func (l *Ledger) effectAt(place int, s Structure, count func(cells.Region) []cells.Count) effect {
	e := effect{typeIndex: indexOfType(l.types, s.Type)}
	if e.typeIndex < 0 {
		panic(fmt.Sprintf("vog: type %q is not in the vocabulary", s.Type.Code()))
	}
	naming, regions := l.code.describe(s, l.g.NumNodes())
	for _, r := range regions {
		level := cells.Level(r.Claim)
		if r.Claim == Exact {
			level = cells.ExactFor(place)
		}
		switch {
		case r.Claim == Free:
		case r.Shape == Within && len(r.A) > 1:
			e.raise(count(cells.Region{A: r.A, Level: level}), level)
		case r.Shape == Across && len(r.B) > 0:
			e.raise(count(cells.Region{A: r.A, B: r.B, Level: level}), level)
		case r.Shape == Along:
			for i := 1; i < len(r.A); i++ {
				e.raise(count(cells.Region{A: r.A[i-1 : i], B: r.A[i : i+1], Level: level}), level)
			}
		}
	}
	e.bits = sumTerms(naming) + code.Near(e.tally.Exact, e.exactEdges)
	return e
}

// describe returns the cost of naming s and what it says of cells.
func (c Code) describe(s Structure, n int) ([]Term, []Region) {
	naming, regions := s.Type.Naming(n, s.Parts), s.Type.Regions(s.Parts)
	if c.AsPublished && s.Type == NearCore {
		return naming[:2], regions[:2]
	}
	return naming, regions
}

// raise accounts for lifting the counted cells to a level. Cells that are
// exact already stay with the structure that made them so.
func (e *effect) raise(counts []cells.Count, level cells.Level) {
	for _, c := range counts {
		if level >= cells.One {
			e.cells += c.Cells
			e.edges += c.Edges
		}
		if c.Level >= level || c.Level > cells.One {
			continue
		}
		switch c.Level {
		case cells.Free:
			e.tally.Covered += c.Cells
			e.tally.Unexplained -= c.Edges
		case cells.Zero:
			e.tally.Wrong -= c.Edges
		case cells.One:
			e.tally.Wrong -= c.Cells - c.Edges
		}
		switch level {
		case cells.Zero:
			e.tally.Wrong += c.Edges
		case cells.One:
			e.tally.Wrong += c.Cells - c.Edges
		default:
			e.tally.Exact += c.Cells
			e.exactEdges += c.Edges
		}
	}
}

// without returns the cost of the model less the structure at the given place.
func (l *Ledger) without(place int) Cost { return l.cost(l.accountWithout(place)) }

// retyped returns the cost of the model if the clique or core at the given place
// went from near to full, or from full to near, and moved to the end.
func (l *Ledger) retyped(place int) Cost {
	s := l.entries[place].Structure
	e := l.effectOf(Structure{siblingOf(s.Type), s.Parts}, func(r cells.Region) []cells.Count {
		switch { // leave out the level that it has now
		case r.Level == cells.One:
			r.Level = cells.ExactFor(place)
		case r.Level > cells.One:
			r.Level = cells.One
		}
		return l.matrix.CountWithout(r, place)
	})
	return l.cost(l.accountWithout(place).plus(e, 1))
}

// accountWithout passes the cells that a structure made exact to the next near structure that holds them.
func (l *Ledger) accountWithout(place int) account {
	own := cells.ExactFor(place)
	inherited := map[int]cells.Count{}
	e := l.effectAt(place, l.entries[place].Structure, func(r cells.Region) []cells.Count {
		counts := l.matrix.CountWithout(r, place)
		for _, c := range counts {
			if r.Level == own && c.Level > cells.One && c.Level < own {
				sum := inherited[c.Level.Structure()]
				inherited[c.Level.Structure()] = cells.Count{Cells: sum.Cells + c.Cells, Edges: sum.Edges + c.Edges}
			}
		}
		return counts
	})
	e.bits = l.entries[place].Bits
	for _, heir := range slices.Sorted(maps.Keys(inherited)) {
		was, more := l.entries[heir], inherited[heir]
		e.bits -= code.Near(was.ExactCells+more.Cells, was.ExactEdges+more.Edges) - code.Near(was.ExactCells, was.ExactEdges)
	}
	return l.now.plus(e, -1)
}
