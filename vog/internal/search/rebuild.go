package search

import (
	"math"
	"slices"
)

// reconsider takes a block out, and puts it back at its best rank if it pays.
// It returns the block's id, or -1 if it is gone.
func (e *editor) reconsider(id int32) int32 {
	start, sh := e.mark(), e.blocks[id].side
	e.remove(id)
	if e.bits < start.bits {
		return -1
	}
	if !e.Moves.Reorder {
		e.rollBack(start)
		return id
	}
	return e.insert(sh)
}

// settle reshapes blocks that a move has upset.
func (e *editor) settle(since mark, ids ...int32) {
	for range int(P("settle", 4)) {
		before := e.bits
		for _, id := range ids {
			e.reshape(id, 1, 0)
		}
		if gain := before - e.bits; gain < 1 || P("hope", 2)*gain < e.bits-since.bits {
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
func (e *editor) nestInside(id int32) bool {
	b := e.blocks[id]
	if b.cells-b.edges < 20 {
		return false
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
	return true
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
func (e *editor) wrap(id int32) bool {
	since, sh := e.mark(), e.blocks[id].side
	side := e.rng.IntN(2)
	columns := sh[side]
	if sh.isClique() {
		columns = sh[0]
	}
	more := e.nearMisses(id, columns, 2+int(float64(sh.size())*math.Exp2(4*e.rng.Float64()-1)))
	if len(more) < 2 {
		return false
	}
	if sh.isClique() && side == 0 {
		sh = shape{slices.Concat(columns, more)}
	} else {
		sh = shape{columns, more}
	}
	e.settle(since, e.insert(sh), id)
	return true
}

// partnerOf returns a block that shares many nodes with the given one, or -1.
func (e *editor) partnerOf(id int32) int32 {
	sh := e.blocks[id].side
	if len(e.shareAt) < len(e.blocks) {
		e.shareAt = make([]int32, 2*len(e.blocks))
	}
	var met []int32
	for _, nodes := range sh {
		for _, v := range nodes {
			for _, t := range e.seats[v] {
				if e.shareAt[t.block()]++; e.shareAt[t.block()] == 1 {
					met = append(met, t.block())
				}
			}
			e.work += int64(len(e.seats[v]))
		}
	}
	partner, best := int32(-1), 0.0
	for _, other := range met {
		shared := float64(e.shareAt[other])
		e.shareAt[other] = 0
		likeness := shared / (float64(sh.size()+e.blocks[other].side.size()) - shared)
		if score := likeness * (0.3 + e.rng.Float64()); other != id && shared > 1 && likeness > 0.1 && score > best {
			partner, best = other, score
		}
	}
	return partner
}

func (e *editor) union(a, b []int32) []int32 {
	e.mates.reset(a)
	for _, v := range b {
		if !e.mates.has(v) {
			e.mates.add(v)
		}
	}
	return slices.Clone(e.mates.nodes)
}

func (e *editor) minus(a, b []int32) []int32 {
	e.mates.reset(b)
	return slices.DeleteFunc(slices.Clone(a), e.mates.has)
}

// merge replaces a block and a like one by their union.
func (e *editor) merge(id int32) bool {
	partner := e.partnerOf(id)
	if partner < 0 {
		return false
	}
	since, x, y := e.mark(), e.blocks[id].side, e.blocks[partner].side
	e.remove(id)
	e.remove(partner)
	if x.isClique() {
		x, y = y, x
	}
	var sh shape
	if x.isClique() || y.isClique() && e.rng.IntN(3) > 0 {
		sh[0] = e.union(slices.Concat(x[0], x[1]), y[0])
	} else {
		if len(e.minus(y[0], x[0]))+len(e.minus(y[1], x[1])) > len(e.minus(y[0], x[1]))+len(e.minus(y[1], x[0])) {
			y[0], y[1] = y[1], y[0]
		}
		sh[0] = e.union(x[0], y[0])
		sh[1] = e.minus(e.union(x[1], y[1]), sh[0])
	}
	e.settle(since, e.insert(sh))
	return true
}

// retype turns a core into a clique, or a clique into a core on its best-linked nodes.
func (e *editor) retype(id int32) bool {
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
	return true
}

// regrow tears down a block, and maybe a like one, and grows new blocks from their nodes.
func (e *editor) regrow(id int32) bool {
	nodes := slices.Concat(e.blocks[id].side[0], e.blocks[id].side[1])
	if partner := e.partnerOf(id); partner >= 0 && e.rng.IntN(2) == 0 {
		nodes = slices.Concat(nodes, e.blocks[partner].side[0], e.blocks[partner].side[1])
		e.remove(partner)
	}
	e.remove(id)
	scale := 0.5 + 0.5*e.rng.Float64()
	var grown []int32
	for misses := 0; misses < int(P("miss", 2)) && len(grown) < 6; {
		var best draft
		for range int(P("tries", 2)) {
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
	return true
}

// dissolve removes a block and lets the like ones take what they can of it.
func (e *editor) dissolve(id int32) bool {
	var heirs []int32
	for range 4 {
		if partner := e.partnerOf(id); partner >= 0 && !slices.Contains(heirs, partner) {
			heirs = append(heirs, partner)
		}
	}
	if len(heirs) == 0 {
		return false
	}
	since := e.mark()
	e.remove(id)
	e.settle(since, heirs...)
	return true
}
