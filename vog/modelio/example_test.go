package modelio_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/modelio"
)

func Example() {
	//  1   2
	//   \ /
	//    0 - 3 - 4 - 5
	g := vog.NewGraph(6, [][2]int32{{0, 1}, {0, 2}, {0, 3}, {3, 4}, {4, 5}})

	model, err := modelio.Read(strings.NewReader("st 0, 1-3\nch 3-5\n"), "example")
	if err != nil {
		log.Fatal(err)
	}
	summary, err := model.Score(g)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("unexplained edges:", summary.Cost.Unexplained)
	if err := modelio.WriteText(os.Stdout, summary); err != nil {
		log.Fatal(err)
	}
	// Output:
	// unexplained edges: 0
	// st 0, 1 2 3
	// ch 3 4 5
}
