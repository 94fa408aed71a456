package graphio

import "testing"

func inGraphML(keys, graph string) string {
	return `<?xml version="1.0"?><!-- a remark -->` + "\n" + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="y">` + keys +
		`<graph edgedefault="directed">` + graph + "</graph></graphml>"
}

var graphMLCases = []readCase{
	{name: "labels", text: inGraphML(`<key id="d0" for="node" attr.name="Label"/><key id="d1" for="node" attr.name="name"/>`,
		`<edge source="a" target="b"/><node id="a"><data key="d1">x</data><data key="d0"><![CDATA[<elm>]]></data></node>`+
			`<node id="b"><data key="d1">&lt;elm&gt;</data></node><node id="c"/>`), want: "a-b c a=<elm> b=<elm>"},
	{name: "yed", text: inGraphML("", `<node id="a"><data key="d"><y:ShapeNode><y:NodeLabel>elm<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>`), want: "a a=elm"},
	{name: "nested", text: inGraphML("", `<node id="a"><port name="p"/><graph><node id="a::b"/></graph></node><edge source="a" sourceport="p" target="a::b"/>`), want: "a-a::b"},
	{name: "node within data", text: inGraphML("", `<data key="x"><node id="b"/></data><node id="a"/>`), want: "a"},
	{name: "prefix", text: `<?xml version="1.1"?><g:graphml xmlns:g="g"><g:graph><g:node id="a"/></g:graph></g:graphml>`, want: "a"},
	{name: "declared encoding", text: "<?xml version='1.0' encoding='ISO-8859-2'?><graphml><graph><node id='\xb3'/></graph></graphml>", want: "ł"},
	{name: "hyperedge of two", text: inGraphML("", `<node id="a"/><node id="b"/><hyperedge><endpoint node="a"/><endpoint node="b"/></hyperedge>`), want: "a-b"},
	{name: "hyperedge", text: inGraphML("", `<node id="a"/><hyperedge><endpoint node="a"/></hyperedge>`), err: ":2: a hyperedge"},
	{name: "undeclared", text: inGraphML("", `<node id="a"/><edge source="a" target="b"/>`), err: `:2: an edge names the node "b"`},
	{name: "two graphs", text: inGraphML("<graph/>", ""), err: "a second graph"},
	{name: "cut short", text: "<graphml><graph>\n<node id=\"a\"/>", err: ":2: bad XML"},
	{name: "entities are not expanded", text: `<!DOCTYPE graphml [<!ENTITY x "y">]><graphml><graph><node id="&x;"/></graph></graphml>`, err: "bad XML"},
}

func TestGraphML(t *testing.T) { runCases(t, GraphML, graphMLCases) }
