package graphio

import (
	"slices"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// The kinds of DOT token that are not their own text, as keywords and marks are.
const (
	dotID   = "a name"
	dotEnd  = "the end of the file"
	dotOpen = "a string that never closes"
)

var dotKeywords = []string{"strict", "graph", "digraph", "subgraph", "node", "edge"}

// dotLexer stands at one token of a DOT file.
type dotLexer struct {
	cursor     *stream.Cursor
	kind, text string
	html       bool // the name stood in < and >
	line       int
}

func (x *dotLexer) advance() {
	c := x.cursor
	next := x.skipSpace()
	x.kind, x.html, x.line = dotID, next == '<', c.Line
	switch {
	case next == 0:
		x.kind = dotEnd
	case next == '"':
		x.quoted()
	case next == '<':
		x.bracketed()
	case isLetter(next):
		c.KeepWhile(func(b byte) bool { return isLetter(b) || b-'0' <= 9 })
	case next == '-' && (c.Peek(1) == '-' || c.Peek(1) == '>'):
		x.kind = string([]byte{c.Skip(), c.Skip()})
	case inNumeral(next), next == '-' && inNumeral(c.Peek(1)):
		c.Keep()
		// Graphviz would cut 1e5 or 2b in two, with a warning; no writer means that.
		c.KeepWhile(func(b byte) bool { return inNumeral(b) || isLetter(b) })
	default:
		x.kind = string(c.Skip())
	}
	x.text = c.Token()
	if isLetter(next) && slices.Contains(dotKeywords, strings.ToLower(x.text)) {
		x.kind = strings.ToLower(x.text)
	}
}

func inNumeral(b byte) bool { return b-'0' <= 9 || b == '.' }

// quoted reads a string, and any that + joins to it.
func (x *dotLexer) quoted() {
	c := x.cursor
	for c.Skip() == '"' {
		for c.Peek(0) != '"' {
			switch escaped := c.Peek(1); {
			case c.Peek(0) == 0:
				x.kind = dotOpen
				return
			case c.Peek(0) != '\\':
			case escaped == '\n':
				c.Skip()
				c.Skip()
				continue
			case escaped == '"':
				c.Skip()
			case escaped == '\\':
				c.Keep()
			}
			c.Keep()
		}
		if c.Skip(); x.skipSpace() != '+' {
			return
		}
		c.Skip()
		x.skipSpace()
	}
	x.kind = "+"
}

// bracketed reads an HTML string, whose angle brackets nest.
func (x *dotLexer) bracketed() {
	c := x.cursor
	c.Skip()
	for depth := 1; ; c.Keep() {
		switch c.Peek(0) {
		case 0:
			x.kind = dotOpen
			return
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				c.Skip()
				return
			}
		}
	}
}

// skipSpace passes over spaces and comments, and returns the byte after them.
func (x *dotLexer) skipSpace() byte {
	for c := x.cursor; ; {
		switch next := c.Peek(0); {
		case next == '#', next == '/' && c.Peek(1) == '/':
			c.SkipLine()
		case next == '/' && c.Peek(1) == '*':
			c.Skip()
			c.Skip()
			for b := c.Skip(); b != 0 && (b != '*' || c.Peek(0) != '/'); {
				b = c.Skip()
			}
			c.Skip()
		case next > 0 && next <= ' ':
			c.Skip()
		default:
			return next
		}
	}
}
