package vog_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func Example() {
	// Two cliques joined by two stars.
	g, _ := datasets.Cavemen()
	summary, err := vog.Summarize(context.Background(), g, vog.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for _, e := range summary.Entries {
		fmt.Printf("%s of %d nodes\n", e.Type.Name(), len(e.Nodes()))
	}
	// Unordered output:
	// full clique of 110 nodes
	// full clique of 42 nodes
	// star of 602 nodes
	// star of 91 nodes
}

func ExampleScore() {
	// A clique and a stray edge, among 100 nodes:
	//
	//	0---1
	//	| X |
	//	3---2---4
	g := vog.NewGraph(100, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 3}, {2, 3}, {2, 4}})
	summary, err := vog.Score(g, []vog.Structure{{Type: vog.FullClique, Parts: [][]int32{{0, 1, 2, 3}}}}, vog.Code{})
	if err != nil {
		log.Fatal(err)
	}
	for _, term := range summary.Terms() {
		fmt.Printf("%5.1f %s\n", term.Bits, term.Name)
	}
	fmt.Printf("%5.1f in all, against %.1f with no model\n", summary.Cost.Total, summary.EmptyBits)
	// Output:
	//   5.1 number of structures
	//   0.0 types of the structures
	//  26.4 structures
	//   2.6 errors in covered cells
	//  26.0 errors in free cells
	//  60.1 in all, against 90.1 with no model
}
