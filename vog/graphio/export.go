package graphio

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/vogkit/vogkit/vog"
)

// attributes are what an export says of a node; an edge has all but the last.
var attributes = []struct{ name, graphMLType, gexfType string }{
	{"structure", "int", "integer"},
	{"structure_type", "string", "string"},
	{"structures", "string", "string"},
	{"role", "string", "string"},
}

const edgeAttributes = 3

// WriteGraphML writes the graph of s with these attributes, for Cytoscape,
// Gephi, igraph and NetworkX:
//
//	label           of a node: the text to show
//	structure       the first structure that holds the node or explains the edge,
//	                by its place in the model from 1; 0 if there is none
//	structure_type  its type, such as "st", or "none"
//	structures      all such structures, as in "1 4 17"
//	role            of a node: its part in the first one, such as "hub", or "none"
//
// A structure explains the edges among the cells that it says are 1 or codes exactly.
func WriteGraphML(w io.Writer, s *vog.Summary) error {
	x := newExport(w, s)
	x.printf("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n")
	x.printf("  <key id=\"label\" for=\"node\" attr.name=\"label\" attr.type=\"string\"/>\n")
	x.eachClass(func(class string, count int) {
		for _, a := range attributes[:count] {
			x.printf("  <key id=\"%[1]s_%[2]s\" for=\"%[1]s\" attr.name=\"%[2]s\" attr.type=\"%[3]s\"/>\n", class, a.name, a.graphMLType)
		}
	})
	data := func(class string, values []string) {
		for i, value := range values {
			x.printf(`<data key="%s_%s">%s</data>`, class, attributes[i].name, value)
		}
		x.printf("</%s>\n", class)
	}
	x.printf("  <graph edgedefault=\"undirected\">\n")
	x.eachNode(func(id, label string, values []string) {
		x.printf(`    <node id="%s"><data key="label">%s</data>`, id, label)
		data("node", values)
	})
	x.eachEdge(func(_ int, source, target string, values []string) {
		x.printf(`    <edge source="%s" target="%s">`, source, target)
		data("edge", values)
	})
	x.printf("  </graph>\n</graphml>\n")
	return x.out.Flush()
}

// WriteGEXF writes the graph of s as GEXF 1.2, with the attributes of [WriteGraphML].
func WriteGEXF(w io.Writer, s *vog.Summary) error {
	x := newExport(w, s)
	x.printf("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n  <graph mode=\"static\" defaultedgetype=\"undirected\">\n")
	x.eachClass(func(class string, count int) {
		x.printf("    <attributes class=\"%s\">\n", class)
		for _, a := range attributes[:count] {
			x.printf("      <attribute id=\"%[1]s\" title=\"%[1]s\" type=\"%[2]s\"/>\n", a.name, a.gexfType)
		}
		x.printf("    </attributes>\n")
	})
	data := func(class string, values []string) {
		x.printf("<attvalues>")
		for i, value := range values {
			x.printf(`<attvalue for="%s" value="%s"/>`, attributes[i].name, value)
		}
		x.printf("</attvalues></%s>\n", class)
	}
	x.printf("    <nodes>\n")
	x.eachNode(func(id, label string, values []string) {
		x.printf(`      <node id="%s" label="%s">`, id, label)
		data("node", values)
	})
	x.printf("    </nodes>\n    <edges>\n")
	x.eachEdge(func(number int, source, target string, values []string) {
		x.printf(`      <edge id="%d" source="%s" target="%s">`, number, source, target)
		data("edge", values)
	})
	x.printf("    </edges>\n  </graph>\n</gexf>\n")
	return x.out.Flush()
}

// export hands out the nodes and edges of a summary as text that is ready for XML.
type export struct {
	*memberships
	out     *bufio.Writer
	entries []vog.Entry
	ids     []string
}

func newExport(w io.Writer, s *vog.Summary) *export {
	x := &export{memberships: newMemberships(s), out: bufio.NewWriter(w), entries: s.Entries}
	for v := range int32(s.Graph.NumNodes()) {
		id := s.Graph.Name(v)
		for taken := !fitsXML(id); taken; _, taken = s.Graph.Lookup(id) {
			id = strconv.Quote(id)
		}
		x.ids = append(x.ids, escapeXML(id))
	}
	x.printf(xml.Header)
	return x
}

func (x *export) printf(format string, args ...any) { fmt.Fprintf(x.out, format, args...) }

func (x *export) eachClass(visit func(class string, attributes int)) {
	visit("node", len(attributes))
	visit("edge", edgeAttributes)
}

func (x *export) eachNode(visit func(id, label string, values []string)) {
	for v, id := range x.ids {
		visit(id, escapeXML(x.graph.Label(int32(v))), x.values(x.ofNode[v]))
	}
}

func (x *export) eachEdge(visit func(number int, source, target string, values []string)) {
	for u, id := range x.ids {
		for i, v := range laterNeighbors(x.graph, int32(u)) {
			number := x.firstEdge[u] + i
			visit(number, id, x.ids[v], x.values(x.ofEdge[number])[:edgeAttributes])
		}
	}
}

// values returns the value of each attribute.
func (x *export) values(all []membership) []string {
	if len(all) == 0 {
		return []string{"0", "none", "", "none"}
	}
	numbers := make([]string, len(all))
	for i, m := range all {
		numbers[i] = strconv.Itoa(int(m.entry) + 1)
	}
	first := x.entries[all[0].entry].Type
	return []string{numbers[0], escapeXML(first.Code()), strings.Join(numbers, " "), escapeXML(first.Role(int(all[0].part)))}
}

// fitsXML reports whether XML 1.0 has a way to write text.
func fitsXML(text string) bool {
	return utf8.ValidString(text) && !strings.ContainsFunc(text, func(r rune) bool {
		return r < ' ' && r != '\t' && r != '\n' && r != '\r' || r == 0xFFFE || r == 0xFFFF
	})
}

func escapeXML(text string) string {
	if !fitsXML(text) {
		text = strconv.Quote(text)
	}
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder never fails
	return escaped.String()
}
