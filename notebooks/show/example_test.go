package show_test

import (
	"fmt"
	"log"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/notebooks/show"
	"github.com/vogkit/vogkit/vog"
)

// presidentsStar describes the karate club by one star.
func presidentsStar() *vog.Summary {
	club := datasets.Karate()
	star := vog.Structure{Type: vog.Star, Parts: [][]int32{{33}, club.Neighbors(33)}}
	s, err := vog.Score(club, []vog.Structure{star}, vog.Code{})
	if err != nil {
		log.Fatal(err)
	}
	return s
}

// Outside a kernel, pictures and tables are text.
func Example() {
	s := presidentsStar()
	show.Matrix(s)
	show.Terms(s)
	// Output:
	// A matrix of 34 nodes. Covered cells: 17, exact: 0, wrong: 0. Unexplained edges: 61.
	// part    term                         bits
	// model   number of structures          5.1
	// model   types of the structures       0.0
	// model   star: number of spokes        8.7
	// model   star: which hub               5.1
	// model   star: which spokes           30.1
	// errors  errors in covered cells       4.1
	// errors  errors in free cells        284.5
	// total                               337.6
	// saved   of the empty model's 337.0   -0.6
}

func ExampleCapture() {
	for _, o := range show.Capture(func() { show.Graph(presidentsStar()) }) {
		fmt.Printf("%s\n", o.PNG[1:4]) // with gonbui: gonbui.DisplayPNG(o.PNG)
	}
	// Output: PNG
}
