package search

import (
	"math"
	"slices"
)

// estimateError is how many bits an estimate may miss by before a move is lost.
const estimateError = 2

// reshape moves nodes out of and into a block, each for its exact gain, for at
// most the given number of passes. A move that loses x bits is taken with
// probability 2^(-x/heat).
func (e *editor) reshape(id int32, passes int, heat float64) {
	if id < 0 || !e.blocks[id].alive() || !e.Moves.Reshape {
		return
	}
	for range passes {
		before := e.bits
		e.reshapeSide(id, 0, heat)
		if !e.blocks[id].side.isClique() {
			e.reshapeSide(id, 1, heat)
		}
		if before-e.bits < 1+e.blocks[id].bits/1000 {
			return
		}
	}
}

func (e *editor) allowance(heat float64) float64 {
	if heat == 0 {
		return 0
	}
	return heat * e.rng.ExpFloat64() / math.Ln2
}

func (e *editor) reshapeSide(id int32, side int, heat float64) {
	b := e.edit(id)
	clique, members := b.side.isClique(), b.side[side]
	group, least := &e.mates, 1
	if clique {
		group, least = &e.nodeSet, 3
		e.look(members, id, 16+len(members)/2)
	} else {
		e.look(b.side[1-side], id, 0)
		e.mates.reset(members)
	}
	place := seatIn(id, side, clique)
	slack := estimateError + 3*heat
	offers := e.collect(terms{b.rank, b.edgeBits, b.holeBits, e.oneMore(len(members)) - slack}, 1)

	// Until the end, the side has only the right length, which is all that prices read.
	b.side[side] = make([]int32, len(members), len(members)+len(offers))
	for _, v := range members {
		if len(b.side[side]) > least && b.side.size() > 3 && e.tryLeave(id, side, v, e.allowance(heat)) {
			e.stand(v, place)
			if clique {
				e.dropColumn(v)
			} else {
				e.mates.place[v] = 0
			}
		}
	}
	refusals := 0
	for _, o := range offers {
		if refusals > 8+len(members)/8 || clique && e.isFull() {
			break
		}
		if group.has(o.node) {
			continue
		}
		if !e.tryJoin(id, side, o.node, e.allowance(heat)) {
			refusals++
			continue
		}
		e.sit(o.node, place)
		if refusals = 0; clique {
			e.addColumn(o.node)
		} else {
			e.mates.add(o.node)
		}
	}
	nodes := b.side[side][:0]
	for i, v := range group.nodes {
		if group.place[v] == int32(i+1) {
			nodes = append(nodes, v)
		}
	}
	b.side[side] = slices.Clip(nodes)
}

func (e *editor) resize(id int32, side, by int) {
	b := e.edit(id)
	b.side[side] = b.side[side][:len(b.side[side])+by]
}

func (e *editor) tryJoin(id int32, side int, v int32, allowance float64) bool {
	e.owned = e.owned[:0]
	shares, free := e.splitRow(v, &e.owned)
	if e.rowGain(id, side, v, shares, free, -1) < -allowance-estimateError {
		return false
	}
	since := e.mark()
	e.resize(id, side, 1)
	e.take(id, shares, free, e.owned)
	if !e.blocks[id].side.isClique() {
		e.markMates(v, 1)
	}
	return e.keepIfBelow(since, allowance)
}

func (e *editor) tryLeave(id int32, side int, v int32, allowance float64) bool {
	e.owned = e.owned[:0]
	shares, free := e.splitRow(v, &e.owned)
	if e.rowGain(id, side, v, shares, free, 1) > allowance+estimateError {
		return false
	}
	since := e.mark()
	if !e.blocks[id].side.isClique() {
		e.markMates(v, -1)
	}
	e.resize(id, side, -1)
	e.give(id, shares, free, e.owned)
	return e.keepIfBelow(since, allowance)
}

// rowGain estimates, without changing anything, what the block gains by having
// the row just split. direction is 1 if it has the row now, and -1 if not.
func (e *editor) rowGain(id int32, side int, v int32, shares []share, own share, direction int32) float64 {
	b := &e.blocks[id]
	gain := 0.0
	for _, part := range shares {
		if other := &e.blocks[part.block]; e.outranks(id, part.block) {
			gain += float64(part.edges)*other.edgeBits + float64(part.cells-part.edges)*(other.holeBits-e.freeHole)
			own.cells += part.cells
			own.edges += part.edges
		}
	}
	moved := func(v, edges, inside int32) float64 {
		held := &e.bundles[v]
		return float64(direction) * (e.bundleBits(held, direction*edges, direction*inside) - held.bits)
	}
	var edges, inside int32
	for _, edge := range e.owned {
		if edge.block >= 0 {
			continue
		}
		u := e.g.Adj[edge.slot]
		if e.holder[edge.slot] == u || direction > 0 && e.bundles[u].edges >= e.bundles[v].edges+int32(own.edges) {
			gain += moved(u, 1, e.isInside(edge.slot))
		} else {
			edges, inside = edges+1, inside+e.isInside(edge.slot)
		}
	}
	e.work += int64(20 + 2*len(e.owned))
	by := int64(direction)
	cellBits := float64(by) * (b.cellBits - e.cellBits(b, b.cells-by*own.cells, b.edges-by*own.edges))
	return gain + moved(v, edges, inside) - cellBits - e.oneMore(len(b.side[side]))
}
