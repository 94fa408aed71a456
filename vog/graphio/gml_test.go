package graphio

import "testing"

var gmlCases = []readCase{
	{name: "labels", text: "# a remark\nCreator \"me [x]\"\nVersion 1\ngraph\n[\n directed 1\n node [ id 1 label \"elm\" graphics [ id 9 ] ]\n" +
		" node [ id 2 label \"elm\" ] node [ id 3 name \"a\n&quot;#&#228;\" ] node [ id 4 ]\n edge [ source 1 target 2 value 1.5E+3 ] edge [ target 3 source 2 ] ]",
		want: path123 + " 4 1=elm 2=elm 3=a\n\"#ä"},
	{name: "edges first", text: "graph[edge[source 1 target +2]node[id 1]node[id 2]]", want: "1-2"},
	{name: "string ids", text: `graph [ node [ id "a b" ] node [ id -1 ] edge [ source "a b" target -1 Source "x" ] ]`, want: "-1-a b"},
	{name: "nested node", text: "graph [ node [ id 1 ] style [ node [ id 2 ] ] ]", want: "1"},
	{name: "undeclared", text: "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", err: `:2: an edge names the node "2"`},
	{name: "as it is", text: "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", opts: noHeader, want: "1-2", warning: "not declared"},
	{name: "one id twice", text: "graph [ node [ id 1 ]\nnode [ id 1 ] ]", err: ":2: two nodes have the id"},
	{name: "no target", text: "graph [ node [ id 1 ] edge [ source 1 ] ]", err: "lacks a source or a target"},
	{name: "cut short", text: "graph [\nnode [ id 1 ]\n", err: ":1: the file ends"},
	{name: "open quote", text: "graph [\nnode [ id 1 label \"a ] ]", err: ":2: a quote opens"},
	{name: "two graphs", text: "graph [ node [ id 1 ] ]\ngraph [ ]", err: ":2: a second graph"},
}

func TestGML(t *testing.T) { runCases(t, GML, gmlCases) }
