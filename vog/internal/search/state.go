package search

import (
	"cmp"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/code"
	"github.com/vogkit/vogkit/vog/internal/csr"
)

// shape is the nodes of a core, or of a clique if the second side is empty.
type shape [2][]int32

func (sh shape) isClique() bool { return len(sh[1]) == 0 }
func (sh shape) size() int      { return len(sh[0]) + len(sh[1]) }

// block is a clique or a core. Each cell belongs to the block of highest rank
// that holds it, as it does to the first near structure in a model.
type block struct {
	side         shape
	rank         float64
	cells, edges int64 // that belong to it
	// mayBeFull marks a block that has a full type whenever that is cheaper.
	// Others stay near, to keep their cells from a looser block.
	mayBeFull bool
	neverNear bool // the vocabulary has only its full type, so it ranks last

	kind               Kind
	bits, cellBits     float64
	edgeBits, holeBits float64 // what one more cell would cost it
}

func (b *block) alive() bool { return len(b.side[0]) > 0 }

func (b *block) sidePairs() int64 {
	if b.side.isClique() {
		return 0
	}
	return code.Pairs(len(b.side[0])) + code.Pairs(len(b.side[1]))
}

// seat is a node's place in a block: the block, its side, and the side that it faces.
type seat int32

func seatIn(id int32, side int, clique bool) seat {
	if clique {
		return seat(id << 2)
	}
	return seat(id<<2 | 2 | int32(side))
}

func (t seat) block() int32 { return int32(t >> 2) }
func (t seat) facing() seat { return t ^ (t >> 1 & 1) }

// bundle is the edges that a node holds: those outside every block belong to
// one of their ends, and become its star if that is cheaper than errors.
type bundle struct {
	degree, edges, inside int32
	bits                  float64
}

// state is a model under change. bits is its cost at the present prices, up to
// a constant, and every change keeps it up to date and can be taken back.
type state struct {
	Config
	naming
	prices
	g    *csr.Graph
	toll float64 // added to the price of every structure

	blocks  []block
	spare   []int32  // ids of dead blocks
	seats   [][]seat // by node, by falling rank
	bundles []bundle
	perEdge []float32 // by node: the mean price of its bundle's edges
	// By slot of the adjacency; both slots of an edge agree.
	twin   []int32
	holder []int32 // a node, or ^id for a block
	inside []int32 // the number of sides that hold both ends

	bits    float64
	journal []change
	saved   []block
}

func newState(g *csr.Graph, c Config) *state {
	n, slots := g.N(), len(g.Adj)
	s := &state{
		Config: c, naming: newNaming(n), g: g,
		seats: make([][]seat, n), bundles: make([]bundle, n), perEdge: make([]float32, n),
		twin: make([]int32, slots), holder: make([]int32, slots), inside: make([]int32, slots),
	}
	next, widest := slices.Clone(g.Start), 0
	for u := range int32(n) {
		widest = max(widest, g.Degree(u))
		s.bundles[u].degree = int32(g.Degree(u))
		for slot := next[u]; slot < g.Start[u+1]; slot++ {
			v := g.Adj[slot]
			s.twin[slot], s.twin[next[v]] = next[v], slot
			s.holder[slot], s.holder[next[v]] = u, u
			s.bundles[u].edges++
			next[v]++
		}
	}
	s.star = make([]float64, widest+1)
	return s
}

// compareRanks orders blocks as they stand in a model.
func (s *state) compareRanks(a, b int32) int {
	return cmp.Or(cmp.Compare(s.blocks[b].rank, s.blocks[a].rank), int(a-b))
}

// outranks reports whether block a gets the cells that it shares with block b.
// It is compareRanks(a, b) < 0, spelled out so that it is inlined.
func (s *state) outranks(a, b int32) bool {
	ra, rb := s.blocks[a].rank, s.blocks[b].rank
	return ra > rb || ra == rb && a < b
}

func (s *state) addToBundle(v, edges, inside int32) {
	b := &s.bundles[v]
	b.edges += edges
	b.inside += inside
	bits := s.bundleBits(b, 0, 0)
	s.bits += bits - b.bits
	b.bits = bits
	s.perEdge[v] = float32(bits) / float32(max(b.edges, 1))
}

func (s *state) isInside(slot int32) int32 { return min(s.inside[slot], 1) }

func (s *state) applyHolder(slot, holder int32) {
	if old := s.holder[slot]; old >= 0 {
		s.addToBundle(old, -1, -s.isInside(slot))
	}
	s.holder[slot], s.holder[s.twin[slot]] = holder, holder
	if holder >= 0 {
		s.addToBundle(holder, 1, s.isInside(slot))
	}
}

func (s *state) applyInside(slot, by int32) {
	was := s.isInside(slot)
	s.inside[slot] += by
	s.inside[s.twin[slot]] += by
	if now := s.isInside(slot); now != was && s.holder[slot] >= 0 {
		s.addToBundle(s.holder[slot], 0, now-was)
	}
}

func (s *state) applySit(v int32, t seat) {
	at := 0
	for at < len(s.seats[v]) && s.outranks(s.seats[v][at].block(), t.block()) {
		at++
	}
	s.seats[v] = slices.Insert(s.seats[v], at, t)
}

func (s *state) applyStand(v int32, t seat) {
	at := slices.Index(s.seats[v], t)
	s.seats[v] = slices.Delete(s.seats[v], at, at+1)
}
