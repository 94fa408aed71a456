package plots

import (
	"strings"
	"testing"

	"gonum.org/v1/plot"
)

func TestTickLabels(t *testing.T) {
	for want, ticks := range map[string][]plot.Tick{
		"0 0.1 0.2 0.3 0.4 0.5": roundTicks{}.Ticks(0, 0.55),
		"0 1 2":                 roundTicks{whole: true}.Ticks(0, 2),
		"-2,000 0 2,000 4,000":  roundTicks{most: 4}.Ticks(-2500, 4500),
		"0.1 1 10 100 1,000":    logTicks{}.Ticks(0.05, 1000),
		"20,000 50,000 100,000": logTicks{}.Ticks(15_000, 150_000),
		"10 20 30 40":           logTicks{narrow: true}.Ticks(10, 40),
		"100 1,000 10,000":      logTicks{narrow: true}.Ticks(90, 11_000),
	} {
		var labels string
		for _, tick := range ticks {
			labels += " " + tick.Label
		}
		if got := strings.Join(strings.Fields(labels), " "); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
