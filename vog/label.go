package vog

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// LocalCost is what it takes to describe one subgraph, by itself, as one type.
type LocalCost struct {
	Candidate
	Bits float64 // naming the structure, and sending the edges that it does not give
}

// LocalCosts returns the cost of sub under each type that the method [Paper]
// tries for it and that fits. The first is its label, and the rest follow from
// the cheapest. Of opts it reads the vocabulary and TrueLocalCosts.
//
// The authors' local costs count both halves of the s by s matrix of a subgraph
// with e edges. Let W(x,c) = LN(2x) + H(c,2x), or 0 if x is 0, where x counts
// the pairs that a type has wrong and the edges that it leaves out. A type
// costs its naming, and:
//
//	fc          W(x, s²-s)
//	nc          log s² + H(s², 2e)
//	st, fb, ch  W(x, s²)
//	nb          W(x, s²) + log s² + H(ab, edges across), or nothing at all if x is 0
//	any other   W(x, s²), and log s² + H(2c, 2k) if it codes c cells with k edges exactly
//
// The benefit is W(e, s²) less the cost. An egonet is not tried as a core or a
// chain. Any other subgraph takes a type that gives it without error or exact
// cells if there is one, and is otherwise tried as a chain only if e < 0.75 s.
//
// With TrueLocalCosts the cheapest type always wins, and each costs its naming,
// LN(x) + H(s(s-1)/2 - c, x) if x is not 0, log c + H(c,k), and
// log C(n-r, s-r) if it holds only r of the nodes. The benefit is what the
// subgraph's cells add to the cost of the empty model, less the cost.
func LocalCosts(g *Graph, sub Subgraph, opts Options) ([]LocalCost, error) {
	if err := opts.Code.check(); err != nil {
		return nil, err
	}
	labels, err := newLabeller(opts).labels(newPiece(g, upward(g.adj)), sub)
	costs := make([]LocalCost, len(labels))
	for i, l := range labels {
		costs[i] = l.detached()
	}
	return costs, err
}

// label is a local cost whose parts may still share memory with the piece.
type label struct {
	LocalCost
	preferred bool // it wins over cheaper labels
}

func (l label) detached() LocalCost {
	if l.Type == FullClique || l.Type == NearClique {
		l.Parts = [][]int32{slices.Clone(l.Parts[0])}
	}
	return l.LocalCost
}

type labeller struct {
	types     []Type // ties go to the earlier
	trueCosts bool
}

func newLabeller(opts Options) labeller {
	byPrecedence := []Type{FullClique, NearClique, Star, FullCore, NearCore, Chain}
	place := func(t Type) int {
		if i := slices.Index(byPrecedence, t); i >= 0 {
			return i
		}
		return len(byPrecedence)
	}
	types := opts.Code.Types()
	slices.SortStableFunc(types, func(a, b Type) int { return place(a) - place(b) })
	return labeller{types, opts.TrueLocalCosts}
}

// labels loads sub into p and returns its labels, the winner first. A subgraph
// without an edge has none.
func (lb labeller) labels(p *piece, sub Subgraph) ([]label, error) {
	if len(sub.Nodes) == 0 {
		return nil, nil
	}
	if err := p.load(sub); err != nil || p.edges == 0 {
		return nil, err
	}
	labels := make([]label, 0, len(lb.types))
	unlabelled := lb.unlabelledBits(p)
	for _, t := range lb.types {
		if !lb.tries(t, p) {
			continue
		}
		f, err := p.fit(t)
		if err != nil {
			return nil, fmt.Errorf("type %q: %w", t.Code(), err)
		}
		if f.Parts == nil {
			continue
		}
		naming := sumTerms(t.Naming(p.whole.NumNodes(), f.Parts))
		if !(naming >= 0) || math.IsInf(naming, 0) {
			return nil, fmt.Errorf("type %q: Naming gave %v bits", t.Code(), naming)
		}
		bits := naming + lb.edgeBits(f, int64(len(p.nodes)))
		if lb.trueCosts {
			// Errors are sent within the piece, so the nodes that f leaves out need naming too.
			named := len(f.Nodes())
			bits += SubsetBits(p.whole.NumNodes()-named, len(p.nodes)-named)
		}
		labels = append(labels, label{
			LocalCost: LocalCost{Candidate{f.Structure, unlabelled - bits}, bits},
			preferred: !lb.trueCosts && !p.egonet && f.flawless(),
		})
	}
	slices.SortStableFunc(labels, func(a, b label) int { return cmp.Compare(a.Bits, b.Bits) })
	if i := slices.IndexFunc(labels, func(l label) bool { return l.preferred }); i > 0 {
		winner := labels[i]
		copy(labels[1:], labels[:i])
		labels[0] = winner
	}
	return labels, nil
}

func (lb labeller) tries(t Type, p *piece) bool {
	switch t {
	case FullCore, NearCore:
		return !p.egonet
	case Chain:
		size := int64(len(p.nodes))
		isPath := p.edges == size-1 && p.degree[p.hub] <= 2
		return !p.egonet && (lb.trueCosts || isPath || 4*p.edges < 3*size)
	}
	return true
}

// edgeBits is the local cost of f, on a piece of the given size, less its naming.
func (lb labeller) edgeBits(f fitted, size int64) float64 {
	if lb.trueCosts {
		return errorBits(code.Pairs(int(size))-f.exactCells, f.errors) + code.Near(f.exactCells, f.exactEdges)
	}
	square := size * size
	switch {
	case f.Type == FullClique:
		return errorBits(square-size, 2*f.errors)
	case f.Type == NearClique:
		return code.Near(square, 2*f.exactEdges)
	case f.exactCells == 0 || f.Type == NearCore && f.errors == 0:
		return errorBits(square, 2*f.errors)
	case f.Type == NearCore:
		return errorBits(square, 2*f.errors) + code.Log(square) + code.Prefix(f.exactCells, f.exactEdges)
	}
	return errorBits(square, 2*f.errors) + code.Log(square) + code.Prefix(2*f.exactCells, 2*f.exactEdges)
}

// unlabelledBits is the cost that a label's benefit is measured from.
func (lb labeller) unlabelledBits(p *piece) float64 {
	size := int64(len(p.nodes))
	if !lb.trueCosts {
		return errorBits(size*size, 2*p.edges)
	}
	// Counted once, the cells of a clique would be free in a matrix of their own.
	cells, edges := code.Pairs(p.whole.NumNodes()), int64(p.whole.NumEdges())
	return code.Prefix(cells, edges) - code.Prefix(cells-code.Pairs(int(size)), edges-p.edges)
}

func errorBits(cells, errors int64) float64 {
	if errors == 0 {
		return 0
	}
	return code.Universal(errors) + code.Prefix(cells, errors)
}
