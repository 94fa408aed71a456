package datasets_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
)

func Example() {
	d, _ := datasets.Lookup("cavemen") // or "enron", which is downloaded once
	g, _, err := datasets.DefaultStore().Load(context.Background(), d)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(g.NumNodes(), "nodes and", g.NumEdges(), "edges")
	// Output: 841 nodes and 7547 edges
}

func ExampleRecover() {
	_, truth := datasets.Planted(datasets.Planting{Each: 1, Nodes: 500, Noise: 300}, 1)
	found := []vog.Structure{truth[0], truth[4]} // or a summary's Model()
	fmt.Println(datasets.Recover(truth, found).Score())
	// Output: 0.4
}

func ExampleKarate() {
	g := datasets.Karate()
	instructor, _ := g.Lookup("1")
	president, _ := g.Lookup("34")
	fmt.Println(g.NumNodes(), g.NumEdges(), len(g.Neighbors(instructor)), len(g.Neighbors(president)))
	// Output: 34 78 16 17
}
