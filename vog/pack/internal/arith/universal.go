package arith

import (
	"math/bits"
	"slices"
	"sync"
)

// MaxUniversal is the largest number that [Coder.Universal] takes.
const MaxUniversal = 1<<31 - 1

// one is 1 in the fixed-point numbers that have 32 bits after the point.
const one = 1 << 32

// Universal codes z >= least by Rissanen's code LN, for a least of 1 or 2.
// The numbers that cannot occur give their share to the others, so z takes
// about 0.26 bits less than LN(z) if least is 1, and 1.05 less if it is 2.
func (c *Coder) Universal(z, least int) int {
	table := universalBuckets()
	bucket, exact := slices.BinarySearch(table.starts, int64(z))
	if !exact {
		bucket--
	}
	skipped := least - 1
	bucket = skipped + c.Pick(bucket-skipped, table.sums[skipped:])
	start := table.starts[bucket]
	return int(start + c.Uniform(int64(z)-start, table.starts[bucket+1]-start))
}

// buckets groups the numbers that share their first five binary digits.
type buckets struct {
	starts []int64
	sums   []int64 // of the weights of the buckets before
}

var universalBuckets = sync.OnceValue(func() buckets {
	table := buckets{starts: []int64{1}, sums: []int64{0}}
	for start, sum := uint64(1), uint64(0); start <= MaxUniversal; {
		size := uint64(1) << max(0, bits.Len64(start)-5)
		// 2^-LN(z) is in proportion to 1/(z log z log log z ...), taken at the middle.
		weight := size * one
		for factor := start*one + (size-1)*one/2; factor > one; factor = log2(factor) {
			weight = mulDiv(weight, one, factor)
		}
		start, sum = start+size, sum+weight
		table.starts, table.sums = append(table.starts, int64(start)), append(table.sums, int64(sum))
	}
	return table
})

// log2 takes and returns fixed-point numbers, x >= 1. Each squaring gives one binary digit.
func log2(x uint64) uint64 {
	whole := bits.Len64(x/one) - 1
	log := uint64(whole) * one
	x >>= whole
	for digit := uint64(one / 2); digit > 0; digit /= 2 {
		if x = mulDiv(x, x, one); x >= 2*one {
			x /= 2
			log += digit
		}
	}
	return log
}
