package datasets

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func sameEdges(a, b *vog.Graph) bool {
	for v := range int32(a.NumNodes()) {
		if !slices.Equal(a.Neighbors(v), b.Neighbors(v)) {
			return false
		}
	}
	return true
}

func TestRandomGraphsHaveTheirSizeAndFollowTheSeed(t *testing.T) {
	for name, generate := range map[string]func(n, m int, seed uint64) *vog.Graph{"Uniform": Uniform, "PowerLaw": PowerLaw} {
		for _, size := range [][2]int{{0, 0}, {1, 0}, {2, 1}, {12, 66}, {500, 2000}} {
			if g := generate(size[0], size[1], 1); g.NumNodes() != size[0] || g.NumEdges() != size[1] {
				t.Errorf("%s%v has %d nodes and %d edges", name, size, g.NumNodes(), g.NumEdges())
			}
		}
		if g := generate(100, 300, 1); !sameEdges(g, generate(100, 300, 1)) || sameEdges(g, generate(100, 300, 2)) {
			t.Errorf("%s does not follow its seed", name)
		}
	}
}

func TestTooManyEdgesPanic(t *testing.T) {
	defer func() {
		if got, want := recover(), "datasets: no graph has 4 nodes and 7 edges"; got != want {
			t.Errorf("panic = %v, want %s", got, want)
		}
	}()
	Uniform(4, 7, 1)
}

func TestTailsOfTheDegrees(t *testing.T) {
	// Hill's estimate of the exponent, over the nodes of degree 30 or more.
	tail := func(g *vog.Graph) (count int, exponent float64) {
		var logs float64
		for v := range int32(g.NumNodes()) {
			if degree := len(g.Neighbors(v)); degree >= 30 {
				count, logs = count+1, logs+math.Log(float64(degree)/29.5)
			}
		}
		return count, 1 + float64(count)/logs
	}
	if _, exponent := tail(PowerLaw(20_000, 100_000, 1)); math.Abs(exponent-2.5) > 0.2 {
		t.Errorf("PowerLaw's exponent is %.2f, want 2.5 within 0.2", exponent)
	}
	if count, _ := tail(Uniform(20_000, 100_000, 1)); count > 0 {
		t.Errorf("Uniform has %d nodes of three times the mean degree", count)
	}
}

func BenchmarkPowerLaw(b *testing.B) {
	for _, m := range []int{1_000_000, 10_000_000} {
		b.Run(fmt.Sprint(m), func(b *testing.B) {
			for b.Loop() {
				PowerLaw(m/5, m, 1)
			}
		})
	}
}
