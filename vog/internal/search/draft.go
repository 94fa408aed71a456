package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

const (
	cheapEdge    = 2  // bits: in a sparse graph, no block is grown to win an edge that costs less
	reachPerEdge = 60 // the edges that a seed may scan for each of its own
)

// draft is a shape with estimates of what its cells cost now, and would cost in it.
type draft struct {
	shape
	worth, bits, density float64
}

func (d draft) yield() float64 { return d.worth / max(d.bits, 1) }

// merit is what growth maximizes. Until a draft pays at the scale, that is its
// yield, so that it stays tight; from then on it is its gain.
func (d draft) merit(scale float64) float64 {
	if gain := scale*d.worth - d.bits; gain > 0 {
		return gain
	}
	return scale*d.yield() - 1
}

func (s *state) draftBits(a, b int, cells, edges int64) float64 {
	kind := NearCore
	if b == 0 {
		kind = NearClique
	}
	bits := math.Inf(1)
	if s.Allowed[kind] {
		bits = s.kind[kind] + code.Near(cells, edges)
	}
	bits = min(bits, s.kind[kind-1]+float64(cells-edges)*s.wrong+float64(edges)*s.right)
	return bits - s.toll + s.sides(a, b)
}

// termsAt returns the terms of a draft of the given density.
func (s *state) termsAt(density float64, clique bool) terms {
	if !s.allowsNear(clique) {
		return terms{rank: -2, holeBits: s.wrong}
	}
	p := min(density, 0.85)
	return terms{rank: min(density, 0.9), edgeBits: -math.Log2(p), holeBits: -math.Log2(1 - p)}
}

// bestRows returns the best draft of a core with the given second side.
func (c *scout) bestRows(columns []int32, density, scale float64) draft {
	t := c.s.termsAt(density, false)
	t.least = 0.3 * c.s.oneMore(len(columns))
	c.look(columns, -1, 0)
	offers := c.collect(t, min(1, scale*1.5))
	var best draft
	var worth float64
	var cells, edges int64
	count := 0
	for i, o := range offers {
		worth, cells, edges = worth+float64(o.worth), cells+int64(o.cells), edges+int64(o.edges)
		if i == 0 || i > 32 && i%(i/32) != 0 && i < len(offers)-1 {
			continue
		}
		d := draft{worth: worth, bits: c.s.draftBits(i+1, len(columns), cells, edges), density: float64(edges) / float64(cells)}
		if c.work += 20; count == 0 || d.merit(scale) > best.merit(scale) {
			best, count = d, i+1
		}
	}
	if count > 0 {
		best.shape = shape{nodesOf(offers[:count]), columns}
	}
	return best
}

func nodesOf(offers []offer) []int32 {
	nodes := make([]int32, len(offers))
	for i, o := range offers {
		nodes[i] = o.node
	}
	return nodes
}

// alternate improves a core by choosing each side for the other in turn.
func (c *scout) alternate(columns []int32, density, scale float64, reach int) draft {
	var best draft
	for step := range 8 {
		if c.s.g.Volume(columns) > reach && best.merit(scale) <= 0 {
			break
		}
		d := c.bestRows(columns, density, scale)
		if d.size() == 0 || step > 0 && d.merit(scale) <= best.merit(scale)+0.01*math.Abs(best.merit(scale)) {
			break
		}
		best, columns, density = d, d.shape[0], d.density
		if step > 0 && d.yield() < 0.8 {
			break
		}
	}
	return best
}

