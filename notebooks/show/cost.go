package show

import (
	"fmt"

	"github.com/vogkit/vogkit/vog"
)

// Terms shows every summand of the cost of s, beside the cost of the empty
// model. A model of one or two structures has theirs spelled out too.
func Terms(s *vog.Summary) {
	t := NewTable("part", "term", "bits")
	part := "model"
	for _, term := range s.Terms() {
		if term.Name != "structures" {
			t.Row(part, term.Name, term.Bits)
			continue
		}
		if len(s.Entries) > 2 {
			t.Row(part, fmt.Sprintf("%d structures", len(s.Entries)), term.Bits)
		} else {
			for i, e := range s.Entries {
				for _, own := range s.EntryTerms(i) {
					t.Row(part, e.Type.Name()+": "+own.Name, own.Bits)
				}
			}
		}
		part = "errors"
	}
	t.Row("total", "", s.Cost.Total)
	if len(s.Entries) > 0 {
		t.Row("saved", fmt.Sprintf("of the empty model's %.1f", s.EmptyBits), s.EmptyBits-s.Cost.Total)
	}
	t.Show()
}

// mostListed is the length of a list of structures.
const mostListed = 12

// Structures shows the first dozen structures of s in words, each with the bits
// that it costs and saves, and what the others and all of them save.
func Structures(s *vog.Summary) {
	t := NewTable("", "structure", "costs", "saves")
	var restBits, restSaved float64
	for i, e := range s.Entries {
		if i < mostListed {
			t.Row(i+1, e.Describe(s.Graph), e.Bits, e.Saved)
		} else {
			restBits, restSaved = restBits+e.Bits, restSaved+e.Saved
		}
	}
	if rest := len(s.Entries) - mostListed; rest > 0 {
		t.Row("", fmt.Sprintf("%d more", rest), restBits, restSaved)
	}
	t.Row("", "in all: "+costLine(s), "", s.EmptyBits-s.Cost.Total)
	t.Show()
}

func costLine(s *vog.Summary) string {
	return fmt.Sprintf("%.1f bits, %.1f%% of the empty model", s.Cost.Total, s.Percent())
}
