package search

import (
	"math/rand/v2"
	"slices"
)

// editor makes exact changes to a state.
type editor struct {
	*state
	*scout
	rng      *rand.Rand
	mates    nodeSet // the side of the node that is being moved
	shareAt  []int32 // by block: 1 + its place in a survey's shares, or 0
	owned    []ownedEdge
	overlaps []share
	loose    []int32 // by node: its edges that are being released
}

// ownedEdge is an edge with the block that has it, or -1.
type ownedEdge struct{ slot, block int32 }

func newEditor(s *state, seed uint64) *editor {
	return &editor{
		state: s, scout: newScout(s), rng: rand.New(rand.NewPCG(seed, 0)),
		mates: nodeSet{place: make([]int32, s.n)}, loose: make([]int32, s.n),
	}
}

// survey splits the cells and edges of a shape by their owners, as if the
// ignored block were absent. The results are valid until the next call.
func (e *editor) survey(sh shape, ignored int32) (shares []share, free share, edges []ownedEdge) {
	rows, columns := sh[0], sh[1]
	if sh.isClique() {
		columns = rows
	} else if len(rows) > len(columns) {
		rows, columns = columns, rows
	}
	e.look(columns, ignored, 0)
	shares, edges = e.overlaps[:0], e.owned[:0]
	for _, v := range rows {
		if sh.isClique() {
			e.dropColumn(v)
		}
		inRow, freeInRow := e.splitRow(v, &edges)
		free.cells += freeInRow.cells
		free.edges += freeInRow.edges
		for _, part := range inRow {
			if e.shareAt[part.block] == 0 {
				shares = append(shares, share{block: part.block})
				e.shareAt[part.block] = int32(len(shares))
			}
			sum := &shares[e.shareAt[part.block]-1]
			sum.cells += part.cells
			sum.edges += part.edges
		}
	}
	for _, part := range shares {
		e.shareAt[part.block] = 0
	}
	e.overlaps, e.owned = shares, edges
	return shares, free, edges
}

// splitRow is survey for the row of v in the present view. It appends to edges.
func (e *editor) splitRow(v int32, edges *[]ownedEdge) (shares []share, free share) {
	shares, free.cells = e.row(v)
	for _, slot := range e.edgesTo(v, &e.nodeSet) {
		if part := e.shareOf(e.g.Adj[slot]); part != nil {
			part.edges++
			*edges = append(*edges, ownedEdge{slot, part.block})
		} else {
			free.edges++
			*edges = append(*edges, ownedEdge{slot, -1})
		}
	}
	return shares, free
}

// moveCells counts the free cells, and those of the blocks that it outranks,
// to block id, or away from it if sign is -1.
func (e *editor) moveCells(id int32, shares []share, free share, sign int64) {
	for _, part := range shares {
		if e.outranks(id, part.block) {
			e.addCells(part.block, -sign*part.cells, -sign*part.edges)
			free.cells += part.cells
			free.edges += part.edges
		}
	}
	e.addCells(id, sign*free.cells, sign*free.edges)
}

// take gives block id the cells that are due to it, and their edges.
func (e *editor) take(id int32, shares []share, free share, edges []ownedEdge) {
	e.moveCells(id, shares, free, 1)
	for _, edge := range edges {
		if edge.block < 0 || e.outranks(id, edge.block) {
			e.setHolder(edge.slot, ^id)
		}
	}
	e.work += int64(30*len(shares) + 8*len(edges) + 30)
}

// give undoes take. An edge that no block inherits goes to the end with the
// larger bundle, counting all that it could get.
func (e *editor) give(id int32, shares []share, free share, edges []ownedEdge) {
	e.moveCells(id, shares, free, -1)
	for _, edge := range edges {
		if edge.block < 0 {
			for _, v := range e.ends(edge.slot) {
				e.loose[v] = max(e.loose[v], e.bundles[v].edges) + 1
			}
		}
	}
	for _, edge := range edges {
		if edge.block < 0 {
			ends := e.ends(edge.slot)
			if e.loose[ends[1]] > e.loose[ends[0]] {
				ends[0] = ends[1]
			}
			e.setHolder(edge.slot, ends[0])
		} else {
			e.setHolder(edge.slot, ^edge.block)
		}
	}
	for _, edge := range edges {
		for _, v := range e.ends(edge.slot) {
			e.loose[v] = 0
		}
	}
	e.work += int64(30*len(shares) + 12*len(edges) + 30)
}

func (s *state) ends(slot int32) [2]int32 { return [2]int32{s.g.Adj[s.twin[slot]], s.g.Adj[slot]} }

// insert adds a block at its best rank, and returns its id, or -1 if the shape
// is no block of the vocabulary.
func (e *editor) insert(sh shape) int32 {
	if len(sh[0]) == 0 || sh.size() < 3 || !e.allows(sh.isClique()) {
		return -1
	}
	shares, free, edges := e.survey(sh, -1)
	b := block{side: shape{slices.Clip(sh[0]), slices.Clip(sh[1])}, neverNear: !e.allowsNear(sh.isClique()), rank: -1}
	if !b.neverNear {
		b.rank, b.mayBeFull = e.bestRank(&b, shares, free)
	}
	id := e.takeID()
	if len(e.shareAt) < len(e.blocks) {
		e.shareAt = append(e.shareAt, 0)
	}
	*e.edit(id) = b
	e.take(id, shares, free, edges)
	for side, nodes := range sh {
		for _, v := range nodes {
			e.sit(v, seatIn(id, side, sh.isClique()))
		}
	}
	e.markSides(sh, 1)
	return id
}

// remove takes a block out of the model.
func (e *editor) remove(id int32) {
	sh := e.blocks[id].side
	e.markSides(sh, -1)
	shares, free, edges := e.survey(sh, id)
	e.give(id, shares, free, edges)
	for side, nodes := range sh {
		for _, v := range nodes {
			e.stand(v, seatIn(id, side, sh.isClique()))
		}
	}
	b := e.edit(id)
	b.side = shape{}
	e.priceBlock(b)
	e.freeID(id)
}

// markSides counts the edges within the sides of a core as inside, or no more.
func (e *editor) markSides(sh shape, by int32) {
	if sh.isClique() {
		return
	}
	for _, nodes := range sh {
		e.mates.reset(nil)
		for _, v := range nodes {
			e.markMates(v, by)
			e.mates.add(v)
		}
	}
}

func (e *editor) markMates(v, by int32) {
	for _, slot := range e.edgesTo(v, &e.mates) {
		e.addInside(slot, by)
	}
}

// reconsider takes a block out, and puts it back at its best rank if it pays.
func (e *editor) reconsider(id int32) {
	start, sh := e.mark(), e.blocks[id].side
	switch e.remove(id); {
	case e.bits < start.bits:
	case e.Moves.Reorder:
		e.insert(sh)
	default:
		e.rollBack(start)
	}
}
