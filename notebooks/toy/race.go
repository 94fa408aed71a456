package toy

import (
	"fmt"
	"image/color"
	"maps"
	"slices"
	"strings"

	"github.com/vogkit/vogkit/notebooks/show"
	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog"
)

// Rivals holds models of one graph, by name.
type Rivals map[string]*vog.Summary

const nobody = "the empty model"

// reign is a run of x with one winner.
type reign struct {
	winner   string
	from, to int
}

// Race plots the bits that each rival saves as x runs from first to last, and
// prints which of them wins where. It returns the winners in turn, with commas
// between them. Where no rival saves a bit, the winner is "the empty model".
//
// A long range is tried at 200 to 400 even steps.
func Race(xLabel string, first, last int, rivalsAt func(x int) Rivals) string {
	lines := map[string]plots.Series{}
	var reigns []reign
	for x := first; x <= last; x += max(1, (last-first)/200) {
		rivals := rivalsAt(x)
		winner, most := nobody, 0.0
		for _, name := range slices.Sorted(maps.Keys(rivals)) {
			s, line := rivals[name], lines[name]
			if len(s.Entries) > 0 {
				line.Color = plots.TypeColor(s.Entries[0].Type.Code())
			}
			line.Name, line.X, line.Y = name, append(line.X, float64(x)), append(line.Y, Saved(s))
			lines[name] = line
			if Saved(s) > most+1e-6 { // a tie goes to the first name, whatever the rounding
				winner, most = name, Saved(s)
			}
		}
		if len(reigns) == 0 || reigns[len(reigns)-1].winner != winner {
			reigns = append(reigns, reign{winner: winner, from: x})
		}
		reigns[len(reigns)-1].to = x
	}
	show.Plot("A plot of the bits saved against: "+xLabel, raceFigure(xLabel, first, last, lines))

	var winners []string
	for _, r := range reigns {
		if r.from == r.to {
			fmt.Printf("Best at %d: %s\n", r.from, r.winner)
		} else {
			fmt.Printf("Best from %d to %d: %s\n", r.from, r.to, r.winner)
		}
		winners = append(winners, r.winner)
	}
	return strings.Join(winners, ", ")
}

// raceFigure dashes a line whose type's colour is taken, and adds the line of no saving.
func raceFigure(xLabel string, first, last int, lines map[string]plots.Series) *plots.Figure {
	var series []plots.Series
	taken := map[color.Color]bool{}
	for _, name := range slices.Sorted(maps.Keys(lines)) {
		line := lines[name]
		line.Dashed = taken[line.Color]
		series, taken[line.Color] = append(series, line), true
	}
	zero := plots.Series{Name: nobody, X: []float64{float64(first), float64(last)}, Y: []float64{0, 0}, Color: color.Gray{Y: 0x80}, Dashed: true}
	return plots.Lines(plots.Axes{X: xLabel, Y: "Bits saved"}, append(series, zero)...)
}
