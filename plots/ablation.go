package plots

import (
	"fmt"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Estimates holds a value for each row of [Dots]. A NaN is left out.
type Estimates struct {
	Name    string // for the legend
	Values  []float64
	Spreads []float64 // drawn as a line that far to each side of the value; may be nil
}

const (
	maxDotRows  = 60
	dotRowLabel = 8 * vg.Inch // the widest
)

// Dots draws named rows from the top down, each with a mark for each series, on
// a horizontal axis that holds 0. Of more than 60 rows it draws the first 60,
// and says so in the title.
func Dots(title, axisLabel string, rows []string, series ...Estimates) *Figure {
	if len(rows) > maxDotRows {
		title = fmt.Sprintf("%s (the first %d of %d)", title, maxDotRows, len(rows))
		rows = rows[:maxDotRows]
	}
	p := newPanel(axisLabel, "")
	p.Add(rowBands(len(rows)), &plotter.Grid{Vertical: draw.LineStyle{Color: faint, Width: 0.5}})
	top, bottom := 0.5, 0.5-float64(max(len(rows), 1))
	p.Add(&plotter.Line{XYs: plotter.XYs{{Y: top}, {Y: bottom}}, LineStyle: draw.LineStyle{Color: grey, Width: 0.8}})

	f := newFigure(title, p)
	for place, s := range series {
		// Within a row, the series stand one below another.
		offset := 0.7 * (0.5 - (float64(place)+0.5)/float64(len(series)))
		f.addLegend(s.Name, s.addTo(p, len(rows), place, offset))
	}
	widen(&p.X, false, 0.04)

	var ticks plot.ConstantTicks
	var widest vg.Length
	for i, name := range rows {
		label := fitText(textStyle(9), name, dotRowLabel)
		ticks = append(ticks, plot.Tick{Value: -float64(i), Label: label})
		widest = max(widest, textStyle(9).Width(label))
	}
	p.Y.Tick.Marker, p.Y.Tick.Length, p.Y.Width = ticks, 0, 0
	rowHeight := min(max(16, 6+4*vg.Length(len(series))), 46)
	f.width = max(6*vg.Inch, widest+4*vg.Inch)
	f.height = 0.9*vg.Inch + rowHeight*vg.Length(max(len(rows), 2)) + f.legendHeight()
	return f
}

// addTo draws the series, and returns its marks for the legend.
func (e Estimates) addTo(p *plot.Plot, rows, place int, offset float64) *plotter.Scatter {
	var points plotter.XYs
	for i, x := range e.Values[:min(rows, len(e.Values))] {
		if !showable(x, false) {
			continue
		}
		y := offset - float64(i)
		points = append(points, plotter.XY{X: x, Y: y})
		if i < len(e.Spreads) && showable(e.Spreads[i], true) {
			ends := plotter.XYs{{X: x - e.Spreads[i], Y: y}, {X: x + e.Spreads[i], Y: y}}
			p.Add(&plotter.Line{XYs: ends, LineStyle: draw.LineStyle{Color: seriesColor(place), Width: 1}})
		}
	}
	marks := newMarks(points, seriesColor(place), place)
	p.Add(marks)
	return marks
}

// rowBands shades every other one of so many rows.
type rowBands int

func (rows rowBands) Plot(c draw.Canvas, p *plot.Plot) {
	_, y := p.Transforms(&c)
	c.SetColor(rgb(0xf4f4f4))
	for i := 0.0; i < float64(rows); i += 2 {
		c.Fill(vg.Rectangle{Min: vg.Point{X: c.Min.X, Y: y(-i - 0.5)}, Max: vg.Point{X: c.Max.X, Y: y(0.5 - i)}}.Path())
	}
}
