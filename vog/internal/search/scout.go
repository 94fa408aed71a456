package search

import (
	"cmp"
	"math"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// scout estimates what nodes would gain by joining a block. It only reads the
// state, so several can work side by side.
type scout struct {
	view
	links   []link // by node
	reached []int32
	offers  []offer
	ranked  []offer
}

// link sums the edges from one node to the scanned ones.
type link struct {
	worth float32 // what the edges that could be taken cost now
	edges int32   // that could be taken
	kept  int32   // that stay with a block of higher rank
}

// offer is a row that could join a block.
type offer struct {
	node         int32
	cells, edges int32
	worth, score float32
}

func bestFirst(a, b offer) int {
	switch {
	case a.score > b.score:
		return -1
	case a.score < b.score:
		return 1
	}
	return int(a.node - b.node)
}

var pow = math.Pow

func newScout(s *state) *scout { return &scout{view: newView(s), links: make([]link, s.n)} }

func (c *scout) forget() {
	for _, v := range c.reached {
		c.links[v] = link{}
	}
	c.reached = c.reached[:0]
}

// worthOf returns what an edge costs now, and whether a block of this rank would take it.
func (s *state) worthOf(slot int32, rank float64) (float32, bool) {
	holder := s.holder[slot]
	if holder >= 0 {
		return s.perEdge[holder], true
	}
	b := &s.blocks[^holder]
	return float32(b.edgeBits), b.rank < rank
}

// scan adds the edges of u to the links of its neighbours.
func (c *scout) scan(u int32, rank float64) {
	s := c.s
	row, start := s.g.Row(u), s.g.Start[u]
	for i, v := range row {
		l := &c.links[v]
		if l.edges|l.kept == 0 {
			c.reached = append(c.reached, v)
		}
		if worth, taken := s.worthOf(start+int32(i), rank); taken {
			l.worth += worth
			l.edges++
		} else {
			l.kept++
		}
	}
	c.work += int64(2 + 2*len(row))
}

// terms are the prices at which a block takes rows.
type terms struct {
	rank               float64
	edgeBits, holeBits float64
	least              float64 // the lowest score of interest
}

// collect returns the rows whose score against the columns in view is of
// interest, the best first. The score is what a row's cells cost now, less
// what they would cost in the block.
func (c *scout) collect(t terms, scale float64) []offer {
	c.forget()
	for _, u := range c.nodes {
		if c.has(u) {
			c.scan(u, t.rank)
		}
	}
	offers := c.offers[:0]
	slack := c.s.freeHole * float64(c.count)
	for _, v := range c.reached {
		l := c.links[v]
		gain := scale*float64(l.worth) - float64(l.edges)*t.edgeBits
		if gain+slack < t.least || l.edges == 0 || c.has(v) {
			continue
		}
		shares, cells := c.row(v)
		holeWorth := float64(cells) * c.s.freeHole
		for _, part := range shares {
			if b := &c.s.blocks[part.block]; b.rank < t.rank {
				cells += part.cells
				holeWorth += float64(part.cells) * b.holeBits
			}
		}
		holes := float64(cells - int64(l.edges))
		holeWorth *= holes / float64(cells)
		if score := gain + scale*holeWorth - holes*t.holeBits; score >= t.least {
			offers = append(offers, offer{v, int32(cells), l.edges, l.worth + float32(holeWorth), float32(score)})
		}
	}
	slices.SortFunc(offers, bestFirst)
	c.work += int64(10 * len(offers))
	c.offers = offers
	return offers
}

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
	if !s.Allowed[kind] || cells == edges {
		bits = min(bits, s.kind[kind-1]+float64(cells-edges)*s.wrong)
	}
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
	t.least = P("least", 0.3) * c.s.oneMore(len(columns))
	c.look(columns, -1, 0)
	offers := c.collect(t, min(1, scale*P("sc", 1.5)))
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
	for step := range int(P("alt", 8)) {
		if c.s.g.Volume(columns) > reach && best.merit(scale) <= 0 {
			break
		}
		d := c.bestRows(columns, density, scale)
		if d.size() == 0 || step > 0 && d.merit(scale) <= best.merit(scale)+0.01*math.Abs(best.merit(scale)) {
			break
		}
		best, columns, density = d, d.shape[0], d.density
		if step > 0 && d.yield() < P("abort", 0.8) {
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
func (c *scout) explore(seed int32, scale float64, salt uint64) draft {
	s := c.s
	rank := s.termsAt(1, !s.allows(false)).rank
	costly := c.ranked[:0]
	for i, v := range s.g.Row(seed) {
		if worth, taken := s.worthOf(s.g.Start[seed]+int32(i), rank); taken && float64(worth) > P("costly", 2) && s.g.Degree(v) > 1 {
			costly = append(costly, offer{node: v, edges: int32(s.g.Degree(v))})
		}
	}
	c.ranked = costly
	c.work += int64(s.g.Degree(seed))
	if len(costly) < 2 {
		return draft{}
	}
	slices.SortFunc(costly, func(a, b offer) int { return cmp.Or(int(a.edges-b.edges), int(a.node-b.node)) })
	reach := int(P("reach", 100)) * (len(costly) + 2)
	c.forget()
	c.reset(nil)
	for left := reach; len(c.nodes) < len(costly); {
		o := costly[len(c.nodes)]
		if left -= int(o.edges); left < 0 {
			break
		}
		c.scan(o.node, rank)
		c.add(o.node)
	}
	// The partner shares the most with the seed, and the friend does so among its neighbours.
	partner, friend := int32(-1), int32(-1)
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
	var best draft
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

// jitter returns a factor from 1 to 2 that varies with the node, or 1 if salt is 0.
func jitter(salt uint64, v int32) float32 {
	x := salt * (uint64(v) + 0x9e3779b97f4a7c15)
	x = (x ^ x>>31) * 0xbf58476d1ce4e5b9
	return 1 + float32(x>>40)/(1<<24)
}
