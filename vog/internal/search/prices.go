package search

import (
	"math"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// prices stand in for the terms of the cost that tie all structures together:
// the error matrices and the list of types. Those terms are concave, so their
// tangents bound them from above, and a move that pays at these prices pays in
// full. They are renewed after every round.
type prices struct {
	tally  code.Tally // of the model at which they were taken
	counts [kinds]int

	freeEdge, freeHole float64 // a cell that no structure covers
	wrong, right       float64 // a cell that is said to be 0 or 1
	sidePair           float64 // what a pair within a side adds, overlaps allowed for
	kind               [kinds]float64
	star               []float64 // by number of spokes
}

// naming tabulates the costs that depend on n alone.
type naming struct {
	n            int
	logFactorial []float64
	universal    []float64
}

func newNaming(n int) naming {
	t := naming{n, make([]float64, n+1), make([]float64, n+1)}
	for k := 1; k <= n; k++ {
		t.logFactorial[k] = t.logFactorial[k-1] + math.Log2(float64(k))
		t.universal[k] = code.Universal(int64(k))
	}
	return t
}

// set returns LN(k) + log C(of,k).
func (t *naming) set(of, k int) float64 {
	return t.universal[k] + t.logFactorial[of] - t.logFactorial[k] - t.logFactorial[of-k]
}

// sides returns the cost of naming a core, or a clique if b is 0.
func (t *naming) sides(a, b int) float64 { return t.set(t.n, a) + t.set(t.n-a, b) }

// oneMore returns about what one more node adds to the cost of a set of k.
func (t *naming) oneMore(k int) float64 {
	return math.Log2(float64(max(t.n-k, 1)) / float64(k+1))
}

// cellPrices returns the code lengths of a one and of a zero. The prior keeps
// them finite, and near the true cost of a first one.
func cellPrices(cells, ones int64) (one, zero float64) {
	const prior = 1 / math.E
	p := (float64(ones) + prior) / (float64(cells) + 2*prior)
	return -math.Log2(p), -math.Log1p(-p) / math.Ln2
}

// reprice takes the tangents at a model with the given tally and counts by
// kind. An unexplained edge is priced markup bits higher than it is.
func (s *state) reprice(t code.Tally, counts [kinds]int, markup float64) {
	p := &s.prices
	p.tally, p.counts = t, counts
	p.freeEdge, p.freeHole = cellPrices(t.Cells-t.Covered, t.Unexplained)
	p.wrong, p.right = cellPrices(t.Covered-t.Exact, t.Wrong)
	if t.Covered == t.Exact {
		p.wrong, p.right = p.freeEdge, p.freeHole
	}
	if s.Errors.Unsplit {
		p.freeEdge, p.freeHole = cellPrices(t.Cells-t.Exact, t.Unexplained+t.Wrong)
		p.wrong, p.right = p.freeEdge, p.freeHole
	}
	p.freeEdge += markup
	pairs := int64(1)
	for _, b := range s.blocks {
		pairs += b.sidePairs()
	}
	p.sidePair = (p.right - p.freeHole) * min(1, float64(t.Covered-t.Exact+1)/float64(pairs))
	total := 0
	for _, count := range counts {
		total += count
	}
	for k, count := range counts {
		p.kind[k] = s.toll + math.Log2(float64(total+s.Types)/float64(count+1))
		if !s.Allowed[k] {
			p.kind[k] = math.Inf(1)
		}
	}
	hub := code.Log(int64(s.n)) + p.kind[Star]
	for k := range p.star {
		p.star[k] = math.Inf(1)
		if k >= 2 {
			p.star[k] = hub + s.set(s.n-1, k) + float64(k)*p.right
		}
	}
	s.bits = 0
	for v := range s.bundles {
		s.bundles[v].bits = 0
		s.addToBundle(int32(v), 0, 0)
	}
	for i := range s.blocks {
		s.blocks[i].bits = 0
		s.priceBlock(&s.blocks[i])
	}
}

// bundleBits returns the cost of a bundle with more edges, of which some lie
// inside a side. It is the cheapest of: all as errors; a star of those that are
// not inside; a star of all; and a star of all the node's neighbours, which is
// cheaper to name than a smaller one once it passes half of the graph.
func (p *prices) bundleBits(b *bundle, moreEdges, moreInside int32) float64 {
	edges, inside := b.edges+moreEdges, b.inside+moreInside
	bits := float64(edges-inside) * p.freeEdge
	if star := p.star[edges-inside]; star < bits {
		bits = star
	}
	bits += float64(inside) * p.wrong
	if star := p.star[edges]; star < bits {
		bits = star
	}
	if star := p.star[b.degree]; star < bits {
		bits = star
	}
	return bits
}

// cheapestKind returns the best type for a block like b with the given cells,
// and what it pays for that type and those cells, less what its holes would
// cost if they were free.
func (p *prices) cheapestKind(b *block, cells, edges int64) (Kind, float64) {
	full, near := FullCore, NearCore
	if b.side.isClique() {
		full, near = FullClique, NearClique
	}
	holes := float64(cells - edges)
	asFull := p.kind[full] + holes*(p.wrong-p.freeHole) + float64(edges)*p.right
	if b.neverNear {
		return full, asFull
	}
	asNear := p.kind[near] + code.Near(cells, edges) - holes*p.freeHole
	if b.mayBeFull && asFull < asNear {
		return full, asFull
	}
	return near, asNear
}

func (p *prices) cellBits(b *block, cells, edges int64) float64 {
	_, bits := p.cheapestKind(b, cells, edges)
	return bits
}

func (s *state) priceBlock(b *block) {
	s.bits -= b.bits
	b.bits = 0
	if !b.alive() {
		return
	}
	b.kind, b.cellBits = s.cheapestKind(b, b.cells, b.edges)
	b.bits = b.cellBits + s.sides(len(b.side[0]), len(b.side[1])) + float64(b.sidePairs())*s.sidePair
	s.bits += b.bits
	if b.kind.isFull() {
		b.edgeBits, b.holeBits = s.right, s.wrong
	} else {
		b.edgeBits, b.holeBits = cellPrices(b.cells, b.edges)
	}
}
