// Package search finds short descriptions by local search under the whole cost.
//
// Every edge has one holder: a block (a clique or a core), or one of its ends,
// whose edges become a star if that pays. So every edge has a price, and a move
// is priced from the rows that it touches. The search builds blocks greedily,
// the most economical first, and then anneals them.
//
// It counts its steps, and stops at a budget that follows the edges. That
// makes the time linear and the result independent of the machine's speed.
package search

import (
	"context"
	"math"

	"github.com/vogkit/vogkit/vog/internal/code"
	"github.com/vogkit/vogkit/vog/internal/csr"
	"github.com/vogkit/vogkit/vog/internal/parallel"
)

type searcher struct {
	*editor
	ctx       context.Context
	budget    int64
	scouts    []*scout
	leads     []lead // by node
	records   []record
	best      []Structure
	bestBits  float64
	bestTally code.Tally
}

// budgetFor gives small graphs more steps for each edge, as they are quick
// anyway, and large ones fewer, as each step waits longer for memory.
func budgetFor(edges int, effort float64) int64 {
	m := float64(edges)
	perEdge := 720 / math.Cbrt(max(1, m/1e6))
	return int64(min(effort*(perEdge*m+min(7000*m+2e6, 1.3e8)), 1e18))
}

// Run returns the cheapest model that it finds before its work is done or ctx is.
func Run(ctx context.Context, g *csr.Graph, c Config) []Structure {
	if g.M() == 0 {
		return nil
	}
	s := newSearcher(ctx, g, c)
	s.coverWithStars()
	s.restar(false)
	s.endRound(0)
	s.build()
	s.anneal()
	return s.bestWithChains()
}

func newSearcher(ctx context.Context, g *csr.Graph, c Config) *searcher {
	const mostScouts = 16 // each has memory for every node
	s := &searcher{editor: newEditor(newState(g, c), c.Seed), ctx: ctx, budget: budgetFor(g.M(), c.Effort), leads: make([]lead, g.N())}
	s.records = s.rebuildMoves()
	for range min(parallel.Workers(), mostScouts) {
		s.scouts = append(s.scouts, newScout(s.state))
	}
	bits, tally := c.Score(nil)
	s.bestBits, s.bestTally = bits, tally
	s.reprice(tally, [kinds]int{}, 0)
	return s
}

func (s *searcher) stopped(until int64) bool { return s.work >= until || s.ctx.Err() != nil }

// build takes blocks in passes with a falling bar, so that loose blocks do not
// swallow the tight ones. Growing gets a quarter of the work.
func (s *searcher) build() {
	bars := []float64{3.5, 1.9, 1.3, 1.1}
	for pass, bar := range bars {
		s.grow(bar, 0, s.budget/4/int64(len(bars)))
		if s.ctx.Err() == nil {
			s.restar(pass%2 == 1)
		}
		if s.endRound(0); s.ctx.Err() != nil {
			return
		}
	}
}

// anneal spends the rest of the work on all moves. At first, single nodes may
// move at a loss, and unexplained edges are priced too high, which brings in
// structures that only pay together. Both fade out before the end.
func (s *searcher) anneal() {
	const (
		firstHeat   = 2.5 // bits
		firstMarkup = 1.0 // bits an edge
		cooling     = 1.2 // the heat is gone when 1/cooling of the work is
		rounds      = 32  // on a graph that leaves time for so many
	)
	from := s.work
	for round, barren := 0, 0; !s.stopped(s.budget) && barren < 3; round++ {
		warmth := max(0, 1-cooling*float64(s.work-from)/float64(s.budget-from))
		before, began := s.bestBits, s.work
		s.reshapeAll(firstHeat*warmth, s.budget)
		work := max((s.budget-from)/rounds, s.work-began)
		if s.ctx.Err() == nil {
			s.restar(round%3 == 0)
		}
		s.grow(1, s.rng.Uint64(), min(s.budget-s.work, work/10*3))
		s.rebuildAll(min(s.budget, s.work+work/2))
		s.endRound(firstMarkup * warmth)
		if barren++; s.bestBits < before || len(s.spare) < len(s.blocks) {
			barren = 0
		}
	}
	if s.ctx.Err() == nil {
		s.reprice(s.tally, s.counts, 0)
		s.reshapeAll(0, s.budget+s.budget/8)
		s.restar(false)
		s.endRound(0)
	}
}

// liveBlocks returns the blocks in random order.
func (s *searcher) liveBlocks() []int32 {
	var ids []int32
	for id := range s.blocks {
		if s.blocks[id].alive() {
			ids = append(ids, int32(id))
		}
	}
	s.rng.Shuffle(len(ids), func(i, j int) { ids[i], ids[j] = ids[j], ids[i] })
	return ids
}

func (s *searcher) reshapeAll(heat float64, until int64) {
	for _, id := range s.liveBlocks() {
		if s.stopped(until) {
			return
		}
		s.reshape(id, 2, heat)
		s.reconsider(id)
		s.commit()
	}
}

// endRound keeps the model if it is the best yet, and renews the prices.
func (s *searcher) endRound(markup float64) {
	model := s.model()
	bits, tally := s.Score(model)
	if bits < s.bestBits {
		s.best, s.bestBits, s.bestTally = model, bits, tally
	}
	s.reprice(tally, countKinds(model), markup)
	s.work += int64(10*s.g.M() + 2*s.n + 2000)
	s.Progress(int(1000*float64(min(s.work, s.budget))/float64(max(s.budget, 1))), 1000)
}
