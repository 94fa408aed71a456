package vogkit_test

import (
	"fmt"
	"io/fs"

	"github.com/vogkit/vogkit"
)

func ExampleSource() {
	fmt.Println(fs.Glob(vogkit.Source(), "go.*"))
	// Output: [go.mod go.sum] <nil>
}
