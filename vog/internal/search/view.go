package search

import "math/bits"

// nodeSet is a list of nodes with the place of each.
type nodeSet struct {
	nodes []int32 // may keep nodes that have left
	place []int32 // by node: 1 + its place in nodes, or 0
}

func (set *nodeSet) reset(nodes []int32) {
	for _, v := range set.nodes {
		set.place[v] = 0
	}
	set.nodes = set.nodes[:0]
	for _, v := range nodes {
		set.add(v)
	}
}

func (set *nodeSet) add(v int32) {
	set.nodes = append(set.nodes, v)
	set.place[v] = int32(len(set.nodes))
}

func (set *nodeSet) has(v int32) bool { return set.place[v] != 0 }

// view answers who owns the cells between any node and a set of columns. It
// keeps a bit set over the columns for each side that meets them.
type view struct {
	s *state
	nodeSet
	count   int   // of columns
	ignored int32 // a block that counts as absent, or -1
	words   int
	offset  []int32 // by seat: 1 + the start of its bit set in pool, or 0
	met     []seat
	pool    []uint64 // bit sets, each after the number of columns that it was given
	live    []uint64
	left    []uint64
	shares  []share
	slots   []int32
	work    int64 // the steps taken, which stand in for time
}

// share is the part of a row that belongs to one block.
type share struct {
	block  int32
	offset int32
	cells  int64
	edges  int64
}

func newView(s *state) view { return view{s: s, nodeSet: nodeSet{place: make([]int32, s.n)}} }

// look sets the columns, and leaves room for spare more.
func (w *view) look(columns []int32, ignored int32, spare int) {
	for _, t := range w.met {
		w.offset[t] = 0
	}
	if need := 4 * len(w.s.blocks); len(w.offset) < need {
		w.offset = make([]int32, 2*need)
	}
	w.reset(nil)
	w.met, w.pool, w.count, w.ignored = w.met[:0], w.pool[:0], 0, ignored
	w.words = (len(columns) + spare + 63) / 64
	w.live = append(w.live[:0], make([]uint64, w.words)...)
	for _, v := range columns {
		w.addColumn(v)
	}
	w.work += int64(len(w.pool) / 8)
}

func (w *view) isFull() bool { return len(w.nodes) == 64*w.words }

func (w *view) addColumn(v int32) {
	word, bit := len(w.nodes)/64, uint64(1)<<(len(w.nodes)%64)
	w.add(v)
	w.count++
	w.live[word] |= bit
	for _, t := range w.s.seats[v] {
		if t.block() == w.ignored {
			continue
		}
		if w.offset[t] == 0 {
			w.offset[t] = int32(len(w.pool) + 2)
			w.pool = append(w.pool, make([]uint64, 1+w.words)...)
			w.met = append(w.met, t)
		}
		w.pool[w.offset[t]-2]++
		w.pool[int(w.offset[t])-1+word] |= bit
	}
	w.work += int64(2 + len(w.s.seats[v]))
}

func (w *view) dropColumn(v int32) {
	at := w.place[v] - 1
	w.live[at/64] &^= 1 << (at % 64)
	w.place[v] = 0
	w.count--
}

// mostOwned bounds the cells between v and the columns that have an owner, without reading a bit set.
func (w *view) mostOwned(v int32) (cells int) {
	for _, t := range w.s.seats[v] {
		if offset := w.offset[t.facing()]; offset != 0 {
			cells += int(w.pool[offset-2])
		}
	}
	return cells
}

// row splits the cells between v and the columns by owner, in falling rank,
// and returns the number that have none. Edges are not yet counted.
func (w *view) row(v int32) (shares []share, free int64) {
	w.shares, free = w.shares[:0], int64(w.count)
	self := w.place[v] - 1
	if self >= 0 {
		free--
	}
	started := false
	for _, t := range w.s.seats[v] {
		offset := w.offset[t.facing()] - 1
		if offset < 0 {
			continue
		}
		if !started {
			started, w.left = true, append(w.left[:0], w.live...)
			if self >= 0 {
				w.left[self/64] &^= 1 << (self % 64)
			}
		}
		cells, left := 0, w.left
		for i, word := range w.pool[offset:][:len(left)] {
			cells += bits.OnesCount64(word & left[i])
			left[i] &^= word
		}
		w.work += int64(1 + len(left)/4)
		if cells > 0 {
			w.shares = append(w.shares, share{block: t.block(), offset: offset, cells: int64(cells)})
			if free -= int64(cells); free == 0 {
				break
			}
		}
	}
	w.work += int64(2 + len(w.s.seats[v])/2)
	return w.shares, free
}

// shareOf returns the share of the last row that holds a column, or nil.
func (w *view) shareOf(column int32) *share {
	at := w.place[column] - 1
	for i := range w.shares {
		if w.pool[w.shares[i].offset+at/64]>>(at%64)&1 != 0 {
			return &w.shares[i]
		}
	}
	return nil
}

// edgesTo returns the slots of the edges from v into set, valid until the next call.
func (w *view) edgesTo(v int32, set *nodeSet) []int32 {
	const searchCost = 12
	g, slots := w.s.g, w.slots[:0]
	if row := g.Row(v); len(row) > searchCost*len(set.nodes) {
		for i, u := range set.nodes {
			if slot, ok := g.Slot(v, u); ok && set.place[u] == int32(i+1) {
				slots = append(slots, slot)
			}
		}
		w.work += int64(searchCost * len(set.nodes) / 2)
	} else {
		for i, u := range row {
			if set.has(u) {
				slots = append(slots, g.Start[v]+int32(i))
			}
		}
		w.work += int64(len(row) / 2)
	}
	w.slots = slots
	w.work += int64(2 * len(slots))
	return slots
}
