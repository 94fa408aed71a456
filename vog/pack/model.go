package pack

import (
	"slices"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/pack/internal/arith"
)

// modelCoder codes the terms of L(M) that name the structures. Like its Coder,
// it works in both directions: a decoder passes zero values and uses the results.
type modelCoder struct {
	*arith.Coder
	nodes int
	types []vog.Type
	left  []int64 // by type: the structures still to come
	room  int64   // the members that may still be allocated
	err   error   // set when a decoder meets a size that it must not allocate

	// A chain draws its nodes from deck, where placeOf finds them.
	deck, placeOf []int32
}

// counts codes the number of structures S and how many have each type, in
// LN(S+1) + log C(S+V-1, V-1) bits, and returns S.
func (m *modelCoder) counts(model []vog.Structure) int {
	m.left = make([]int64, len(m.types))
	for _, s := range model {
		m.left[slices.Index(m.types, s.Type)]++
	}
	// In a row of the structures sorted by type, a bar stands between two types.
	bars, at := make([]int32, len(m.types)-1), int32(-1)
	for i := range bars {
		at += int32(m.left[i]) + 1
		bars[i] = at
	}
	total := m.Universal(len(model)+1, 1) - 1
	if total > arith.MaxUniversal-len(bars) {
		m.err = damaged("it declares %d structures", total)
		return 0
	}
	m.Subset(bars, total+len(bars))
	at = -1
	for i, bar := range append(bars, int32(total+len(bars))) {
		m.left[i], at = int64(bar-at-1), bar
	}
	return total
}

// structure codes the type and the nodes of s, whose sets must rise.
func (m *modelCoder) structure(s vog.Structure) vog.Structure {
	var given [2][]int32
	copy(given[:], s.Parts)
	switch s.Type = m.kind(s.Type); s.Type {
	case vog.FullClique, vog.NearClique:
		s.Parts = [][]int32{m.set(given[0], 2, nil)}
	case vog.FullCore, vog.NearCore:
		first := m.set(given[0], 1, nil)
		s.Parts = [][]int32{first, m.set(given[1], 1, first)}
	case vog.Star:
		hub := m.part(given[0], 1, m.nodes)
		m.Subset(hub, m.nodes)
		s.Parts = [][]int32{hub, m.set(given[1], 2, hub)}
	case vog.Chain:
		s.Parts = [][]int32{m.path(given[0])}
	}
	return s
}

// kind codes a type by its share of the structures still to come. Over the
// model that takes at most the sum of S_t log(S/S_t) bits.
func (m *modelCoder) kind(t vog.Type) vog.Type {
	sums := make([]int64, 1, 1+len(m.left))
	for i, count := range m.left {
		sums = append(sums, sums[i]+count)
	}
	i := m.Pick(slices.Index(m.types, t), sums)
	m.left[i]--
	return m.types[i]
}

// part returns a copy of given with the decoded size, or nil if that is refused.
func (m *modelCoder) part(given []int32, size, available int) []int32 {
	switch {
	case m.err != nil || m.Failed():
		return nil
	case size > available:
		m.err = damaged("a structure needs %d nodes of %d", size, available)
		return nil
	case int64(size) > m.room:
		m.err = ErrTooLarge
		return nil
	}
	m.room -= int64(size)
	part := make([]int32, size)
	copy(part, given)
	return part
}

// set codes k >= least nodes that are not taken, in LN(k) + log C(n-|taken|, k) bits.
func (m *modelCoder) set(given []int32, least int, taken []int32) []int32 {
	available := m.nodes - len(taken)
	set := m.part(given, m.Universal(len(given), least), available)
	for i, v := range given {
		below, _ := slices.BinarySearch(taken, v)
		set[i] -= int32(below)
	}
	m.Subset(set, available)
	below := 0
	for i, rank := range set {
		for below < len(taken) && taken[below] <= rank+int32(below) {
			below++
		}
		set[i] += int32(below)
	}
	return set
}

// path codes k nodes in order, in LN(k-1) + log n + ... + log(n-k+1) bits.
func (m *modelCoder) path(given []int32) []int32 {
	links := min(m.Universal(len(given)-1, 1), m.nodes) // so that the sum fits a 32-bit int
	path := m.part(given, links+1, m.nodes)
	if m.deck == nil {
		m.deck = make([]int32, m.nodes)
		for v := range m.deck {
			m.deck[v] = int32(v)
		}
		m.placeOf = slices.Clone(m.deck)
	}
	for i := range path {
		at := i + int(m.Uniform(int64(m.placeOf[path[i]])-int64(i), int64(m.nodes-i)))
		m.deck[i], m.deck[at] = m.deck[at], m.deck[i]
		m.placeOf[m.deck[i]], m.placeOf[m.deck[at]] = int32(i), int32(at)
		path[i] = m.deck[i]
	}
	return path
}
