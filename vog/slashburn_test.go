package vog_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func ExampleSlashBurn() {
	//	1   2       6 - 7
	//	 \ /       /    |
	//	  0 ----- 5 --- 8 - 9
	//	 / \
	//	3 - 4
	g := vog.NewGraph(10, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {0, 4}, {3, 4}, {0, 5}, {5, 6}, {6, 7}, {7, 8}, {5, 8}, {8, 9}})
	slashBurn := vog.SlashBurn{Hubs: 1}
	for round := range slashBurn.Rounds(g) {
		fmt.Printf("%+v\n", round)
	}
	fmt.Println(slashBurn.Order(g))
	fmt.Println(slashBurn.Decompose(context.Background(), g, 3, 0))
	// Output:
	// {Hubs:[0] Pieces:[[1] [2] [3 4]] Giant:5}
	// {Hubs:[8] Pieces:[[9]] Giant:3}
	// {Hubs:[6] Pieces:[[7]] Giant:1}
	// [0 8 6 5 7 9 3 4 2 1]
	// [{[0 1 2 3 4 5] true} {[8 5 7 9] true}] <nil>
}

func TestOrderHoldsEveryNodeOnce(t *testing.T) {
	for n := range 60 {
		g := datasets.Uniform(n, min(n, n*(n-1)/2), 1)
		for _, hubs := range []int{0, 1, 5, 1000} {
			if order := (vog.SlashBurn{Hubs: hubs}).Order(g); !slices.Equal(slices.Sorted(slices.Values(order)), firstNodes(n)) {
				t.Errorf("%d nodes, %d hubs: got %v", n, hubs, order)
			}
		}
	}
}
