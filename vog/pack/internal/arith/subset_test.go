package arith

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog/internal/code"
)

func checkSubset(t *testing.T, members []int32, n int) (bits, want float64) {
	t.Helper()
	write := func(c *Coder) { c.Subset(members, n) }
	got := make([]int32, len(members))
	if reread(t, write).Subset(got, n); !slices.Equal(got, members) {
		t.Fatalf("%d of %d: read %v, want %v", len(members), n, got, members)
	}
	return length(write), code.Choose(int64(n), int64(len(members)))
}

func TestEverySmallSubsetTakesLogChoose(t *testing.T) {
	for n := range 11 {
		for mask := range 1 << n {
			var members []int32
			for v := range int32(n) {
				if mask>>v&1 == 1 {
					members = append(members, v)
				}
			}
			if got, want := checkSubset(t, members, n); math.Abs(got-want) > 1e-6 {
				t.Fatalf("%v of %d takes %f bits, want %f", members, n, got, want)
			}
		}
	}
}

func TestLargeSubsetsTakeLogChoose(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 0))
	for _, n := range []int{1000, 20011, 200_000_000} {
		for _, k := range []int{1, 2, 30, 500, 999, 20010} {
			// The members crowd into the first k places, into more, or into all.
			for _, span := range []int{k, 2 * k, n} {
				if k > span || span > n {
					continue
				}
				members := make([]int32, k)
				for i := range members {
					members[i] = rng.Int32N(int32(span - k + 1))
				}
				slices.Sort(members)
				for i := range members {
					members[i] += int32(i)
				}
				if got, want := checkSubset(t, members, n); math.Abs(got-want) > 0.01+1e-5*want {
					t.Errorf("%d of %d within %d takes %f bits, want %f", k, n, span, got, want)
				}
			}
		}
	}
}
