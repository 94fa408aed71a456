package report_test

import (
	"fmt"
	"log"
	"regexp"
	"strings"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/plots/report"
	"github.com/vogkit/vogkit/vog"
)

func ExampleWrite() {
	g, planted := datasets.Cavemen()
	summary, err := vog.Score(g, planted, vog.Code{})
	if err != nil {
		log.Fatal(err)
	}
	var page strings.Builder // or a file
	if err := report.Write(&page, summary, report.Options{Title: "Cavemen"}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(regexp.MustCompile("<title>.*</title>").FindString(page.String()))
	// Output: <title>Cavemen: graph summary</title>
}
