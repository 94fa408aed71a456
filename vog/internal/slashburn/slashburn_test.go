package slashburn

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog/internal/csr"
)

// obviousRounds follows the definition word for word.
func obviousRounds(g *csr.Graph, hubs int) []Round {
	var rounds []Round
	giant := make([]int32, g.N())
	for v := range giant {
		giant[v] = int32(v)
	}
	for len(giant) > hubs {
		left := make([]bool, g.N())
		for _, v := range giant {
			left[v] = true
		}
		rows := make([][]int32, g.N())
		for _, v := range giant {
			rows[v] = slices.DeleteFunc(slices.Clone(g.Row(v)), func(w int32) bool { return !left[w] })
		}
		byDegree := slices.SortedFunc(slices.Values(giant), func(u, v int32) int {
			return cmp.Or(len(rows[v])-len(rows[u]), int(v-u))
		})
		r := Round{Hubs: byDegree[:hubs]}
		for _, hub := range r.Hubs {
			r.Neighbors, left[hub] = append(r.Neighbors, rows[hub]), false
		}
		largest := 0
		for _, seed := range giant {
			var piece []int32
			for queue := []int32{seed}; len(queue) > 0; queue = queue[1:] {
				if v := queue[0]; left[v] {
					left[v], piece, queue = false, append(piece, v), append(queue, rows[v]...)
				}
			}
			if piece != nil {
				slices.Sort(piece)
				r.Pieces = append(r.Pieces, piece)
				if len(piece) > len(r.Pieces[largest]) {
					largest = len(r.Pieces) - 1
				}
			}
		}
		giant = r.Pieces[largest]
		r.Pieces, r.Giant = slices.Delete(r.Pieces, largest, largest+1), len(giant)
		rounds = append(rounds, r)
	}
	return rounds
}

func checkRounds(t *testing.T, name string, g *csr.Graph, hubs int) {
	t.Helper()
	got, want := slices.Collect(Rounds(g, hubs)), obviousRounds(g, hubs)
	for i := range min(len(got), len(want)) {
		if g, w := got[i], want[i]; g.Giant != w.Giant || !slices.Equal(g.Hubs, w.Hubs) ||
			!slices.EqualFunc(g.Neighbors, w.Neighbors, slices.Equal) || !slices.EqualFunc(g.Pieces, w.Pieces, slices.Equal) {
			t.Fatalf("%s, %d hubs, round %d:\n got %v\nwant %v", name, hubs, i+1, g, w)
		}
	}
	if len(got) != len(want) {
		t.Fatalf("%s, %d hubs: got %d rounds, want %d", name, hubs, len(got), len(want))
	}
}

func TestEverySmallGraph(t *testing.T) {
	largest := 6
	if testing.Short() {
		largest = 5
	}
	for n := range largest + 1 {
		for edges := range 1 << (n * (n - 1) / 2) {
			var ends []int32
			bits := edges
			for u := range int32(n) {
				for v := range u {
					if bits&1 == 1 {
						ends = append(ends, u, v)
					}
					bits >>= 1
				}
			}
			for hubs := 1; hubs <= 2; hubs++ {
				checkRounds(t, fmt.Sprintf("graph %d of %d nodes", edges, n), csr.New(n, ends), hubs)
			}
		}
	}
}

// shapes give the edges of node v among n nodes.
var shapes = []struct {
	name string
	ends func(rng *rand.Rand, v, n int) []int
}{
	{"sparse", func(rng *rand.Rand, _, n int) []int { return []int{rng.IntN(n), rng.IntN(n)} }},
	{"tree", func(rng *rand.Rand, v, _ int) []int { return []int{rng.IntN(v + 1)} }},
	{"ring", func(_ *rand.Rand, v, n int) []int { return []int{(v + 1) % n} }},
	{"torus", func(_ *rand.Rand, v, n int) []int { return []int{(v + 1) % n, (v + 17) % n} }},
	{"skewed", func(rng *rand.Rand, _, n int) []int {
		return []int{rng.IntN(n), rng.IntN(1 + rng.IntN(n)), rng.IntN(1 + rng.IntN(1+rng.IntN(n)))}
	}},
	{"clusters", func(rng *rand.Rand, v, n int) []int {
		near := func(reach int) int { return (v - v%reach + rng.IntN(reach)) % n }
		return []int{near(8), near(8), near(8 << (rng.IntN(8) / 7 * 5))}
	}},
}

func TestRandomGraphs(t *testing.T) {
	trials := uint64(60)
	if testing.Short() {
		trials = 4
	}
	for _, shape := range shapes {
		for seed := range trials {
			rng := rand.New(rand.NewPCG(seed, 0))
			n := 3 + rng.IntN(500)
			ids := rng.Perm(n)
			if seed%2 == 0 {
				slices.Sort(ids)
			}
			var ends []int32
			for v := range n {
				for _, w := range shape.ends(rng, v, n) {
					ends = append(ends, int32(ids[v]), int32(ids[w]))
				}
			}
			for _, hubs := range []int{1, 2, 7} {
				checkRounds(t, fmt.Sprintf("%s with seed %d", shape.name, seed), csr.New(n, ends), hubs)
			}
		}
	}
}
