package plots

import (
	"fmt"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"

	"github.com/vogkit/vogkit/vog"
)

// Curve is the cost of a model as it grows.
type Curve struct {
	Name string
	Bits []float64 // Bits[k] is the total with the first k structures
}

// CurveOf returns the curve of a summary, from the empty model on.
func CurveOf(name string, s *vog.Summary) Curve {
	bits := []float64{s.EmptyBits}
	for _, e := range s.Entries {
		bits = append(bits, e.Total)
	}
	return Curve{name, bits}
}

// longCurve is the number of structures from which their axis is logarithmic,
// since the first few save the most.
const longCurve = 1000

// CostCurves draws total cost against the number of structures, for models of
// one graph. Cost is a percentage of the empty model's, and a mark ends each curve.
func CostCurves(title string, curves ...Curve) *Figure {
	axes := Axes{Title: title, X: "Structures in the model", Y: "Total bits (% of the empty model)"}
	for _, c := range curves {
		axes.LogX = axes.LogX || len(c.Bits) > longCurve
	}
	if axes.LogX {
		axes.X += " (log scale)"
	}
	p := gridPanel(axes)
	f := newFigure(title, p)
	var onTop []plot.Plotter
	for i, c := range curves {
		// Curves often start together, and dashes let the one below show through.
		line := c.percentages(i%2 == 1).line(axes, i)
		if len(line.XYs) == 0 {
			continue
		}
		last := line.XYs[len(line.XYs)-1]
		end := newMarks(plotter.XYs{last}, line.Color, i)
		if onTop = append(onTop, end); line.Dashes != nil {
			onTop = append(onTop, line)
		} else {
			p.Add(line)
		}
		if c.Name != "" {
			f.addLegend(fmt.Sprintf("%s: %.1f%%", c.Name, last.Y), line, end)
		}
	}
	p.Add(onTop...)
	if axes.LogX {
		widen(&p.X, true, 0)
	} else {
		p.X.Tick.Marker = roundTicks{whole: true}
		p.X.Min, p.X.Max = 0, max(p.X.Max, 1)
	}
	p.Y.Min, p.Y.Max = min(p.Y.Min, 100), max(p.Y.Max, 100)
	widen(&p.Y, false, 0.04)
	return f
}

// percentages returns the curve as a series. Far out it keeps a point for each
// step of 0.2% in k, which is finer than a figure can show.
func (c Curve) percentages(dashed bool) Series {
	s := Series{Dashed: dashed}
	for k, last := 0, len(c.Bits)-1; k <= last; k = max(k+1, min(k+k/500, last)) {
		s.X = append(s.X, float64(k))
		s.Y = append(s.Y, 100*c.Bits[k]/c.Bits[0])
	}
	return s
}
