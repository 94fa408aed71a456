package graphio

import (
	"fmt"
	"strings"
	"testing"
)

var metisCases = []readCase{
	{name: "by content", text: "% a remark\n3 2\n2\n% another\n1 3\n2\n", want: path123},
	{name: "isolated", text: "5 2\n\n3\n2 4\n3\n\n\n", want: "2-3 3-4 1 5"},
	{name: "last blank line dropped", text: "4 2\n2\n1 3\n2", want: path123 + " 4"},
	{name: "many blank lines dropped", text: "5 2\n2\n1 3\n2\n", want: path123 + " 4 5", warning: "only 3 have a line"},
	{name: "edge weights", text: "3 2 001\n2 9\n1 9 3 8\n2 8\n", want: path123},
	{name: "node weights", text: "3 2 10\n7 2\n7 1 3\n7 2\n", want: path123},
	{name: "everything", text: "4 2 111 2\n1 7 7 2 9\n1 7 7 1 9 3 8\n1 7 7 2 8\n1 0 0\n", want: path123 + " 4"},
	{name: "sizes", text: "3 2 100\n5 2\n5 1 3\n5 2\n", want: path123},
	{name: "cycle.graph", text: "4 4\n2 4\n1 3\n2 4\n1 3\n", want: "1-2 1-4 2-3 3-4"},
	{name: "cycle.txt", text: "4 4\n2 4\n1 3\n2 4\n1 3\n", err: "--format metis or --format edgelist"},
	{name: "no edges.graph", text: "2 0\n\n\n", want: "1 2"},
	{name: "one-sided.graph", text: "3 2\n2\n1 3\n1\n", err: "only one of its ends"},
	{name: "wrong count.graph", text: "3 5\n2\n1 3\n2\n", err: ":1: the header declares 5 edges, and the file has 2"},
	{name: "cut short.graph", text: "3 2\n2\n1 3\n", err: "has lines for 2"},
	{name: "too many lines.graph", text: "2 1\n2\n1\n1\n", err: ":4: node 3 is outside"},
	{name: "as it is.graph", text: "3 2\n2\n3\n\n", opts: noHeader, want: path123, warning: "only one of its ends"},
	{name: "lost weight.graph", text: "2 1 1\n2 5\n1\n", err: ":3: want a node's neighbours"},
	{name: "bad header", text: "a b\n", opts: Options{Format: METIS}, err: ":1: want the METIS header"},
}

func TestMETIS(t *testing.T) { runCases(t, METIS, metisCases) }

func TestMETISIsToldFromItsHeadAlone(t *testing.T) {
	const n = 30_000
	var text strings.Builder
	fmt.Fprintf(&text, "%d %d\n2\n", n, n-1)
	for v := 2; v < n; v++ {
		fmt.Fprintln(&text, v-1, v+1)
	}
	fmt.Fprintln(&text, n-1)
	g, info, err := Read(strings.NewReader(text.String()), "path", Options{})
	check(t, err)
	if info.Format != METIS || g.NumNodes() != n || g.NumEdges() != n-1 {
		t.Errorf("got %d nodes and %d edges as %s, want a path of %d as METIS", g.NumNodes(), g.NumEdges(), info.Format, n)
	}
}
