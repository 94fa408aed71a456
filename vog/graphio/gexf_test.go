package graphio

import "testing"

func inGEXF(graph string) string {
	return `<gexf xmlns="http://gexf.net/1.3" xmlns:viz="viz"><meta/><graph mode="dynamic">` + graph + "</graph></gexf>"
}

var gexfCases = []readCase{
	{name: "labels", text: inGEXF(`<nodes count="3"><node id="0.0" label="elm"><viz:size value="1"/></node><node id="1.0" label="elm"/><node id="c"/></nodes>` +
		`<edges><edge id="0" source="0.0" target="1.0" weight="2"><spells><spell start="1"/></spells></edge></edges>`), want: "0.0-1.0 c 0.0=elm 1.0=elm"},
	{name: "hierarchy", text: inGEXF(`<nodes><node id="a"><nodes><node id="b"/><node id="c"><parents><parent for="a"/></parents></node></nodes>` +
		`<edges><edge source="b" target="c"/></edges></node></nodes>`), want: "b-c a"},
	{name: "wrong count", text: inGEXF(`<nodes count="9000000000"><node id="a"/></nodes>`), want: "a", warning: "declares 9000000000 nodes"},
	{name: "no id", text: inGEXF(`<nodes><node label="a"/></nodes>`), err: "the node has no id"},
	{name: "no source", text: inGEXF(`<edges><edge target="a"/></edges>`), err: "lacks a source"},
	{name: "another root", text: "<graphml/>", opts: Options{Format: GEXF}, err: "want <gexf>"},
}

func TestGEXF(t *testing.T) { runCases(t, GEXF, gexfCases) }
