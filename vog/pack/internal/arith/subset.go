package arith

import "slices"

// Subset codes k of the numbers 0..n-1 in log C(n,k) bits and O(k log n) time.
// members holds them in rising order. A decoder fills it, and so must know k.
//
// It says how many members lie in the lower half, and then treats each half alike.
func (c *Coder) Subset(members []int32, n int) { c.subset(members, 0, int32(n)) }

func (c *Coder) subset(members []int32, from, n int32) {
	switch k := int32(len(members)); {
	case k == 0:
	case k == n || c.failed:
		for i := 0; c.decoding && i < len(members); i++ {
			members[i] = from + int32(i)
		}
	case k == 1:
		if x := c.Uniform(int64(members[0]-from), int64(n)); c.decoding {
			members[0] = from + int32(x)
		}
	default:
		half := n / 2
		lower, _ := slices.BinarySearch(members, from+half)
		lower = int(c.split(uint64(lower), uint64(k), uint64(half), uint64(n-half)))
		c.subset(members[:lower], from, half)
		c.subset(members[lower:], from+half, n-half)
	}
}

// split codes that j of k members lie among the left of left+right places,
// which has the weight C(left,j) C(right,k-j). It gives the direction from the
// likeliest j, and then walks there with a choice to stop at each step. So even
// a j whose chance no machine word can hold takes its true length.
func (c *Coder) split(j, k, left, right uint64) uint64 {
	mode := (k + 1) * (left + 1) / (left + right + 2)
	up := tailWeights(c.tails[0], mode, k, left, right)
	down := tailWeights(c.tails[1], k-mode, k, right, left)
	c.tails = [2][]uint64{up, down}
	if len(down) > 0 {
		others := uint64(one)
		if len(up) > 0 {
			others += up[0]
		}
		if c.bit(j < mode, ratio(down[0], down[0]+others)) {
			return mode - 1 - c.walk(mode-1-j, down[1:])
		}
	}
	return mode + c.walk(j-mode, up)
}

// tailWeights returns, for each j from mode to the last but one, the weight of
// all larger values as a fixed-point multiple of the weight of j.
func tailWeights(scratch []uint64, mode, k, left, right uint64) []uint64 {
	steps := int(min(k, left) - mode)
	tails := slices.Grow(scratch[:0], steps)[:steps]
	tail := uint64(0)
	for i := steps - 1; i >= 0; i-- {
		j := mode + uint64(i)
		tail = mulDiv(one+tail, (left-j)*(k-j), (j+1)*(right+j+1-k))
		tails[i] = tail
	}
	return tails
}

func (c *Coder) walk(steps uint64, tails []uint64) uint64 {
	for i, tail := range tails {
		if !c.bit(uint64(i) < steps, ratio(tail, one+tail)) {
			return uint64(i)
		}
	}
	return uint64(len(tails))
}
