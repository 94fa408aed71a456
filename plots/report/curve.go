package report

import (
	"math"
	"slices"

	"github.com/go-echarts/go-echarts/v2/charts"
	"github.com/go-echarts/go-echarts/v2/opts"

	"github.com/vogkit/vogkit/plots"
	"github.com/vogkit/vogkit/vog"
)

const (
	longCurve  = 1000 // structures, from which their axis is logarithmic
	curveColor = "#004488"
)

// curveChart plots the total against the number of structures. A point is that
// number, the percentage of the empty model, and the bits.
func curveChart(s *vog.Summary) chartOptions {
	bits, last := plots.CurveOf("", s).Bits, len(s.Entries)
	x := opts.XAxis{
		Type: "value", Name: "Structures in the model", NameLocation: "middle", NameGap: 28,
		MinInterval: 1, Max: max(last, 1), SplitLine: &opts.SplitLine{Show: opts.Bool(false)},
		AxisLabel: &opts.AxisLabel{HideOverlap: opts.Bool(true)},
	}
	y := opts.YAxis{Type: "value", Name: "Total bits (% of the empty model)", NameLocation: "middle", NameGap: 38, Scale: opts.Bool(true)}
	if slices.Max(bits) == bits[0] {
		step, lowest := stepsDownTo(100 * slices.Min(bits) / bits[0])
		y.Min, y.Max, y.MinInterval, y.MaxInterval = lowest, 100, step, step
	}
	first := 0
	if last >= longCurve {
		first, x.Type, x.Name = 1, "log", x.Name+" (log scale)"
	}
	var points []opts.LineData
	// Far out, steps of 0.5% are finer than the chart can show.
	for k := first; k <= last; k = max(k+1, min(k+k/200, last)) {
		points = append(points, opts.LineData{Value: []float64{float64(k), tenths(1000*bits[k]/bits[0]) / 10, tenths(bits[k])}})
	}
	line := charts.NewLine()
	line.SetGlobalOptions(
		charts.WithAnimation(false),
		charts.WithLegendOpts(opts.Legend{Show: opts.Bool(false)}),
		charts.WithTooltipOpts(opts.Tooltip{Show: opts.Bool(true), Trigger: "axis"}),
		charts.WithGridOpts(opts.Grid{Left: "56", Right: "24", Top: "16", Bottom: "48"}),
		charts.WithXAxisOpts(x),
		charts.WithYAxisOpts(y),
	)
	line.AddSeries("total", points,
		charts.WithLineChartOpts(opts.LineChart{ShowSymbol: opts.Bool(last <= 40), Symbol: "circle", SymbolSize: 7}),
		charts.WithItemStyleOpts(opts.ItemStyle{Color: curveColor}))
	line.Validate()
	return line.JSON()
}

// stepsDownTo returns a round step for an axis from 100 down past percent, and its
// lowest tick. Left alone, ECharts may put a tick at 99, right under the 100.
func stepsDownTo(percent float64) (step, lowest float64) {
	for _, step = range []float64{0.1, 0.2, 0.5, 1, 2, 5, 10, 20} {
		if 100-percent <= 7*step {
			break
		}
	}
	return step, tenths(100 - step*max(1, math.Ceil((100-percent)/step)))
}
