package graphio

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
	"github.com/vogkit/vogkit/vog/graphio/internal/table"
)

// gml reads Himsolt's Graph Modelling Language: a list of keys, each with a
// number, a string or a list as its value.
type gml struct {
	*roster
	*stream.Cursor
	depth, graphs int
}

func readGML(l *loader, text *stream.Text) error {
	p := &gml{roster: newRoster(l), Cursor: stream.NewCursor(text)}
	err := p.pairs(func(key string) error {
		if key != "graph" {
			return p.skipValue()
		}
		if p.graphs++; p.graphs > 1 {
			return secondGraph(p.Line)
		}
		return p.list(p.graphItem)
	})
	if err = cmp.Or(p.Err(), err); err != nil {
		return err
	}
	if p.graphs == 0 {
		return errors.New(`the file has no "graph [", so it is not GML: name its --format`)
	}
	return p.finish()
}

func (p *gml) graphItem(key string) error {
	line := p.Line
	switch key {
	case "node":
		node, err := p.record()
		if err != nil {
			return err
		}
		// Some writers give only labels, and edges then name those.
		label := cmp.Or(node["label"], node["name"])
		id := cmp.Or(node["id"], label)
		if id == "" {
			return stream.Errorf(line, "the node has no id")
		}
		return p.declare(line, id, label)
	case "edge":
		edge, err := p.record()
		if err != nil {
			return err
		}
		if edge["source"] == "" || edge["target"] == "" {
			return stream.Errorf(line, "the edge lacks a source or a target")
		}
		if edge["weight"] != "" || edge["value"] != "" {
			p.ignore("weights")
		}
		return p.link(line, edge["source"], edge["target"])
	case "directed":
		value, err := p.scalar()
		if value == "1" {
			p.ignore("direction")
		}
		return err
	}
	return p.skipValue()
}

// record reads a list and returns its numbers and strings, by key.
func (p *gml) record() (map[string]string, error) {
	values := map[string]string{}
	return values, p.list(func(key string) (err error) {
		if p.skipSpace() == '[' {
			return p.skipValue()
		}
		if _, twice := values[key]; twice && (key == "id" || key == "source" || key == "target") {
			return stream.Errorf(p.Line, "%q is given twice", key)
		}
		values[key], err = p.scalar()
		return err
	})
}

// pairs reads keys up to the end of a list or of the file; value reads what follows each.
func (p *gml) pairs(value func(key string) error) error {
	for next := p.skipSpace(); next != 0 && (next != ']' || p.depth == 0); next = p.skipSpace() {
		if !isLetter(next) {
			return stream.Errorf(p.Line, "want a key of GML, got %q", next)
		}
		p.KeepWhile(inGMLWord)
		// Keys differ by case, so an attribute called "ID" or "Source" is left alone.
		key := p.Token()
		if p.depth < 2 || key == "Label" {
			key = strings.ToLower(key)
		}
		if err := value(key); err != nil {
			return err
		}
	}
	return nil
}

func (p *gml) list(value func(key string) error) error {
	if p.skipSpace(); p.Skip() != '[' {
		return stream.Errorf(p.Line, "want a list in [ and ]")
	}
	line := p.Line
	if p.depth++; p.depth > maxDepth {
		return tooDeep(line)
	}
	if err := p.pairs(value); err != nil {
		return err
	}
	if p.depth--; p.Skip() != ']' {
		return stream.Errorf(line, "the file ends before this list is closed")
	}
	return nil
}

func (p *gml) skipValue() error {
	if p.skipSpace() == '[' {
		return p.list(func(string) error { return p.skipValue() })
	}
	_, err := p.scalar()
	return err
}

func (p *gml) scalar() (string, error) {
	if p.skipSpace() == '"' {
		line := p.Line
		p.Skip()
		if p.KeepWhile(func(c byte) bool { return c != '"' }); p.Skip() == 0 {
			return "", stream.Errorf(line, "a quote opens and never closes")
		}
		return unescapeEntities(p.Token()), nil
	}
	p.KeepWhile(inGMLWord)
	value := p.Token()
	if value == "" {
		return "", stream.Errorf(p.Line, "want a number or a string after the key")
	}
	if n, ok := table.Whole([]byte(value)); ok {
		return strconv.FormatInt(n, 10), nil
	}
	return value, nil
}

// skipSpace passes over spaces and comments, and returns the byte after them.
func (p *gml) skipSpace() byte {
	for {
		switch next := p.Peek(0); {
		case next == '#':
			p.SkipLine()
		case next > 0 && next <= ' ':
			p.Skip()
		default:
			return next
		}
	}
}

func inGMLWord(c byte) bool { return c > ' ' && c != '[' && c != ']' && c != '"' }
