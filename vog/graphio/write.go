package graphio

import (
	"bufio"
	"fmt"
	"io"

	"github.com/vogkit/vogkit/vog"
)

// WriteEdgeList writes each edge of g once, as two names and a tab between them.
func WriteEdgeList(w io.Writer, g *vog.Graph) error {
	out := bufio.NewWriter(w)
	for u := range int32(g.NumNodes()) {
		for _, v := range g.Neighbors(u) {
			if u < v {
				fmt.Fprintf(out, "%s\t%s\n", g.Name(u), g.Name(v))
			}
		}
	}
	return out.Flush()
}
