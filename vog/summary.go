package vog

import (
	"fmt"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// Summary is a model of a graph with its cost.
type Summary struct {
	Graph     *Graph
	Code      Code
	Entries   []Entry // the model, in order
	EmptyBits float64 // the cost of the empty model
	Cost      Cost

	Method    Method // how the model was found; empty if it was given
	Heuristic string // the name of the heuristic that chose it, if one did
	CutShort  bool   // the search was stopped before its end
}

// Entry is a structure with its price at its place in a model.
type Entry struct {
	Structure
	Bits  float64 // its own cost: naming it, and the cells that it makes exact
	Saved float64 // the total before it less the total after it
	Total float64 // the cost of the model that ends with it

	Cells, Edges           int64 // the cells it says are 1 or codes exactly, and the edges among them
	ExactCells, ExactEdges int64 // the cells it is the first to make exact, and the edges among them
}

// Score prices a model of g, structure by structure.
func Score(g *Graph, model []Structure, c Code) (*Summary, error) {
	if err := c.check(); err != nil {
		return nil, err
	}
	l := NewLedger(g, c)
	for i, s := range model {
		if err := s.Check(g); err != nil {
			return nil, fmt.Errorf("structure %d: %w", i+1, err)
		}
		if indexOfType(l.types, s.Type) < 0 {
			return nil, fmt.Errorf("structure %d: type %q is not in the vocabulary", i+1, s.Type.Code())
		}
		l.Add(s)
	}
	return l.Summary(), nil
}

// Model returns the structures in order.
func (s *Summary) Model() []Structure { return modelOf(s.Entries) }

func modelOf(entries []Entry) []Structure {
	model := make([]Structure, len(entries))
	for i, e := range entries {
		model[i] = e.Structure
	}
	return model
}

// Percent returns the total as a percentage of the empty model's.
func (s *Summary) Percent() float64 { return 100 * s.Cost.Total / s.EmptyBits }

// Counts returns the number of structures by the code of each type in the vocabulary.
func (s *Summary) Counts() map[string]int {
	counts := map[string]int{}
	for _, t := range s.Code.Types() {
		counts[t.Code()] = 0
	}
	for _, e := range s.Entries {
		counts[e.Type.Code()]++
	}
	return counts
}

// Terms returns the summands of the total.
func (s *Summary) Terms() []Term {
	var counts []int
	byCode := s.Counts()
	for _, t := range s.Code.Types() {
		counts = append(counts, byCode[t.Code()])
	}
	number, types := code.Header(counts)
	if s.Code.AsPublished {
		types = -types
	}
	c := s.Cost
	covered, free := s.Code.errorCode().Bits(code.Tally{
		Cells: code.Pairs(s.Graph.NumNodes()), Covered: c.Covered, Exact: c.Exact, Wrong: c.Wrong, Unexplained: c.Unexplained,
	})
	terms := []Term{{"number of structures", number}, {"types of the structures", types}, {"structures", c.Model - number - types}}
	if s.Code.Unsplit {
		return append(terms, Term{"errors", free})
	}
	return append(terms, Term{"errors in covered cells", covered}, Term{"errors in free cells", free})
}

// EntryTerms returns the summands of Entries[i].Bits.
func (s *Summary) EntryTerms(i int) []Term {
	e := s.Entries[i]
	terms, _ := s.Code.describe(e.Structure, s.Graph.NumNodes())
	if e.ExactCells > 0 {
		terms = append(terms, Term{"number of edges", code.Log(e.ExactCells)}, Term{"which cells are edges", code.Prefix(e.ExactCells, e.ExactEdges)})
	}
	return terms
}
