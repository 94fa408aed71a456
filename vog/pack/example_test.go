package pack_test

import (
	"bytes"
	"fmt"
	"log"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/pack"
)

// A clique of 30 nodes hides in a ring of 100.
func Example() {
	var edges [][2]int32
	var clique []int32
	for v := range int32(100) {
		edges = append(edges, [2]int32{v, (v + 1) % 100})
	}
	for v := int32(0); v < 90; v += 3 {
		for _, u := range clique {
			edges = append(edges, [2]int32{u, v})
		}
		clique = append(clique, v)
	}
	g := vog.NewGraph(100, edges)

	for _, model := range [][]vog.Structure{nil, {{Type: vog.FullClique, Parts: [][]int32{clique}}}} {
		summary, err := vog.Score(g, model, vog.Code{})
		if err != nil {
			log.Fatal(err)
		}
		var file bytes.Buffer
		sizes, err := pack.Write(&file, summary)
		if err != nil {
			log.Fatal(err)
		}
		back, err := pack.Read(&file)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("structures: %d, predicted: %.1f bytes, real: %d bytes, edges read back: %d\n",
			len(back.Model), summary.Cost.Total/8, sizes.Description, back.Graph.NumEdges())
	}
	// Output:
	// structures: 0, predicted: 307.4 bytes, real: 306 bytes, edges read back: 535
	// structures: 1, predicted: 101.6 bytes, real: 100 bytes, edges read back: 535
}
