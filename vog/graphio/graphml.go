package graphio

import (
	"cmp"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// graphML reads GraphML 1.0. Nested graphs are flattened, and ports are dropped.
type graphML struct {
	*roster
	*xmlWalker
	keyNames map[string]string // in lower case, by the id of each <key>
	graphs   int
}

func readGraphML(l *loader, text *stream.Text) error {
	p := &graphML{roster: newRoster(l), keyNames: map[string]string{}}
	err := walkXML(text, "graphml", func(w *xmlWalker, e element) error {
		switch p.xmlWalker = w; {
		case e.is("key"):
			p.keyNames[e.attr("id")] = strings.ToLower(cmp.Or(e.attr("attr.name"), e.attr("id")))
		case e.is("graph"):
			if p.graphs++; p.graphs > 1 {
				return secondGraph(e.line)
			}
			return p.readGraph(e)
		}
		return nil
	})
	if err != nil {
		return err
	}
	return p.finish()
}

func (p *graphML) keyName(data element) string {
	return cmp.Or(p.keyNames[data.attr("key")], data.attr("key"))
}

func (p *graphML) readGraph(graph element) error {
	return p.children(func(e element) error {
		switch e.Name.Local {
		case "node":
			return p.readNode(e)
		case "edge":
			if directed := e.attr("directed"); directed == "true" || directed == "" && graph.attr("edgedefault") == "directed" {
				p.ignore("direction")
			}
			return p.readEdge(e)
		case "hyperedge":
			return p.readHyperedge(e)
		case "locator":
			return stream.Errorf(e.line, "the graph lies in another file, which is not followed")
		}
		return nil
	})
}

func (p *graphML) readNode(node element) error {
	id, err := nodeID(node)
	if err != nil {
		return err
	}
	var label, name, drawn string
	err = p.children(func(e element) error {
		if e.is("graph") {
			return p.readGraph(e)
		}
		value, yEdLabel, err := p.text("NodeLabel")
		switch drawn = cmp.Or(drawn, yEdLabel); p.keyName(e) {
		case "label":
			label = value
		case "name":
			name = value
		}
		return err
	})
	if err != nil {
		return err
	}
	return p.declare(node.line, id, cmp.Or(label, name, drawn, node.attr("label")))
}

func (p *graphML) readEdge(edge element) error {
	if err := p.linkEnds(edge); err != nil {
		return err
	}
	return p.children(func(e element) error {
		if e.is("graph") {
			return p.readGraph(e)
		}
		if p.keyName(e) == "weight" {
			p.ignore("weights")
		}
		return nil
	})
}

func (p *graphML) readHyperedge(edge element) error {
	var ends []string
	err := p.children(func(e element) error {
		if e.is("endpoint") {
			ends = append(ends, e.attr("node"))
		}
		return nil
	})
	switch {
	case err != nil:
		return err
	case len(ends) == 2:
		return p.link(edge.line, ends[0], ends[1])
	case p.opts.Header == NoHeader:
		p.ignore("hyperedges")
		return nil
	}
	return stream.Errorf(edge.line, "a hyperedge of %d nodes is no edge of a graph: --header no skips such", len(ends))
}
