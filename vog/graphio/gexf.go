package graphio

import (
	"cmp"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// gexf reads GEXF 1.0 to 1.3. A hierarchy is flattened, and a dynamic graph is
// the union over all times.
type gexf struct {
	*roster
	*xmlWalker
	defaultType string
	graphs      int
}

func readGEXF(l *loader, text *stream.Text) error {
	p := &gexf{roster: newRoster(l)}
	err := walkXML(text, "gexf", func(w *xmlWalker, e element) error {
		if !e.is("graph") {
			return nil
		}
		if p.graphs++; p.graphs > 1 {
			return secondGraph(e.line)
		}
		if e.attr("mode") == "dynamic" {
			p.ignore("time")
		}
		p.xmlWalker, p.defaultType = w, e.attr("defaultedgetype")
		return p.children(p.readElement)
	})
	if err != nil {
		return err
	}
	return p.finish()
}

func (p *gexf) readElement(e element) error {
	switch e.Name.Local {
	case "nodes", "edges":
		return p.readGroup(e)
	case "node":
		id, err := nodeID(e)
		if err == nil {
			err = p.declare(e.line, id, e.attr("label"))
		}
		if err != nil {
			return err
		}
		return p.children(p.readElement)
	case "edge":
		if cmp.Or(e.attr("type"), p.defaultType) == "directed" {
			p.ignore("direction")
		}
		if e.attr("weight") != "" {
			p.ignore("weights")
		}
		return p.linkEnds(e)
	}
	return nil
}

// readGroup reads <nodes> or <edges>. Their count is only a hint to parsers, so
// a wrong one earns a warning.
func (p *gexf) readGroup(group element) error {
	total := func() int64 {
		if group.is("nodes") {
			return int64(len(p.declared))
		}
		return p.edges
	}
	before := total()
	var direct int64
	err := p.children(func(e element) error {
		direct++
		return p.readElement(e)
	})
	if declared, ok := count([]byte(group.attr("count"))); ok && declared != direct && declared != total()-before && p.opts.Header != NoHeader {
		p.warn(stream.Errorf(group.line, "the file declares %d %s, and has %d; --header no accepts that", declared, group.Name.Local, direct))
	}
	return err
}
