package plots

import (
	"image/color"
	"math"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Axes labels a figure. A label should name its unit.
type Axes struct {
	Title, X, Y string
	LogX, LogY  bool
}

// Series is a line through the points (X[i], Y[i]). A point that the axes
// cannot show, such as NaN or 0 on a logarithmic axis, is left out.
type Series struct {
	Name   string // for the legend; empty leaves it out
	X, Y   []float64
	Color  color.Color // nil means a colour that follows from its place
	Dashed bool
	Marked bool // with a mark on each point
}

var markShapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}, draw.CrossGlyph{}}

// Lines draws each series on one pair of axes.
func Lines(axes Axes, series ...Series) *Figure {
	p := gridPanel(axes)
	f := newFigure(axes.Title, p)
	wholeX := true
	for i, s := range series {
		line := s.line(axes, i)
		thumbs := []plot.Thumbnailer{line}
		p.Add(line)
		if s.Marked || len(line.XYs) == 1 {
			marks := newMarks(line.XYs, line.Color, i)
			thumbs = append(thumbs, marks)
			p.Add(marks)
		}
		f.addLegend(s.Name, thumbs...)
		for _, point := range line.XYs {
			wholeX = wholeX && point.X == math.Trunc(point.X)
		}
	}
	if !axes.LogX {
		p.X.Tick.Marker = roundTicks{whole: wholeX}
	}
	widen(&p.X, axes.LogX, 0)
	widen(&p.Y, axes.LogY, 0.04)
	return f
}

// gridPanel returns empty axes over a faint grid.
func gridPanel(axes Axes) *plot.Plot {
	p := newPanel(axes.X, axes.Y)
	if axes.LogX {
		p.X.Scale, p.X.Tick.Marker = plot.LogScale{}, logTicks{}
	}
	if axes.LogY {
		p.Y.Scale, p.Y.Tick.Marker = plot.LogScale{}, logTicks{}
	}
	style := draw.LineStyle{Color: faint, Width: 0.5}
	p.Add(&plotter.Grid{Vertical: style, Horizontal: style})
	return p
}

func (s Series) line(axes Axes, place int) *plotter.Line {
	line := &plotter.Line{LineStyle: draw.LineStyle{Color: s.Color, Width: 1.5}}
	if s.Color == nil {
		line.Color = seriesColor(place)
	}
	if s.Dashed {
		line.Dashes = []vg.Length{4, 2.5}
	}
	for i := range min(len(s.X), len(s.Y)) {
		if showable(s.X[i], axes.LogX) && showable(s.Y[i], axes.LogY) {
			line.XYs = append(line.XYs, plotter.XY{X: s.X[i], Y: s.Y[i]})
		}
	}
	return line
}

func showable(x float64, log bool) bool {
	return !math.IsNaN(x) && !math.IsInf(x, 0) && (x > 0 || !log)
}

func newMarks(points plotter.XYs, c color.Color, place int) *plotter.Scatter {
	return &plotter.Scatter{XYs: points, GlyphStyle: draw.GlyphStyle{Color: c, Radius: 2.6, Shape: markShapes[place%len(markShapes)]}}
}

// widen adds a share of its range to both ends of an axis, and gives it a range
// if its data has none.
func widen(axis *plot.Axis, log bool, share float64) {
	if axis.Min > axis.Max {
		axis.Min, axis.Max = 1, 1
	}
	// A range that is only rounding error cannot be labelled.
	flat := axis.Max-axis.Min <= 1e-9*math.Abs(axis.Max)
	switch {
	case log && flat:
		axis.Min, axis.Max = axis.Min/2, axis.Max*2
	case log:
		factor := math.Pow(axis.Max/axis.Min, share)
		axis.Min, axis.Max = axis.Min/factor, axis.Max*factor
	case flat:
		room := max(1, math.Abs(axis.Max)/100)
		axis.Min, axis.Max = axis.Min-room, axis.Max+room
	default:
		room := share * (axis.Max - axis.Min)
		axis.Min, axis.Max = axis.Min-room, axis.Max+room
	}
}
