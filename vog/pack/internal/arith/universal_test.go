package arith

import (
	"testing"

	"github.com/vogkit/vogkit/vog/internal/code"
)

func TestUniversalFollowsLN(t *testing.T) {
	// The share of LN that falls on 1 and past MaxUniversal gives these savings.
	saved := map[int]float64{1: 0.26, 2: 1.05}
	for least, saving := range saved {
		for z := int64(least); z <= MaxUniversal; z += 1 + z/50 {
			write := func(c *Coder) { c.Universal(int(z), least) }
			tolerance := 0.01
			if z >= 32 { // in a bucket
				tolerance = 0.08
			}
			if got, want := length(write), code.Universal(z)-saving; got < want-tolerance || got > want+tolerance {
				t.Errorf("%d from %d takes %f bits, want %f", z, least, got, want)
			}
			if got := reread(t, write).Universal(0, least); got != int(z) {
				t.Errorf("read %d, want %d", got, z)
			}
		}
	}
}
