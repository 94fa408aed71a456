package extra_test

import (
	"fmt"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/extra"
)

func Example() {
	//	3   4       5
	//	 \ /        |
	//	  0---------1
	//	   \       /
	//	    `--2--'
	g := vog.NewGraph(6, [][2]int32{{0, 1}, {1, 2}, {2, 0}, {0, 3}, {0, 4}, {1, 5}})
	for i, part := range extra.Jellyfish.Fit(g) {
		fmt.Println(extra.Jellyfish.Role(i), part)
	}
	// Output:
	// body [0 1 2]
	// spokes of member 1 [3 4]
	// spokes of member 2 [5]
}
