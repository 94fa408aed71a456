package plots

import (
	"cmp"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
)

// roundTicks marks a few multiples of 1, 2 or 5 times a power of ten.
type roundTicks struct {
	whole bool // the axis counts things
	most  int  // the most steps between the ends; 0 means 7
}

func (r roundTicks) Ticks(low, high float64) []plot.Tick {
	rough := (high - low) / float64(cmp.Or(r.most, 7))
	if r.whole {
		rough = max(rough, 1)
	}
	step := math.Pow10(int(math.Floor(math.Log10(rough))))
	for _, factor := range []float64{1, 2, 5, 10} {
		if step*factor >= rough {
			step *= factor
			break
		}
	}
	var ticks []plot.Tick
	first := math.Ceil(low/step - 1e-9)
	for i := range 8 {
		if value := (first + float64(i)) * step; value <= high+step*1e-9 {
			ticks = append(ticks, plot.Tick{Value: value, Label: numberLabel(value)})
		}
	}
	return ticks
}

// logTicks labels the powers of ten, and their doubles and halves on a short axis.
type logTicks struct {
	narrow bool // the axis has little room, and counts things
}

func (l logTicks) Ticks(low, high float64) []plot.Tick {
	decades := math.Log10(high / low)
	if decades < 0.7 {
		if l.narrow {
			return roundTicks{whole: true, most: 4}.Ticks(low, high)
		}
		return roundTicks{}.Ticks(low, high)
	}
	roomy := decades < 1.7 || decades < 2.4 && !l.narrow
	var ticks []plot.Tick
	for power := int(math.Floor(math.Log10(low))); math.Pow10(power) <= high; power++ {
		for digit := 1; digit <= 9; digit++ {
			tick := plot.Tick{Value: float64(digit) * math.Pow10(power)}
			if digit == 1 || roomy && (digit == 2 || digit == 5) {
				tick.Label = numberLabel(tick.Value)
			}
			if low <= tick.Value && tick.Value <= high {
				ticks = append(ticks, tick)
			}
		}
	}
	return ticks
}

// numberLabel writes x without an exponent, and with its thousands apart.
func numberLabel(x float64) string {
	// Twelve digits drop the noise of products such as 3 * 0.1.
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(math.Abs(x), 'g', 12, 64), 64)
	label := strconv.FormatFloat(rounded, 'f', -1, 64)
	whole, _, _ := strings.Cut(label, ".")
	for i := len(whole) - 3; i > 0; i -= 3 {
		label = label[:i] + "," + label[i:]
	}
	if x < 0 {
		return "-" + label
	}
	return label
}
