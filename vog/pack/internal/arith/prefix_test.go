package arith

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog/internal/code"
)

func checkPrefix(t *testing.T, ones []int64, cells int64) (bits, want float64) {
	t.Helper()
	k := int64(len(ones))
	write := func(c *Coder) { c.Prefix(ones, cells, k, cells) }
	got := make([]int64, k)
	if reread(t, write).Prefix(got, cells, k, cells); !slices.Equal(got, ones) {
		t.Fatalf("read %v, want %v", got, ones)
	}
	return length(write), code.Prefix(cells, k)
}

func TestEverySmallMatrixTakesAtMostH(t *testing.T) {
	for cells := range int64(11) {
		for mask := range 1 << cells {
			var ones []int64
			for cell := range cells {
				if mask>>cell&1 == 1 {
					ones = append(ones, cell)
				}
			}
			if got, want := checkPrefix(t, ones, cells); got > want+1e-6 {
				t.Fatalf("%v of %d takes %f bits, want at most %f", ones, cells, got, want)
			}
		}
	}
}

func TestSparseMatrixTakesH(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 0))
	for _, cells := range []int64{1e4, 1e10, 2e16} {
		for _, k := range []int{1, 10, 3000} {
			ones := []int64{cells - 1} // so that no cell is implied
			for range k - 1 {
				ones = append(ones, rng.Int64N(cells))
			}
			slices.Sort(ones)
			if got, want := checkPrefix(t, slices.Compact(ones), cells); math.Abs(got-want) > 0.01+1e-5*want {
				t.Errorf("%d of %d takes %f bits, want %f", k, cells, got, want)
			}
		}
	}
}
