package plots

import (
	"maps"
	"math"
	"slices"

	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vogkit/vogkit/vog"
)

// Sizes lists the number of nodes in each structure of a model, by the code of its type.
type Sizes map[string][]int

// SizesOf returns the sizes of a model's structures.
func SizesOf(model []vog.Structure) Sizes {
	sizes := Sizes{}
	for _, s := range model {
		sizes[s.Type.Code()] = append(sizes[s.Type.Code()], len(s.Nodes()))
	}
	return sizes
}

// SizeDistribution draws how many structures have each size, on logarithmic
// axes, in a panel for each type. Rings mark those of a selection from all.
func SizeDistribution(title string, all Sizes, selection string, selected Sizes) *Figure {
	f := newFigure(title)
	dot := draw.GlyphStyle{Color: grey, Radius: 1.5, Shape: draw.CircleGlyph{}}
	ring := draw.GlyphStyle{Color: ink, Radius: 2.8, Shape: draw.RingGlyph{}}
	f.addLegend("All structures, in their type's colour", &plotter.Scatter{GlyphStyle: dot})
	f.addLegend(selection, &plotter.Scatter{GlyphStyle: ring})

	// The commonest type comes first.
	codes := slices.Sorted(maps.Keys(all))
	slices.SortStableFunc(codes, func(a, b string) int { return len(all[b]) - len(all[a]) })
	smallest, largest, commonest := math.Inf(1), 0.0, 2.0 // all panels have the same axes
	for _, code := range codes {
		p := gridPanel(Axes{X: "Size (nodes)", Y: "Structures", LogX: true, LogY: true})
		p.Title.Text = typeName(code) + ": " + numberLabel(float64(len(all[code])))
		dot.Color = TypeColor(code)
		p.Add(&plotter.Scatter{XYs: histogram(selected[code]), GlyphStyle: ring}, &plotter.Scatter{XYs: histogram(all[code]), GlyphStyle: dot})
		p.X.Tick.Marker, p.Y.Tick.Marker = logTicks{narrow: true}, logTicks{narrow: true}
		f.panels = append(f.panels, p)
		smallest, largest, commonest = min(smallest, p.X.Min), max(largest, p.X.Max), max(commonest, p.Y.Max)
	}
	for _, p := range f.panels {
		p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = smallest, largest, 1, commonest
		widen(&p.X, true, 0.04)
		widen(&p.Y, true, 0.04)
	}
	f.width = max(2.4*vg.Inch*vg.Length(f.columns()), 4*vg.Inch)
	f.height = 0.7*vg.Inch + 2.1*vg.Inch*vg.Length(f.rows())
	return f
}

func typeName(code string) string {
	for _, t := range vog.PaperTypes() {
		if t.Code() == code {
			return t.Name() + "s"
		}
	}
	return code
}

// histogram returns each positive size with the number of times that it occurs.
func histogram(sizes []int) plotter.XYs {
	var points plotter.XYs
	for _, size := range slices.Sorted(slices.Values(sizes)) {
		if last := len(points) - 1; last >= 0 && points[last].X == float64(size) {
			points[last].Y++
		} else if size > 0 {
			points = append(points, plotter.XY{X: float64(size), Y: 1})
		}
	}
	return points
}
