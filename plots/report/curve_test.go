package report

import "testing"

func TestStepsDownTo(t *testing.T) {
	for _, c := range []struct{ percent, step, lowest float64 }{{100, 0.1, 99.9}, {99.65, 0.1, 99.6}, {82.1, 5, 80}, {65, 5, 65}, {0.3, 20, 0}} {
		if step, lowest := stepsDownTo(c.percent); step != c.step || lowest != c.lowest {
			t.Errorf("%v%%: got steps of %v down to %v, want %v and %v", c.percent, step, lowest, c.step, c.lowest)
		}
	}
}
