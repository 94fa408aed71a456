package toy_test

import (
	"fmt"

	"github.com/vogkit/vogkit/notebooks/toy"
	"github.com/vogkit/vogkit/vog"
)

func ExampleRace() {
	everyone := toy.Nodes(0, 200)
	noise := toy.Some(2000, toy.Within(everyone))
	winners := toy.Race("Members", 2, 14, func(size int) toy.Rivals {
		g := toy.Graph(200, toy.Within(everyone[:size]), noise)
		return toy.Rivals{"clique": toy.Score(g, toy.As(vog.FullClique, everyone[:size]))}
	})
	fmt.Println(winners)
	// Output:
	// A plot of the bits saved against: Members
	// Best from 2 to 6: the empty model
	// Best from 7 to 14: clique
	// the empty model, clique
}
