package search

import (
	"math"
	"slices"
)

// record is a rebuilding move with what it has gained and cost so far.
type record struct {
	try        func(id int32)
	gain, work float64
}

func (s *searcher) rebuildMoves() (moves []record) {
	if s.Moves.Rebuild {
		moves = append(moves, record{try: s.nestInside}, record{try: s.split}, record{try: s.wrap}, record{try: s.retype}, record{try: s.regrow})
	}
	if s.Moves.Merge {
		moves = append(moves, record{try: s.merge}, record{try: s.dissolve})
	}
	return moves
}

// rebuildAll tries random moves on the blocks, and gives more work to the moves that have gained more.
func (s *searcher) rebuildAll(until int64) {
	const sweeps = 8
	for range sweeps * min(len(s.records), 1) {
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
				if score := s.rng.ExpFloat64() * math.Sqrt(r.gain+100) / (r.work + 1e4); score > best {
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

// settle reshapes blocks that a move has upset, while it may still come to pay.
func (e *editor) settle(since mark, ids ...int32) {
	for range 4 {
		before := e.bits
		for _, id := range ids {
			e.reshape(id, 1, 0)
		}
		if gain := before - e.bits; gain < 1 || 2*gain < e.bits-since.bits {
			return
		}
	}
}

// byLinks returns the nodes of a side by falling number of edges that the block owns.
func (e *editor) byLinks(id int32, side int) []int32 {
	offers := e.ranked[:0]
	for _, v := range e.blocks[id].side[side] {
		links := 0
		for _, holder := range e.holder[e.g.Start[v]:e.g.Start[v+1]] {
			if holder == ^id {
				links++
			}
		}
		e.work += int64(e.g.Degree(v)/4 + 10)
		offers = append(offers, offer{node: v, score: float32(links) + e.rng.Float32()})
	}
	slices.SortFunc(offers, bestFirst)
	e.ranked = offers
	return nodesOf(offers)
}

func (e *editor) someOf(nodes []int32) []int32 {
	return nodes[:min(len(nodes), 1+int(float64(len(nodes))*(0.1+0.6*e.rng.Float64())))]
}

// nestInside puts a denser block on the best-linked nodes of a block.
func (e *editor) nestInside(id int32) {
	b := e.blocks[id]
	if b.cells-b.edges < 20 {
		return
	}
	since, sh := e.mark(), b.side
	switch side := e.rng.IntN(3); {
	case sh.isClique() && side == 0:
		nodes := e.byLinks(id, 0)
		hubs := e.someOf(e.someOf(nodes))
		sh = shape{hubs, nodes[len(hubs):]}
	case sh.isClique():
		sh[0] = e.someOf(e.byLinks(id, 0))
	case side == 2:
		sh = shape{e.someOf(e.byLinks(id, 0)), e.someOf(e.byLinks(id, 1))}
	default:
		sh[side] = e.someOf(e.byLinks(id, side))
	}
	e.settle(since, e.insert(sh), id)
}

// split starts a block from a poorly linked member and its neighbours in a
// block, which may be a group of their own that was swallowed.
func (e *editor) split(id int32) {
	b := e.blocks[id]
	if b.cells-b.edges < 10 {
		return
	}
	since, side := e.mark(), 0
	if !b.side.isClique() {
		side = e.rng.IntN(2)
	}
	members := e.byLinks(id, side)
	v := members[len(members)-1-e.rng.IntN(1+e.rng.IntN(len(members)))/2]
	var near []int32
	for slot := e.g.Start[v]; slot < e.g.Start[v+1]; slot++ {
		if e.holder[slot] == ^id {
			near = append(near, e.g.Adj[slot])
		}
	}
	sh := shape{{v}, near}
	if b.side.isClique() {
		sh = shape{append(near, v)}
	} else if d := e.bestRows(near, 0.8, 1); d.size() > 0 {
		sh = d.shape
	}
	e.settle(since, id, e.insert(sh))
}

// nearMisses returns up to count nodes outside the block with the dearest edges to the given ones.
func (e *editor) nearMisses(id int32, columns []int32, count int) []int32 {
	b := &e.blocks[id]
	e.look(columns, id, 0)
	e.mates.reset(slices.Concat(b.side[0], b.side[1]))
	p := float64(b.edges+1) / float64(b.cells+2) * (0.1 + 0.5*e.rng.Float64())
	t := e.termsAt(p, b.side.isClique())
	t.least = 0.3 * e.oneMore(len(columns))
	offers := slices.DeleteFunc(e.collect(t, 1), func(o offer) bool { return e.mates.has(o.node) })
	return nodesOf(offers[:min(count, len(offers))])
}

// wrap puts a looser block around or beside a block.
func (e *editor) wrap(id int32) {
	since, sh := e.mark(), e.blocks[id].side
	side := e.rng.IntN(2)
	columns := sh[side]
	if sh.isClique() {
		columns = sh[0]
	}
	more := e.nearMisses(id, columns, 2+int(float64(sh.size())*math.Exp2(4*e.rng.Float64()-1)))
	if len(more) < 2 {
		return
	}
	if sh.isClique() && side == 0 {
		sh = shape{slices.Concat(columns, more)}
	} else {
		sh = shape{columns, more}
	}
	e.settle(since, e.insert(sh), id)
}

// retype turns a core into a clique, or a clique into a core on its best-linked nodes.
func (e *editor) retype(id int32) {
	since, sh := e.mark(), e.blocks[id].side
	if sh.isClique() {
		nodes := e.byLinks(id, 0)
		hubs := e.someOf(nodes)
		sh = shape{hubs, nodes[len(hubs):]}
	} else {
		sh = shape{slices.Concat(sh[0], sh[1])}
	}
	e.remove(id)
	e.settle(since, e.insert(sh))
}

// regrow tears down a block, and maybe a like one, and grows new blocks from their nodes.
func (e *editor) regrow(id int32) {
	nodes := slices.Concat(e.blocks[id].side[0], e.blocks[id].side[1])
	if partner := e.partnerOf(id); partner >= 0 && e.rng.IntN(2) == 0 {
		nodes = slices.Concat(nodes, e.blocks[partner].side[0], e.blocks[partner].side[1])
		e.remove(partner)
	}
	e.remove(id)
	scale := 0.2 + 0.8*e.rng.Float64()
	var grown []int32
	for misses := 0; misses < 2 && len(grown) < 6; {
		var best draft
		for range 2 {
			if d := e.explore(nodes[e.rng.IntN(len(nodes))], scale, e.rng.Uint64()); d.yield() > best.yield() {
				best = d
			}
		}
		if fresh := e.adopt(best, 1, 2); fresh >= 0 {
			grown = append(grown, fresh)
		} else {
			misses++
		}
	}
	if len(grown) > 1 {
		e.settle(e.mark(), grown...)
	}
}
