package search

import "slices"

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
		c.work += int64(2 + len(c.s.seats[v])/2)
		if holes := c.count - int(l.edges) - c.mostOwned(v); holes > 0 && gain+slack-float64(holes)*t.holeBits < t.least {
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
