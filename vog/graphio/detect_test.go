package graphio

import "testing"

func TestEdgeListsUnderOtherNames(t *testing.T) {
	runCases(t, EdgeList, []readCase{
		{name: "a.graph", text: "3 2\n1 2\n", want: path123, warning: "--format metis"},
		{name: "b.graph", text: "1 2 1\n2 3 1\n", want: path123},
		{name: "written here", text: signature + "1\ngraph {\tsource\n", want: "graph {-source"},
		{name: "groups", text: "# 1\n1 2\n# 2\n2 3\n", want: path123},
		{name: "a.mtx", text: "1 2\n2 3\n", want: path123},
		{name: "a.net", text: "1 2\n2 3\n", want: path123},
		{name: "a.gml", text: "1 2\n2 3\n", want: path123},
		{name: "a node called graph", text: "graph tree {}\ntree digraph {}\n", want: "digraph-tree graph-tree"},
		{name: "overridden", text: "4 4\n2 4\n1 3\n2 4\n1 3\n", opts: Options{Format: EdgeList, Header: NoHeader}, want: "1-3 2-4"},
	})
}

func TestOtherKindsOfFileAreNamed(t *testing.T) {
	runCases(t, "", []readCase{
		{name: "page", text: "<!DOCTYPE html>\n<html lang=en>", err: "a web page"},
		{name: "svg", text: "<?xml version=\"1.0\"?>\n<svg a=\"b\"/>", err: "neither GraphML nor GEXF"},
		{name: "node-link", text: `{"directed": false, "nodes": []}`, err: "JSON"},
		{name: "lfs", text: "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 7\n", err: "Git LFS"},
		{name: "dimacs", text: "c a remark\np edge 2 1\ne 1 2\n", err: "DIMACS"},
		{name: "adjlist", text: "#-c\n# GMT Mon Jan  1 00:00:00 2024\n# \n0 1 2\n1 2\n2\n", err: "adjacency list"},
		{name: "lgl", text: "# a\nb\nc\n# b\nc\n", err: "LGL"},
		{name: "lgl with weights", text: "# 1\n2 5\n3 5\n# 2\n3 4\n", err: "LGL"},
		{name: "lgl with spaces", text: "# Ann Roe\nBo Poe\nCy Doe\n# Bo Poe\nCy Doe\n", err: "LGL"},
		{name: "star.lgl", text: "# Ann Roe\nBo Poe\nCy Doe\n", err: "LGL"},
		{name: "sparse6", text: ">>sparse6<<:Fa@x^|y\n", err: "sparse6"},
		{name: "tgf", text: "1 ash\n2 elm\n#\n1 2\n", err: "TGF"},
		{name: "colons", text: "1: 2 3\n2: 1 3\n3: 1 2\n", err: "adjacency list"},
		{name: "tuples", text: "[(1, 2), (2, 3)]\n", err: "printed by a program"},
		{name: "lists", text: "[1, 2]\n[2, 3]\n", err: "printed by a program"},
		{name: "binary", text: "\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", err: "not text"},
		{name: "xz", text: "\xfd7zXZ\x00\x00", err: "xz -dc"},
	})
}
