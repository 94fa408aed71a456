package plots

import (
	"math"
	"testing"
)

func TestFitPowerGoesThroughTheMedians(t *testing.T) {
	// The medians are 2 * edges^1.5.
	timings := []Timing{{4, []float64{900, 16, 1}}, {100, []float64{1000, 3000}}, {25, []float64{250}}}
	if factor, slope := FitPower(timings); math.Abs(factor-2) > 1e-9 || math.Abs(slope-1.5) > 1e-9 {
		t.Errorf("got %v * edges^%v", factor, slope)
	}
	wantTexts(t, Scaling("", timings), "Fitted: slope 1.50", "Linear", "Quadratic")
}
