package graphio

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// dot reads the DOT language of Graphviz. gonum's parser is not used: it refuses
// joined strings ("a" + "b") and lists of nodes (a -> {b, c}), holds the whole
// file as a tree, and has no bound on its recursion.
type dot struct {
	*loader
	dotLexer
	edgeMark string // "--" or "->"
	depth    int
	// mentioned lists the nodes named so far in the subgraphs that are open.
	mentioned []string
	// members holds the nodes of each named subgraph, which may be opened again.
	members map[string][]string
	implied int
}

func readDOT(l *loader, text *stream.Text) error {
	p := &dot{loader: l, dotLexer: dotLexer{cursor: stream.NewCursor(text)}, members: map[string][]string{}}
	err := p.file()
	return cmp.Or(p.cursor.Err(), err)
}

func (p *dot) file() error {
	p.advance()
	p.accept("strict")
	switch {
	case p.accept("graph"):
		p.edgeMark = "--"
	case p.accept("digraph"):
		p.edgeMark = "->"
		p.ignore("direction")
	default:
		return p.want(`"graph" or "digraph" (or another --format)`)
	}
	p.accept(dotID)
	if err := p.block(); err != nil {
		return err
	}
	switch p.accept(";"); p.kind {
	case dotEnd:
		return nil
	case "strict", "graph", "digraph":
		return secondGraph(p.line)
	}
	return p.want(dotEnd)
}

func (p *dot) accept(kind string) bool {
	if p.kind != kind {
		return false
	}
	p.advance()
	return true
}

func (p *dot) want(what string) error {
	got := p.kind
	if got != dotEnd && got != dotOpen {
		got = strconv.Quote(cmp.Or(p.text, p.kind))
	}
	return stream.Errorf(p.line, "want %s, got %.60s", what, got)
}

// block reads statements between braces.
func (p *dot) block() error {
	if !p.accept("{") {
		return p.want(`"{"`)
	}
	if p.depth++; p.depth > maxDepth {
		return tooDeep(p.line)
	}
	for !p.accept("}") {
		if p.accept(";") {
			continue
		}
		if err := p.statement(); err != nil {
			return err
		}
		if p.depth == 1 {
			p.mentioned = p.mentioned[:0]
		}
	}
	p.depth--
	return nil
}

func (p *dot) statement() error {
	if p.accept("graph") || p.accept("node") || p.accept("edge") {
		_, err := p.attributes()
		return err
	}
	if p.kind == dotID && p.skipSpace() == '=' {
		p.advance()
		if p.advance(); !p.accept(dotID) {
			return p.want("a value")
		}
		return nil
	}
	labelled := p.kind == dotID
	tails, err := p.endpoint()
	for err == nil && (p.kind == "--" || p.kind == "->") {
		if !p.accept(p.edgeMark) {
			return p.want(strconv.Quote(p.edgeMark) + " in this kind of graph")
		}
		var heads []string
		if heads, err = p.endpoint(); err == nil {
			err = p.connect(tails, heads)
		}
		tails, labelled = heads, false
	}
	if err != nil {
		return err
	}
	label, err := p.attributes()
	if labelled && label != "" {
		for _, name := range tails {
			p.builder.SetLabel(name, strings.ReplaceAll(label, `\N`, name))
		}
	}
	return err
}

func (p *dot) connect(tails, heads []string) error {
	if err := p.imply(max(0, len(tails)*len(heads)-len(tails)-len(heads))); err != nil {
		return err
	}
	for _, u := range tails {
		for _, v := range heads {
			if err := p.edge(u, v); err != nil {
				return err
			}
		}
	}
	return nil
}

// imply counts work that the size of the file does not pay for.
func (p *dot) imply(amount int) error {
	if p.implied += amount; p.implied > maxImplied {
		return stream.Errorf(p.line, "subgraphs imply more than the limit of %d edges and members", maxImplied)
	}
	return nil
}

// endpoint reads a subgraph, or nodes with commas between them, and returns the nodes.
func (p *dot) endpoint() ([]string, error) {
	if p.kind == "subgraph" || p.kind == "{" {
		return p.subgraph()
	}
	var names []string
	for more := true; more; more = p.accept(",") {
		name := p.text
		if !p.accept(dotID) {
			return nil, p.want("a node")
		}
		for p.accept(":") {
			if !p.accept(dotID) {
				return nil, p.want("a port")
			}
		}
		p.node(name, "")
		names = append(names, name)
	}
	p.mentioned = append(p.mentioned, names...)
	return names, nil
}

func (p *dot) subgraph() ([]string, error) {
	var name string
	if p.accept("subgraph") && p.kind == dotID {
		name = p.text
		p.advance()
	}
	start := len(p.mentioned)
	if name == "" || p.kind == "{" {
		if err := p.block(); err != nil {
			return nil, err
		}
	}
	nodes := slices.Concat(p.members[name], p.mentioned[start:])
	if err := p.imply(len(nodes)); err != nil {
		return nil, err
	}
	slices.Sort(nodes)
	if nodes = slices.Compact(nodes); name != "" {
		p.members[name] = nodes
	}
	return nodes, nil
}

var dotMarkup = regexp.MustCompile(`<[^>]*>`)

// attributes reads any lists in brackets, and returns the label among them.
func (p *dot) attributes() (label string, err error) {
	for p.accept("[") {
		for !p.accept("]") {
			key := p.text
			if !p.accept(dotID) {
				return "", p.want("an attribute")
			}
			if p.accept("=") {
				value, html := p.text, p.html
				if !p.accept(dotID) {
					return "", p.want("a value")
				}
				switch {
				case key == "label" && html:
					label = strings.Join(strings.Fields(unescapeEntities(dotMarkup.ReplaceAllString(value, " "))), " ")
				case key == "label":
					label = dotBreaks.Replace(value)
				case key == "weight":
					p.ignore("weights")
				}
			}
			_ = p.accept(",") || p.accept(";")
		}
	}
	return label, nil
}

var dotBreaks = strings.NewReplacer(`\\`, `\`, `\n`, " ", `\l`, " ", `\r`, " ")
