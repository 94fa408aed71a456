package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/parallel"
)

const (
	// nearMiss is the share of the bar at which a draft is worth an exact price.
	nearMiss    = 0.9
	widestBatch = 128
)

// lead is what is known of the blocks around a node.
type lead struct {
	yield  float32 // of the last draft grown from it
	misses uint8   // drafts in a row that came to nothing
}

// seeds returns the nodes worth growing from, those with the dearest edges first.
func (s *searcher) seeds(bar float64) []int32 {
	var offers []offer
	for v := range int32(s.n) {
		l := s.leads[v]
		if s.g.Degree(v) < 2 {
			continue
		}
		var worth float32
		for slot := s.g.Start[v]; slot < s.g.Start[v+1]; slot++ {
			if holder := s.holder[slot]; holder >= 0 {
				worth += s.perEdge[holder]
			}
		}
		if worth == 0 {
			continue
		}
		// The mean price of its edges says how much there is to win, and their sum a little.
		score := math.Pow(float64(worth), 1.3) / float64(s.g.Degree(v)) / float64(1+int(l.misses))
		if outlook := float64(l.yield) / (nearMiss * bar); outlook >= 1 {
			score *= outlook
		} else if outlook > 0 {
			score *= 0.3 * math.Pow(outlook, 7)
		}
		offers = append(offers, offer{node: v, score: float32(score)})
	}
	slices.SortFunc(offers, bestFirst)
	s.work += int64(len(s.holder) + 10*len(offers))
	return nodesOf(offers)
}

// grow adds blocks whose cells now cost about bar times what they will. Drafts
// are grown on all cores, in batches whose size does not depend on the cores,
// and are then priced exactly, one by one.
func (s *searcher) grow(bar float64, salt uint64, work int64) {
	if !s.Moves.Grow || !s.allows(true) && !s.allows(false) {
		return
	}
	type attempt struct {
		seed int32
		draft
	}
	var batch []attempt
	seeds := s.seeds(bar)
	until := s.work + work
	for size := 2; len(seeds)+len(batch) > 0 && !s.stopped(until); size = min(size+1, widestBatch) {
		for len(batch) < size && len(seeds) > 0 {
			batch, seeds = append(batch, attempt{seed: seeds[0]}), seeds[1:]
		}
		if parallel.For(s.ctx, len(s.scouts), len(batch), func(worker, i int) {
			batch[i].draft = s.scouts[worker].explore(batch[i].seed, 1/bar, salt)
		}) != nil {
			return
		}
		var work int64
		for _, c := range s.scouts {
			work, c.work = work+c.work, 0
		}
		s.work += work / 2 // shared work takes less time
		slices.SortStableFunc(batch, func(a, b attempt) int { return cmp.Compare(b.yield(), a.yield()) })
		batch = slices.DeleteFunc(batch, func(a attempt) bool {
			l := &s.leads[a.seed]
			l.yield = max(float32(a.yield()), 0.1)
			if s.adopt(a.draft, bar, 1) >= 0 {
				s.commit()
				l.misses = 0
				return false // its seed may have more to give
			}
			if a.yield() >= bar || bar == 1 {
				l.misses = min(l.misses+1, 200)
			}
			return true
		})
	}
}

// adopt adds a draft if it clears the bar after some passes of reshaping, and returns its id or -1.
func (e *editor) adopt(d draft, bar float64, passes int) int32 {
	if d.yield() < bar*nearMiss || d.worth-d.bits < e.toll/2-20 {
		return -1
	}
	since := e.mark()
	id := e.insert(d.shape)
	if id < 0 {
		return -1
	}
	if e.bits-since.bits < 0.3*e.blocks[id].bits { // no reshaping mends a greater loss
		e.reshape(id, passes, 0)
	}
	if !e.keepIfBelow(since, -0.7*(bar-1)*max(e.blocks[id].bits-e.toll, 0)) {
		return -1
	}
	return id
}
