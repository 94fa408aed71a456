package toy

import (
	"fmt"
	"math"
)

// Check prints a claim of the lesson, and panics if it does not hold.
func Check(claim string, holds bool) {
	if !holds {
		panic("✗ this no longer holds: " + claim)
	}
	fmt.Println("✓", claim)
}

// Same prints a cost that a cell worked out, and panics if the library's differs
// by more than rounding can explain.
func Same(what string, workedOut, library float64) {
	if agree := math.Abs(workedOut-library) <= 1e-6*max(1, math.Abs(library)); !agree {
		panic(fmt.Sprintf("✗ %s: worked out as %.4f bits, but the library has %.4f", what, workedOut, library))
	}
	fmt.Printf("✓ %s: %.2f bits, as in the library\n", what, workedOut)
}
