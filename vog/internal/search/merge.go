package search

import "slices"

// partnerOf returns a block that shares many nodes with the given one, or -1.
func (e *editor) partnerOf(id int32) int32 {
	sh := e.blocks[id].side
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
func (e *editor) merge(id int32) {
	partner := e.partnerOf(id)
	if partner < 0 {
		return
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
}

// dissolve removes a block and lets the like ones take what they can of it.
func (e *editor) dissolve(id int32) {
	var heirs []int32
	for range 4 {
		if partner := e.partnerOf(id); partner >= 0 && !slices.Contains(heirs, partner) {
			heirs = append(heirs, partner)
		}
	}
	if len(heirs) == 0 {
		return
	}
	since := e.mark()
	e.remove(id)
	e.settle(since, heirs...)
}
