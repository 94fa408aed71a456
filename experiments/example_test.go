package experiments_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/experiments"
)

func Example() {
	cavemen, _ := datasets.Lookup("cavemen")
	result, err := experiments.Run(context.Background(), cavemen, experiments.Options{Store: datasets.DefaultStore()})
	if err != nil {
		log.Fatal(err)
	}
	for _, m := range result.Models {
		fmt.Printf("%s: %d cliques and %d stars\n", m.Name, m.Counts["fc"], m.Counts["st"])
	}
	// Output:
	// plain: 35 cliques and 2 stars
	// top10: 8 cliques and 2 stars
	// top100: 35 cliques and 2 stars
	// greedy: 2 cliques and 2 stars
	// search: 2 cliques and 2 stars
}
