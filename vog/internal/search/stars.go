package search

import (
	"slices"
)

// coverWithStars deals out all edges outside blocks anew: again and again, the
// node with most edges left takes them all.
func (e *editor) coverWithStars() {
	left := make([]int32, e.n)
	byDegree := make([][]int32, len(e.star))
	for v := range int32(e.n) {
		for _, holder := range e.holder[e.g.Start[v]:e.g.Start[v+1]] {
			if holder >= 0 {
				left[v]++
			}
		}
		byDegree[left[v]] = append(byDegree[left[v]], v)
	}
	for degree := len(byDegree) - 1; degree > 0; degree-- {
		for _, v := range byDegree[degree] {
			if int(left[v]) < degree {
				byDegree[left[v]] = append(byDegree[left[v]], v)
				continue
			}
			left[v] = 0
			for slot := e.g.Start[v]; slot < e.g.Start[v+1]; slot++ {
				if u := e.g.Adj[slot]; e.holder[slot] >= 0 && left[u] > 0 {
					left[u]--
					e.setHolder(slot, v)
				}
			}
		}
	}
	e.work += int64(4 * len(e.holder))
}

// handOver gives v the best set of its edges outside blocks, and the others to
// their other ends. Those ends all differ, so the dearest ones are the best set.
func (e *editor) handOver(v int32) {
	// A node that cannot have a star has nothing to offer: its neighbours take what they can use.
	if degree := e.bundles[v].degree; e.star[degree] >= float64(degree)*max(e.freeEdge, e.wrong) {
		return
	}
	edges := e.ranked[:0]
	now, rest := e.bundles[v].bits, 0.0
	for slot := e.g.Start[v]; slot < e.g.Start[v+1]; slot++ {
		if e.holder[slot] < 0 {
			continue
		}
		u, inside := e.g.Adj[slot], e.isInside(slot)
		other := &e.bundles[u]
		var price float64
		if e.holder[slot] == u {
			price = other.bits - e.bundleBits(other, -1, -inside)
			now += price
		} else {
			price = e.bundleBits(other, 1, inside) - other.bits
		}
		rest += price
		edges = append(edges, offer{node: slot, score: float32(price)})
	}
	e.ranked = edges
	e.work += int64(e.g.Degree(v) + 12*len(edges))
	if len(edges) < 2 {
		return
	}
	slices.SortFunc(edges, bestFirst)
	best, count, inside := rest, 0, int32(0)
	for i, edge := range edges {
		rest -= float64(edge.score)
		inside += e.isInside(edge.node)
		if bits := rest + e.bundleBits(&bundle{degree: e.bundles[v].degree}, int32(i+1), inside); bits < best+leastGain {
			best, count = bits, i+1
		}
	}
	if best > now-leastGain {
		return
	}
	for i, edge := range edges {
		if i < count {
			e.setHolder(edge.node, v)
		} else {
			e.setHolder(edge.node, e.g.Adj[edge.node])
		}
	}
}

func (e *editor) handOverAll() {
	if !e.Moves.Handover || !e.Allowed[Star] {
		return
	}
	for v := range int32(e.n) {
		e.handOver(v)
	}
}

// restar improves the stars in place, and then deals them anew if that is better still.
func (e *editor) restar(anew bool) {
	e.handOverAll()
	e.commit()
	if anew {
		since := e.mark()
		e.coverWithStars()
		e.handOverAll()
		e.keepIfBelow(since, 1)
		e.commit()
	}
}
