package notebooks_test

import (
	"fmt"
	"log"
	"os"

	"github.com/vogkit/vogkit/notebooks"
)

func ExampleWrite() {
	dir, err := os.MkdirTemp("", "course")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	written, _, err := notebooks.Write(dir)
	fmt.Println(written[0], err)
	// Output: 01-start-here.ipynb <nil>
}
