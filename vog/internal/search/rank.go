package search

import (
	"math"
	"slices"
)

// bestRank tries a new block at every place among those that it overlaps.
func (e *editor) bestRank(b *block, shares []share, own share) (rank float64, mayBeFull bool) {
	slices.SortFunc(shares, func(x, y share) int { return e.compareRanks(y.block, x.block) })
	best, others, shielding, below := math.Inf(1), 0.0, 0.0, 0.0
	for i := 0; ; i++ {
		above := math.Inf(1)
		if i < len(shares) {
			above = e.blocks[shares[i].block].rank
		}
		if above > below {
			b.mayBeFull = shielding == 0 || shielding < e.fullSaves(b, own)
			if bits := others + e.cellBits(b, own.cells, own.edges); bits < best {
				best, mayBeFull = bits, b.mayBeFull
				rank = rankBetween(below, above, float64(own.edges)/float64(max(own.cells, 1))+1e-6*e.rng.Float64())
			}
			below = above
		}
		if i == len(shares) {
			return rank, mayBeFull
		}
		part := shares[i]
		other := &e.blocks[part.block]
		others += e.cellBits(other, other.cells-part.cells, other.edges-part.edges) - other.cellBits
		shielding += e.shielding(part)
		own.cells += part.cells
		own.edges += part.edges
	}
}

// rankBetween returns the density if it lies between the bounds, or else a rank near it that does.
func rankBetween(below, above, density float64) float64 {
	step := min(above-below, 1e-3) / 4
	return min(max(density, below+step), above-step)
}

// shielding returns what a near block saves a looser one by taking a share of it.
func (s *state) shielding(part share) float64 {
	if b := &s.blocks[part.block]; b.cells > b.edges && !b.kind.isFull() {
		return float64(part.edges)*b.edgeBits + float64(part.cells-part.edges)*b.holeBits
	}
	return 0
}

// fullSaves returns what a block saves by having a full type.
func (s *state) fullSaves(b *block, own share) float64 {
	return s.cellBits(&block{side: b.side}, own.cells, own.edges) - s.cellBits(&block{side: b.side, neverNear: true}, own.cells, own.edges)
}
