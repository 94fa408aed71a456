package vog

import (
	"cmp"
	"container/heap"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/cells"
)

// bestFirst drops the structures that do not pay, and orders the rest by
// falling saving as far as it can at no cost: a near structure stays behind
// those that it must leave cells to.
func bestFirst(g *Graph, c Code, model []Structure) *Ledger {
	model = pruned(ledgerOf(g, c, model)).model()
	for i, s := range model {
		model[i] = tidied(s)
	}
	// What a structure saves depends on its place, so the order is found twice.
	for range 2 {
		model = newSchedule(g, c, model).order(model)
	}
	return ledgerOf(g, c, model)
}

// tidied sorts the sets of a paper's type, and puts a core's smaller side first.
func tidied(s Structure) Structure {
	switch s.Type.(type) {
	case clique, core, star:
		parts := make([][]int32, len(s.Parts))
		for i, part := range s.Parts {
			parts[i] = slices.Clone(part)
			slices.Sort(parts[i])
		}
		slices.SortStableFunc(parts, func(a, b []int32) int { return len(a) - len(b) })
		s.Parts = parts
	}
	return s
}

// pruned drops structures until none can be dropped with a gain.
func pruned(l *Ledger) *Ledger {
	for {
		total := l.Cost().Total
		var idle []int
		rest := make([]float64, len(l.entries))
		for i := range l.entries {
			if rest[i] = l.without(i).Total; rest[i] < total-1e-7 {
				idle = append(idle, i)
			}
		}
		if len(idle) == 0 {
			if total > l.empty {
				return NewLedger(l.g, l.code)
			}
			return l
		}
		slices.SortStableFunc(idle, func(a, b int) int { return cmp.Compare(rest[a], rest[b]) })
		// Two structures can each be idle only while the other stays. Dropping one alone always gains.
		for ; ; idle = idle[:(len(idle)+1)/2] {
			next := ledgerOf(l.g, l.code, omit(l.model(), idle))
			if len(idle) == 1 || next.Cost().Total <= rest[idle[0]] {
				l = next
				break
			}
		}
	}
}

// omit returns the model without the structures at the given places.
func omit(model []Structure, places []int) []Structure {
	model = slices.Clone(model)
	for _, i := range places {
		model[i].Type = nil
	}
	return slices.DeleteFunc(model, func(s Structure) bool { return s.Type == nil })
}

// schedule orders structures as Sidney's rule orders jobs with precedence: next
// comes the one that, with all it waits for, saves most for each structure.
type schedule struct {
	saved    []float64
	waitsFor [][]int // the structures that have exact cells in its exact regions
	placed   []bool
	seenAt   []int
	visit    int
	queue    []turn
}

type turn struct {
	structure int
	saving    float64
}

func newSchedule(g *Graph, c Code, model []Structure) *schedule {
	n := len(model)
	s := &schedule{saved: make([]float64, n), waitsFor: make([][]int, n), placed: make([]bool, n), seenAt: make([]int, n)}
	l := NewLedger(g, c)
	for i, structure := range model {
		l.add(structure, func(r cells.Region) []cells.Count {
			counts := l.matrix.Raise(r, i)
			for _, count := range counts {
				if r.Level > cells.One && count.Level > r.Level && count.Cells > 0 {
					s.waitsFor[i] = append(s.waitsFor[i], count.Level.Structure())
				}
			}
			return counts
		})
		s.saved[i] = l.entries[i].Saved
		slices.SortStableFunc(s.waitsFor[i], func(a, b int) int { return cmp.Compare(s.saved[b], s.saved[a]) })
		s.queue = append(s.queue, turn{i, s.saved[i]})
	}
	heap.Init(s)
	return s
}

func (s *schedule) order(model []Structure) (ordered []Structure) {
	var place func(i int)
	place = func(i int) {
		if !s.placed[i] {
			s.placed[i] = true
			for _, first := range s.waitsFor[i] {
				place(first)
			}
			ordered = append(ordered, model[i])
		}
	}
	for len(s.queue) > 0 {
		next := &s.queue[0]
		if !s.placed[next.structure] {
			if saving := s.meanSaving(next.structure); saving < next.saving {
				next.saving = saving
				heap.Fix(s, 0)
				continue
			}
			place(next.structure)
		}
		heap.Pop(s)
	}
	return ordered
}

// meanSaving averages over a structure and the nearest of those that it still waits for.
func (s *schedule) meanSaving(structure int) float64 {
	const enough = 256
	s.visit++
	group, sum := []int{structure}, 0.0
	for at := 0; at < len(group); at++ {
		sum += s.saved[group[at]]
		for _, first := range s.waitsFor[group[at]] {
			if !s.placed[first] && s.seenAt[first] != s.visit && len(group) < enough {
				s.seenAt[first] = s.visit
				group = append(group, first)
			}
		}
	}
	return sum / float64(len(group))
}

func (s *schedule) Len() int      { return len(s.queue) }
func (s *schedule) Swap(i, j int) { s.queue[i], s.queue[j] = s.queue[j], s.queue[i] }
func (s *schedule) Push(x any)    { s.queue = append(s.queue, x.(turn)) }

func (s *schedule) Less(i, j int) bool {
	a, b := s.queue[i], s.queue[j]
	return a.saving > b.saving || a.saving == b.saving && a.structure < b.structure
}

func (s *schedule) Pop() any {
	s.queue = s.queue[:len(s.queue)-1]
	return nil
}