// growClique adds to seed, one by one, the neighbour whose edges to the members
// are worth most, and returns the best draft on the way.
func (c *scout) growClique(seed, second int32, scale float64, reach int) draft {
	s := c.s
	t := s.termsAt(0.7, true)
	t.rank = s.termsAt(1, true).rank
	c.forget()
	c.scan(seed, t.rank)
	pool := slices.Clone(s.g.Row(seed))
	members := []int32{seed}
	var best draft
	var worth float64
	var cells, edges int64
	count := 0
	for at := slices.Index(pool, second); at >= 0 && len(members) < count+3+count/4; {
		v := pool[at]
		pool[at] = pool[len(pool)-1]
		pool = pool[:len(pool)-1]
		l := c.links[v]
		worth += float64(l.worth) + s.freeHole*float64(len(members)-int(l.kept+l.edges))
		cells, edges = cells+int64(len(members)-int(l.kept)), edges+int64(l.edges)
		members = append(members, v)
		d := draft{worth: worth, bits: s.draftBits(len(members), 0, cells, edges), density: float64(edges) / float64(max(cells, 1))}
		if count < 3 || d.merit(scale) > best.merit(scale) {
			best, count = d, len(members)
		}
		if reach -= s.g.Degree(v); reach < 0 && best.merit(scale) <= 0 {
			break
		}
		c.scan(v, t.rank)
		at = -1
		top := math.Inf(-1)
		for i, u := range pool {
			l := c.links[u]
			score := float64(l.worth) + float64(l.edges)*(t.holeBits-t.edgeBits) + float64(l.kept)*t.holeBits
			if score > top && l.edges+l.kept > 1 {
				top, at = score, i
			}
		}
		c.work += int64(len(pool) + 20)
	}
	if count < 3 {
		return draft{}
	}
	best.shape = shape{members[:count]}
	return best
}

// explore returns the better of a clique and a core grown around seed. Its
// work is in proportion to the seed's degree, unless it finds a block that pays.
// Worth counts at the given scale, and salt varies the choices.
func (c *scout) explore(seed int32, scale float64, salt uint64) (best draft) {
	s := c.s
	rank := s.termsAt(1, !s.allows(false)).rank
	reach := c.scanAround(seed, rank)
	partner, friend := c.closestTo(seed, salt)
	if partner >= 0 && s.allows(false) {
		var common []int32
		for _, slot := range c.edgesTo(partner, &c.nodeSet) {
			if _, taken := s.worthOf(slot, rank); taken {
				common = append(common, s.g.Adj[slot])
			}
		}
		best = c.alternate(common, 0.7, scale, 2*reach)
	}
	if friend >= 0 && s.allows(true) {
		if d := c.growClique(seed, friend, scale, 2*reach); d.yield() > best.yield() {
			best = d
		}
	}
	return best
}

// scanAround scans the seed's neighbours over dear edges, the smallest first
// and as many as its reach allows, and leaves them as the node set.
func (c *scout) scanAround(seed int32, rank float64) (reach int) {
	s := c.s
	dear, cheap := c.ranked[:0], float32(min(cheapEdge, s.freeEdge/2))
	for i, v := range s.g.Row(seed) {
		if worth, taken := s.worthOf(s.g.Start[seed]+int32(i), rank); taken && worth > cheap && s.g.Degree(v) > 1 {
			dear = append(dear, offer{node: v, edges: int32(s.g.Degree(v))})
		}
	}
	c.ranked = dear
	c.work += int64(s.g.Degree(seed))
	c.forget()
	c.reset(nil)
	if len(dear) < 2 {
		return 0
	}
	slices.SortFunc(dear, func(a, b offer) int { return cmp.Or(int(a.edges-b.edges), int(a.node-b.node)) })
	reach = reachPerEdge * (len(dear) + 2)
	left := reach
	for _, o := range dear {
		if left -= int(o.edges); left < 0 {
			break
		}
		c.scan(o.node, rank)
		c.add(o.node)
	}
	return reach
}

// closestTo returns the node that shares the most with the seed, and the one
// among its neighbours that does. Either may be -1.
func (c *scout) closestTo(seed int32, salt uint64) (partner, friend int32) {
	partner, friend = -1, -1
	var toPartner, toFriend float32
	for _, v := range c.reached {
		l := c.links[v]
		if v == seed || l.worth*2 < toFriend {
			continue
		}
		worth := l.worth * jitter(salt, v)
		if worth > toPartner && l.edges > 1 {
			partner, toPartner = v, worth
		}
		if worth > toFriend && c.has(v) {
			friend, toFriend = v, worth
		}
	}
	return partner, friend
}

// jitter returns a factor from 1 to 2 that varies with the node, or 1 if salt is 0.
func jitter(salt uint64, v int32) float32 {
	x := salt * (uint64(v) + 0x9e3779b97f4a7c15)
	x = (x ^ x>>31) * 0xbf58476d1ce4e5b9
	return 1 + float32(x>>40)/(1<<24)
}
