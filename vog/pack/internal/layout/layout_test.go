package layout

import (
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/vog/internal/csr"
)

type cell struct{ u, v int32 }

func cellOf(u, v int32) cell { return cell{min(u, v), max(u, v)} }

func cellsOf(a, b []int32) []cell {
	var cells []cell
	for i, u := range a {
		others := b
		if b == nil {
			others = a[:i]
		}
		for _, v := range others {
			cells = append(cells, cellOf(u, v))
		}
	}
	return cells
}

// randomRegion favours the first nodes, which so become hubs.
func randomRegion(rng *rand.Rand, n, largest int) (a, b []int32) {
	across := rng.IntN(2) == 0
	for len(a) == 0 || across && len(b) == 0 {
		v := rng.Int32N(1 + rng.Int32N(3))
		for range 1 + rng.IntN(largest) {
			switch {
			case slices.Contains(a, v) || slices.Contains(b, v):
			case across && rng.IntN(2) == 0:
				b = append(b, v)
			default:
				a = append(a, v)
			}
			v = rng.Int32N(int32(n))
		}
	}
	slices.Sort(a)
	slices.Sort(b)
	return a, b
}

// checkBlock compares a block with its cells, taken one by one.
func checkBlock(t *testing.T, block *Block, cells []cell, states map[cell]State, g *csr.Graph) {
	t.Helper()
	var want Counts
	edges := map[cell]bool{}
	for _, c := range cells {
		want[states[c]]++
		if g.HasEdge(c.u, c.v) && states[c] != Exact {
			edges[c] = true
		}
	}
	counts, numbers := block.Number(g.Row)
	if counts != want || block.Count() != want {
		t.Fatalf("counts %v and %v, want %v", counts, block.Count(), want)
	}
	for s := range States {
		var only Numbers
		only[s] = numbers[s]
		block.Find(only, func(u, v int32) {
			if c := cellOf(u, v); !edges[c] || states[c] != s {
				t.Fatalf("found %v, which is no new edge in state %d", c, s)
			}
			delete(edges, cellOf(u, v))
		})
	}
	if len(edges) > 0 {
		t.Fatalf("did not find %v", edges)
	}
}

func TestBlocksAgreeWithTheMatrix(t *testing.T) {
	shapes := []struct{ n, regions, largest int }{{8, 30, 8}, {70, 20, 70}, {200, 400, 3}, {600, 6, 300}}
	if testing.Short() {
		shapes = shapes[:3]
	}
	for seed, shape := range shapes {
		rng := rand.New(rand.NewPCG(uint64(seed), 0))
		ends := make([]int32, 16*shape.n)
		for i := range ends {
			ends[i] = rng.Int32N(1 + rng.Int32N(int32(shape.n)))
		}
		g, l, states := csr.New(shape.n, ends), New(shape.n), map[cell]State{}
		for range shape.regions {
			a, b := randomRegion(rng, shape.n, shape.largest)
			checkBlock(t, l.Block(a, b), cellsOf(a, b), states, g)
			s := Zero + State(rng.IntN(3))
			l.Add(a, b, s)
			for _, c := range cellsOf(a, b) {
				states[c] = max(states[c], s)
			}
		}
		whole := l.Whole()
		checkBlock(t, whole, cellsOf(whole.rows, nil), states, g)
	}
}

func TestShortListsLeaveTheNumberingAlone(t *testing.T) {
	const n = 300
	rng := rand.New(rand.NewPCG(9, 0))
	l, shortened := New(n), 0
	for range 1000 {
		a, b := randomRegion(rng, n, 3)
		if b != nil && len(b) < len(a) {
			a, b = b, a
		}
		shortened += len(l.shortLists(a, b))
		if got, want := l.Block(a, b), l.cut(a, b, l.sidesOf); !reflect.DeepEqual(got, want) {
			t.Fatalf("block of %v and %v is %+v, want %+v", a, b, got, want)
		}
		l.Add(a, b, Exact)
	}
	if shortened == 0 {
		t.Error("no list was shortened")
	}
}
