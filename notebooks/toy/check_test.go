package toy

import (
	"math"
	"testing"
)

// The lessons rely on these panics to keep their prose true.
func TestFalseClaimsPanic(t *testing.T) {
	for name, claim := range map[string]func(){
		"false":     func() { Check("", false) },
		"other sum": func() { Same("", 100, 100.001) },
		"NaN":       func() { Same("", math.NaN(), 1) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if recover() == nil {
					t.Error("no panic")
				}
			}()
			claim()
		})
	}
}
