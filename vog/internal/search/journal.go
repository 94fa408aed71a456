package search

// change records how to take one step back.
type change struct {
	what uint8
	a, b int32
}

const (
	changedHolder = iota
	changedInside
	sat
	stood
	changedBlock
	tookID
	freedID
)

// mark is a moment to which the state can return.
type mark struct {
	changes int
	bits    float64
}

// leastGain is below any real saving, and above rounding errors.
const leastGain = 1e-4

func (s *state) mark() mark { return mark{len(s.journal), s.bits} }

func (s *state) record(what uint8, a, b int32) { s.journal = append(s.journal, change{what, a, b}) }

func (s *state) setHolder(slot, holder int32) {
	if s.holder[slot] != holder {
		s.record(changedHolder, slot, s.holder[slot])
		s.applyHolder(slot, holder)
	}
}

func (s *state) addInside(slot, by int32) {
	s.record(changedInside, slot, by)
	s.applyInside(slot, by)
}

func (s *state) sit(v int32, t seat) {
	s.record(sat, v, int32(t))
	s.applySit(v, t)
}

func (s *state) stand(v int32, t seat) {
	s.record(stood, v, int32(t))
	s.applyStand(v, t)
}

// edit returns a block to change. Its sides may be replaced or appended to,
// but their nodes must not be overwritten.
func (s *state) edit(id int32) *block {
	s.record(changedBlock, id, 0)
	s.saved = append(s.saved, s.blocks[id])
	return &s.blocks[id]
}

func (s *state) addCells(id int32, cells, edges int64) {
	b := s.edit(id)
	b.cells += cells
	b.edges += edges
	s.priceBlock(b)
}

func (s *state) takeID() int32 {
	if len(s.spare) == 0 {
		s.spare = append(s.spare, int32(len(s.blocks)))
		s.blocks = append(s.blocks, block{})
	}
	id := s.spare[len(s.spare)-1]
	s.spare = s.spare[:len(s.spare)-1]
	s.record(tookID, id, 0)
	return id
}

func (s *state) freeID(id int32) {
	s.spare = append(s.spare, id)
	s.record(freedID, id, 0)
}

func (s *state) rollBack(to mark) {
	for i := len(s.journal) - 1; i >= to.changes; i-- {
		switch c := s.journal[i]; c.what {
		case changedHolder:
			s.applyHolder(c.a, c.b)
		case changedInside:
			s.applyInside(c.a, -c.b)
		case sat:
			s.applyStand(c.a, seat(c.b))
		case stood:
			s.applySit(c.a, seat(c.b))
		case changedBlock:
			s.blocks[c.a] = s.saved[len(s.saved)-1]
			s.saved = s.saved[:len(s.saved)-1]
		case tookID:
			s.spare = append(s.spare, c.a)
		case freedID:
			s.spare = s.spare[:len(s.spare)-1]
		}
	}
	s.journal, s.bits = s.journal[:to.changes], to.bits
}

// keepIfBelow rolls back to since unless the cost has risen by less than allowance.
func (s *state) keepIfBelow(since mark, allowance float64) bool {
	if s.bits < since.bits+allowance-leastGain {
		return true
	}
	s.rollBack(since)
	return false
}

// commit makes all changes final.
func (s *state) commit() {
	clear(s.saved)
	s.journal, s.saved = s.journal[:0], s.saved[:0]
}
