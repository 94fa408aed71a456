package pack

import (
	"bytes"
	"math/rand/v2"
	"testing"

	"github.com/vogkit/vogkit/vog"
)

func measureBesideScore(b *testing.B, s *vog.Summary) {
	file, _ := packed(b, s)
	b.Run("score", func(b *testing.B) {
		for b.Loop() {
			score(b, s.Graph, s.Model(), s.Code)
		}
	})
	b.Run("write", func(b *testing.B) {
		for b.Loop() {
			packed(b, s)
		}
	})
	b.Run("read", func(b *testing.B) {
		for b.Loop() {
			if _, err := Read(bytes.NewReader(file)); err != nil {
				b.Fatal(err)
			}
		}
	})
}

// BenchmarkOverlaps has thousands of near structures, from small ones to sparse
// ones of 16,000 nodes, that cross each other at random within their regions.
func BenchmarkOverlaps(b *testing.B) {
	const n, region = 300_000, 30_000
	rng := rand.New(rand.NewPCG(1, 0))
	var model []vog.Structure
	var edges [][2]int32
	for size, count := 16, 4096; size < region; size, count = 2*size, count/2 {
		for range count {
			nodes, first := sample(rng, min(region, 4*size), size), rng.Int32N(n-region)
			for i := range nodes {
				nodes[i] = (first + nodes[i]) * 4999 % n // scatters a region over the ids
			}
			for range size {
				edges = append(edges, [2]int32{nodes[rng.IntN(size)], nodes[rng.IntN(size)]})
			}
			model = append(model, shaped([]vog.Type{vog.NearClique, vog.NearCore}[rng.IntN(2)], nodes, size/4))
		}
	}
	measureBesideScore(b, score(b, vog.NewGraph(n, edges), model, vog.Code{}))
}

// BenchmarkSharedHub has 100,000 small near structures that all hold one node.
func BenchmarkSharedHub(b *testing.B) {
	const n = 200_001
	var model []vog.Structure
	var edges [][2]int32
	for v := int32(1); v < n; v += 2 {
		edges = append(edges, [2]int32{0, v}, [2]int32{0, v + 1})
		model = append(model, shaped([]vog.Type{vog.NearClique, vog.NearCore}[v/2%2], []int32{0, v, v + 1}, 1))
	}
	measureBesideScore(b, score(b, vog.NewGraph(n, edges), model, vog.Code{}))
}
