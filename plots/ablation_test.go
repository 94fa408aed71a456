package plots

import (
	"math"
	"strings"
	"testing"
)

func TestDots(t *testing.T) {
	f := Dots("title", "bits", []string{"<first>", "second"},
		Estimates{Name: "spread", Values: []float64{5, math.NaN()}, Spreads: []float64{2, 1}},
		Estimates{Name: "short", Values: []float64{3}})
	if x := f.panels[0].X; x.Min > 0 || x.Max < 7 || x.Max > 8 {
		t.Errorf("the axis runs from %v to %v, want it to hold 0 and the spread's end at 7", x.Min, x.Max)
	}
	var svg strings.Builder
	if err := f.Write(&svg, SVG); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"&lt;first&gt;", "second", "spread", "short"} {
		if !strings.Contains(svg.String(), want) {
			t.Errorf("the figure lacks %q", want)
		}
	}
}

func TestDotsWithNoRowsOrTooMany(t *testing.T) {
	for rows, want := range map[int]string{0: ">title<", 500: "title (the first 60 of 500)"} {
		var svg strings.Builder
		err := Dots("title", "bits", make([]string, rows), Estimates{Values: make([]float64, rows)}).Write(&svg, SVG)
		if err != nil || !strings.Contains(svg.String(), want) {
			t.Errorf("%d rows: got %v, want %q in the figure", rows, err, want)
		}
	}
}

func TestDotsGrowWithLongNames(t *testing.T) {
	const crossed = "decompose=crossassociations vocab=fc,nc,st labelling=true select=greedy"
	series := make([]Estimates, 12)
	for i := range series {
		series[i].Name = strings.Repeat("folder/", 20) // a row of the legend each
	}
	f := Dots("title", "bits", []string{crossed}, series...)
	var svg strings.Builder
	if err := f.Write(&svg, SVG); err != nil || !strings.Contains(svg.String(), crossed) {
		t.Errorf("got %v, want the whole of %q in the figure", err, crossed)
	}
	if more := f.height - Dots("title", "bits", []string{crossed}, make([]Estimates, 12)...).height; more < 12*legendRow {
		t.Errorf("a legend of 12 rows adds %v points, want %v", more, 12*legendRow)
	}
}
