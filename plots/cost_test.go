package plots

import "testing"

func TestCostCurvesGiveEachFinalCost(t *testing.T) {
	f := CostCurves("G", Curve{"Plain", []float64{200, 150, 161}}, Curve{"Greedy", []float64{200, 150}})
	wantTexts(t, f, "Plain: 80.5%", "Greedy: 75.0%", "Structures in the model", "Total bits (% of the empty model)")
}

func TestALongCurveIsThinnedButKeepsItsEnd(t *testing.T) {
	c := Curve{"Long", make([]float64, 500_001)}
	for k := range c.Bits {
		c.Bits[k] = float64(1_000_000 - k)
	}
	if s := c.percentages(false); len(s.X) > 5000 || s.X[len(s.X)-1] != 500_000 {
		t.Errorf("%d points, which end at %v", len(s.X), s.X[len(s.X)-1])
	}
	wantTexts(t, CostCurves("", c), "Long: 50.0%", "Structures in the model (log scale)")
}

func TestAFlatCurveHasAnAxisToRead(t *testing.T) {
	wantTexts(t, CostCurves("", Curve{"Empty", []float64{3, 3 - 1e-15}}), "99.5", "100", "100.5")
}
