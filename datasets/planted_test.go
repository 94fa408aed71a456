package datasets

import (
	"math"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func TestPlantedHoldsItsTruth(t *testing.T) {
	p := Planting{Each: 3, Nodes: 2000, Noise: 1000, Overlap: 0.2}
	for seed := range uint64(5) {
		g, truth := Planted(p, seed)
		s, err := vog.Score(g, truth, vog.Code{})
		if err != nil {
			t.Fatal(err)
		}
		if g.NumNodes() != p.Nodes || len(truth) != 5*p.Each {
			t.Fatalf("seed %d: %d nodes and %d structures", seed, g.NumNodes(), len(truth))
		}
		if noise := s.Cost.Unexplained; noise > int64(p.Noise) || noise < int64(p.Noise)*95/100 {
			t.Errorf("seed %d: %d edges lie outside the structures, want nearly %d", seed, noise, p.Noise)
		}
		seen, shared := map[int32]bool{}, 0
		for i, e := range s.Entries {
			density, want, tolerance := float64(e.Edges)/float64(e.Cells), 1.0, 0.0
			if e.Type == vog.NearClique || e.Type == vog.NearCore {
				want, tolerance = nearDensity, 0.1
			}
			if math.Abs(density-want) > tolerance {
				t.Errorf("seed %d: structure %d, a %s, has density %.2f", seed, i, e.Type.Name(), density)
			}
			for _, v := range e.Nodes() {
				if seen[v] {
					shared++
				}
				seen[v] = true
			}
		}
		if share := float64(shared) / float64(shared+len(seen)); share < 0.15 || share > p.Overlap {
			t.Errorf("seed %d: %.2f of the members are shared, want nearly %v", seed, share, p.Overlap)
		}
		if again, _ := Planted(p, seed); !sameEdges(g, again) {
			t.Errorf("seed %d gives two graphs", seed)
		}
	}
}

func TestPlantedMakesRoomForItsStructures(t *testing.T) {
	for _, p := range []Planting{{}, {Each: 1}, {Each: 2, Overlap: 1}} {
		g, truth := Planted(p, 1)
		if cost := score(t, g, truth); cost.Unexplained != 0 {
			t.Errorf("%+v: %d edges of noise", p, cost.Unexplained)
		}
	}
}
