package report

import (
	"math"

	"github.com/vogkit/vogkit/vog"
)

// figures are the numbers at the top of the page that a summary does not hold itself.
type figures struct {
	Explained        int64
	ExplainedPercent float64
	Types            []typeFigures // those that occur
}

type typeFigures struct {
	vog.Type
	Count int
	Saved float64
	Bar   float64 // Saved, as a percentage of the most that any type saves
}

func figuresOf(s *vog.Summary) figures {
	edges := int64(s.Graph.NumEdges())
	f := figures{Explained: edges - s.Cost.Unexplained}
	// Rounded down, so that 100% means every edge.
	f.ExplainedPercent = math.Floor(1000*float64(f.Explained)/float64(max(edges, 1))) / 10
	saved, most := map[string]float64{}, 1.0
	for _, e := range s.Entries {
		saved[e.Type.Code()] += e.Saved
	}
	for _, bits := range saved {
		most = max(most, bits)
	}
	counts := s.Counts()
	for _, t := range s.Code.Types() {
		if code := t.Code(); counts[code] > 0 {
			f.Types = append(f.Types, typeFigures{t, counts[code], saved[code], 100 * max(saved[code], 0) / most})
		}
	}
	return f
}
