package vog

import (
	"cmp"
	"container/heap"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/cells"
	"github.com/vogkit/vogkit/vog/internal/code"
)

// bestFirst orders a model by falling saving. The exception is a near structure
// that overlaps a lesser but denser one, which it must follow to leave it its
// cells. A leader may give up the share slack of its saving to go first anyway.
func bestFirst(g *Graph, c Code, model []Structure, slack float64) []Structure {
	// Which of two structures explains an edge depends on their order, so the order is found twice.
	for range 2 {
		model = newSchedule(g, c, model, slack).order(model)
	}
	return model
}

// schedule orders structures as Sidney's rule orders jobs with precedence: next
// comes the one that, with all it waits for, saves most for each structure.
type schedule struct {
	cells, unexplained int64
	explains           []int64   // the edges that a structure is the first to explain
	rest               []float64 // its saving, but for the bits of those edges
	saved              []float64 // at the present price of an unexplained edge
	waitsFor           [][]int   // the structures that it must leave cells to
	placed             []bool
	seenAt             []int
	visit              int
	queue              []turn
}

type turn struct {
	structure int
	saving    float64
}

func newSchedule(g *Graph, c Code, model []Structure, slack float64) *schedule {
	n := len(model)
	s := &schedule{saved: make([]float64, n), waitsFor: make([][]int, n), placed: make([]bool, n), seenAt: make([]int, n)}
	l := NewLedger(g, c)
	s.cells, s.unexplained = l.now.tally.Cells, l.now.tally.Unexplained
	shared := make([][]cells.Count, n)
	for i, structure := range model {
		unexplained := l.now.tally.Unexplained
		l.add(structure, func(r cells.Region) []cells.Count {
			counts := l.matrix.Raise(r, i)
			for _, count := range counts {
				if r.Level > cells.One && count.Level > r.Level && count.Cells > 0 {
					shared[i] = append(shared[i], count)
				}
			}
			return counts
		})
		s.saved[i] = l.entries[i].Saved
		s.explains = append(s.explains, unexplained-l.now.tally.Unexplained)
		s.rest = append(s.rest, s.saved[i]-s.errorsSaved(i, unexplained))
	}
	leading := leadersSaving(l.entries)
	for i, e := range l.entries {
		allowance := 0.0
		if e.Saved >= leading {
			allowance = slack * e.Saved
		}
		s.waitsFor[i] = mustPrecede(l.entries, e, shared[i], allowance)
	}
	return s
}

// mustPrecede returns the structures that e has to wait for, the best first.
// shared holds the cells that they have within e. It overtakes those that save
// less, the cheapest first, while the allowance covers the bits that this loses.
func mustPrecede(entries []Entry, e Entry, shared []cells.Count, allowance float64) (first []int) {
	loss := func(c cells.Count) float64 {
		change := func(e Entry, sign int64) float64 {
			return code.Near(e.ExactCells+sign*c.Cells, e.ExactEdges+sign*c.Edges) - code.Near(e.ExactCells, e.ExactEdges)
		}
		return max(0, change(entries[c.Level.Structure()], -1)+change(e, 1))
	}
	if allowance > 0 {
		slices.SortStableFunc(shared, func(a, b cells.Count) int { return cmp.Compare(loss(a), loss(b)) })
	}
	for _, c := range shared {
		if other := c.Level.Structure(); allowance > 0 && entries[other].Saved < e.Saved && loss(c) < allowance {
			allowance -= loss(c)
		} else {
			first = append(first, other)
		}
	}
	slices.SortStableFunc(first, func(a, b int) int { return cmp.Compare(entries[b].Saved, entries[a].Saved) })
	return first
}

func (s *schedule) errorsSaved(i int, unexplained int64) float64 {
	return code.Prefix(s.cells, unexplained) - code.Prefix(s.cells, unexplained-s.explains[i])
}

// requeue renews all savings, which rise as unexplained edges get rarer and dearer.
func (s *schedule) requeue() {
	s.queue = s.queue[:0]
	for i, placed := range s.placed {
		if !placed {
			s.saved[i] = s.rest[i] + s.errorsSaved(i, s.unexplained)
			s.queue = append(s.queue, turn{i, s.saved[i]})
		}
	}
	heap.Init(s)
}

func (s *schedule) order(model []Structure) (ordered []Structure) {
	var place func(i int)
	place = func(i int) {
		if !s.placed[i] {
			s.placed[i] = true
			s.unexplained -= s.explains[i]
			for _, first := range s.waitsFor[i] {
				place(first)
			}
			ordered = append(ordered, model[i])
		}
	}
	for renewAt := s.unexplained; len(ordered) < len(model); {
		if s.unexplained <= renewAt {
			s.requeue()
			renewAt = s.unexplained - 1 - s.unexplained/20
		}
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
