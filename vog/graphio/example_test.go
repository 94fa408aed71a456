package graphio_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio"
)

func ExampleRead() {
	const file = `Weight;Source;Target
2,5;Lima;San Jose
1,0;San Jose;Lima
4,0;San Jose;New York
`
	g, info, err := graphio.Read(strings.NewReader(file), "flights.csv", graphio.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.NumNodes(), "nodes and", g.NumEdges(), "edges, from the columns", info.Columns)
	fmt.Println("repeats:", info.Repeats, "ignored:", info.Ignored)
	// Output:
	// 3 nodes and 2 edges, from the columns [Source Target]
	// repeats: 1 ignored: [weights]
}

func ExampleWriteEdgeList() {
	g, _, err := graphio.Read(strings.NewReader("graph { ash -- birch; cedar }"), "trees.dot", graphio.Options{})
	if err != nil {
		log.Fatal(err)
	}
	if err := graphio.WriteEdgeList(os.Stdout, g); err != nil {
		log.Fatal(err)
	}
	// Output:
	// # vog edge list, version 1
	// ash	birch
	// # isolated	cedar
}
