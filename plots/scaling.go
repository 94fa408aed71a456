package plots

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
)

// Timing holds the times of repeated runs on one graph.
type Timing struct {
	Edges   int       `json:"edges"`
	Seconds []float64 `json:"seconds"`
}

// Median returns the middle time, or NaN if there is none.
func (t Timing) Median() float64 {
	sorted := slices.Sorted(slices.Values(t.Seconds))
	if len(sorted) == 0 {
		return math.NaN()
	}
	return (sorted[(len(sorted)-1)/2] + sorted[len(sorted)/2]) / 2
}

// FitPower returns the least-squares line through the medians on logarithmic
// axes: seconds = factor * edges^slope.
func FitPower(timings []Timing) (factor, slope float64) {
	var x, y []float64
	for _, t := range timings {
		x, y = append(x, math.Log(float64(t.Edges))), append(y, math.Log(t.Median()))
	}
	intercept, slope := stat.LinearRegression(x, y, nil, false)
	return math.Exp(intercept), slope
}

// Scaling draws run time against edges on logarithmic axes: every run, the line
// of [FitPower], and linear and quadratic growth from where that line starts.
func Scaling(title string, timings []Timing) *Figure {
	axes := Axes{Title: title, X: "Edges (log scale)", Y: "Run time (seconds, log scale)", LogX: true, LogY: true}
	var runs Series
	fewest, most := math.Inf(1), 0.0
	for _, t := range timings {
		for _, seconds := range t.Seconds {
			runs.X, runs.Y = append(runs.X, float64(t.Edges)), append(runs.Y, seconds)
		}
		fewest, most = min(fewest, float64(t.Edges)), max(most, float64(t.Edges))
	}
	factor, slope := FitPower(timings)
	start := factor * math.Pow(fewest, slope)
	growth := func(power float64) *plotter.Line {
		return Series{X: []float64{fewest, most}, Y: []float64{start, start * math.Pow(most/fewest, power)}}.line(axes, 0)
	}
	fit, linear, quadratic := growth(slope), growth(1), growth(2)
	linear.Color, linear.Width, linear.Dashes = grey, 1.1, []vg.Length{5, 2.5}
	quadratic.Color, quadratic.Width, quadratic.Dashes = grey, 1.1, []vg.Length{1.2, 2}
	marks := newMarks(runs.line(axes, 0).XYs, seriesColor(1), 3)

	p := gridPanel(axes)
	p.Add(linear, quadratic, fit, marks)
	widen(&p.X, true, 0.06)
	widen(&p.Y, true, 0.04)
	f := newFigure(title, p)
	f.addLegend("One run", marks)
	if math.IsNaN(slope) { // one size gives no line
		return f
	}
	f.addLegend(fmt.Sprintf("Fitted: slope %.2f", slope), fit)
	f.addLegend("Linear", linear)
	f.addLegend("Quadratic", quadratic)
	return f
}
