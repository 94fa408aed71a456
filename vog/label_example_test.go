package vog_test

import (
	"fmt"
	"log"

	"github.com/vogkit/vogkit/vog"
)

func ExampleLocalCosts() {
	//	1   2   3
	//	 \  |  /
	//	    0        among 100 nodes
	//	 /  |  \
	//	4   5 - 6
	g := vog.NewGraph(100, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {0, 4}, {0, 5}, {0, 6}, {5, 6}})
	costs, err := vog.LocalCosts(g, vog.Subgraph{Nodes: []int32{0, 1, 2, 3, 4, 5, 6}, Egonet: true}, vog.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, c := range costs {
		fmt.Printf("%s: %.1f bits\n", c.Type.Name(), c.Bits)
	}
	// Output:
	// star: 57.2 bits
	// near clique: 88.2 bits
	// full clique: 88.9 bits
}
