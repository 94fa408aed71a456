package decompose_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/decompose"
)

func Example() {
	//	0---1
	//	| X |
	//	2---3---4---5
	g := vog.NewGraph(6, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}, {3, 4}, {4, 5}})
	subgraphs, err := decompose.KCores{}.Decompose(context.Background(), g, 3, 0)
	if err != nil {
		log.Fatal(err)
	}
	for _, s := range subgraphs {
		fmt.Println(s.Nodes)
	}
	// Output:
	// [0 1 2 3]
	// [3 4 5]
}
