// Package search finds short descriptions by local search under the whole cost.
package search

import (
	"context"
	"fmt"
	"math"
	"os"
	"strconv"
	"strings"
	"time"

	"github.com/vogkit/vogkit/vog/internal/code"
	"github.com/vogkit/vogkit/vog/internal/csr"
	"github.com/vogkit/vogkit/vog/internal/parallel"
)

var params = func() (m [][2]string) {
	for _, kv := range strings.Fields(os.Getenv("PP")) {
		k, v, _ := strings.Cut(kv, "=")
		m = append(m, [2]string{k, v})
	}
	return
}()
var values = func() (f []float64) {
	for _, p := range params {
		x, _ := strconv.ParseFloat(p[1], 64)
		f = append(f, x)
	}
	return
}()

func P(name string, def float64) float64 {
	for i := range params {
		if params[i][0] == name {
			return values[i]
		}
	}
	return def
}

// Kind is one of the paper's six types. Each full kind is one below its near kind.
type Kind int

// The kinds, in the paper's order.
const (
	FullClique Kind = iota
	NearClique
	FullCore
	NearCore
	Star
	Chain
	kinds
)

// Structure is one entry of a model.
type Structure struct {
	Kind  Kind
	Parts [][]int32
}

// Moves says which kinds of move the search may make.
type Moves struct {
	Grow, Reshape, Rebuild, Merge, Reorder, Handover, Chain bool
}

// Config sets up a search.
type Config struct {
	Allowed [kinds]bool
	Types   int // the size of the vocabulary
	Errors  code.Errors
	Moves   Moves
	Effort  float64
	Seed    uint64
	Limit   int // the most structures, if positive
	// Score returns the true cost of a model, and the counts of cells behind it.
	Score    func([]Structure) (float64, code.Tally)
	Progress func(done, total int)
}

type searcher struct {
	*editor
	ctx      context.Context
	budget   int64
	scouts   []*scout
	leads    []lead // by node
	records  []record
	best     []Structure
	bestBits float64
	markup   float64
	empty    float64
	start    time.Time
}

// Run returns the cheapest model that it finds before its work is done or ctx is.
func Run(ctx context.Context, g *csr.Graph, c Config) []Structure {
	if g.M() == 0 {
		return nil
	}
	s := &searcher{editor: newEditor(newState(g, c), c.Seed), ctx: ctx, start: time.Now(), leads: make([]lead, g.N())}
	m := float64(g.M())
	s.budget = int64(min(c.Effort*(P("budget", 1200)*m+min(5000*m+2e7, 1.5e8)), 1e18))
	s.records = s.rebuildMoves()
	for range min(parallel.Workers(), 16) {
		s.scouts = append(s.scouts, newScout(s.state))
	}
	bits, tally := c.Score(nil)
	s.bestBits, s.empty = bits, bits
	s.reprice(tally, [kinds]int{}, 0)
	s.coverWithStars()
	s.restar(false)
	s.endRound("stars")
	s.build(int64(P("build", 0.45) * float64(s.budget)))
	s.refine()
	if P("v", 0) > 0 {
		for i, st := range s.records {
			fmt.Printf("  %d: %.2f%%/%.0f%%", i, 100*st.gain/s.empty, 100*st.work/float64(s.work))
		}
		fmt.Println()
	}
	return s.withChains(s.best)
}

func (s *searcher) stopped(until int64) bool { return s.work >= until || s.ctx.Err() != nil }

// build takes the blocks that save most for their cost first, in passes with a falling bar.
func (s *searcher) build(until int64) {
	passes := int(P("passes", 6))
	bar := P("bar", 5)
	for pass := 0; pass < passes && s.ctx.Err() == nil; pass++ {
		s.grow(bar, int(P("pass0", 0)), 0, s.work+(until-s.work)/int64(passes-pass))
		if float64(pass) >= P("mid", 99) {
			s.reshapeAll(0, s.budget)
		}
		s.restar(pass%2 == 1)
		s.endRound(fmt.Sprintf("grow %.2f", bar))
		bar = 1 + (bar-1)*P("fall", 0.45)
	}
}

// refine spends the rest of the work on all moves, while the heat falls to nothing.
func (s *searcher) refine() {
	from := s.work
	slice := max(s.budget-from, 0) / int64(P("rounds", 16))
	for round, idle := 0, 0; !s.stopped(s.budget) && idle < 3; round++ {
		left := max(0, 1-P("cool", 1.3)*float64(s.work-from)/float64(s.budget-from))
		before, began := s.bestBits, s.work
		s.reshapeAll(P("heat", 0)*left, s.budget)
		work := max(slice, int64(P("ratio", 2)*float64(s.work-began)))
		s.restar(round%3 == 0)
		s.grow(1, int(P("pass1", 1)), s.rng.Uint64(), min(s.budget, s.work+int64(P("gs", 0.3)*float64(work))))
		s.rebuildAll(min(s.budget, s.work+work/2))
		s.markup = P("markup", 0) * left
		s.endRound("round")
		if idle++; before-s.bestBits > 1e-5*before || left > 0 && len(s.liveBlocks()) > 0 && s.work-began > slice/4 {
			idle = 0
		}
	}
	s.markup = 0
	if s.ctx.Err() == nil {
		s.reshapeAll(0, s.budget+s.budget/8)
		s.restar(false)
		s.endRound("last")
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
		s.reshape(id, int(P("rp", 2)), heat)
		s.reconsider(id)
		s.commit()
	}
}

// record is a rebuilding move with what it has gained and cost so far.
type record struct {
	try        func(id int32) bool
	gain, work float64
}

func (s *searcher) rebuildMoves() (moves []record) {
	if s.Moves.Rebuild {
		moves = append(moves, record{try: s.nestInside}, record{try: s.wrap}, record{try: s.retype}, record{try: s.regrow})
	}
	if s.Moves.Merge {
		moves = append(moves, record{try: s.merge}, record{try: s.dissolve})
	}
	return moves
}

// rebuildAll tries random moves on the blocks, and gives more work to the moves that have gained more.
func (s *searcher) rebuildAll(until int64) {
	for range 8 * min(len(s.records), 1) {
		for _, id := range s.liveBlocks() {
			if s.stopped(until) {
				return
			}
			if !s.blocks[id].alive() {
				continue
			}
			move, best := &s.records[0], 0.0
			for i := range s.records {
				r := &s.records[i]
				if score := s.rng.ExpFloat64() * math.Pow(r.gain+100, P("pow", 0.5)) / (r.work + 1e4); score > best {
					move, best = r, score
				}
			}
			since, work := s.mark(), s.work
			move.try(id)
			s.keepIfBelow(since, 0)
			s.commit()
			move.gain += since.bits - s.bits
			move.work += float64(s.work - work)
		}
	}
}

// endRound keeps the model if it is the best yet, and renews the prices.
func (s *searcher) endRound(what string) {
	model := s.model()
	bits, tally := s.Score(model)
	if bits < s.bestBits {
		s.best, s.bestBits = model, bits
	}
	var counts [kinds]int
	for _, st := range model {
		counts[st.Kind]++
	}
	s.reprice(tally, counts, s.markup)
	s.Progress(int(1000*min(s.work, s.budget)/max(s.budget, 1)), 1000)
	if P("v", 0) > 1 {
		fmt.Printf("  %-10s %.2f %v u=%d w=%d free=%.1f wrong=%.1f toll=%.0f work=%dM %.1fs\n", what, 100*bits/s.empty, counts, tally.Unexplained, tally.Wrong, s.freeEdge, s.wrong, s.toll, s.work/1e6, time.Since(s.start).Seconds())
	}
}
