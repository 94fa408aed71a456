package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
	"github.com/vogkit/vogkit/vog/graphio/internal/table"
)

// pajek reads a network, or a project with one network, as the Pajek manual
// describes them. Vertices are named by their numbers and keep their labels.
type pajek struct {
	*loader
	words
	readRow func() error // reads a line of the current section

	verticesLine        int
	vertices, firstMode int64
	listed              map[int64]bool
	byLabel             map[string]int64 // 0 where two vertices share the label
	inOtherObject       bool             // a partition or vector, with a *Vertices of its own
	matrixLine          int
	cell, cells         int64 // of the current *Matrix
}

func readPajek(l *loader, text *stream.Text) error {
	p := &pajek{loader: l, words: words{Lines: stream.NewLines(text)}, listed: map[int64]bool{}, byLabel: map[string]int64{}}
	p.readRow = p.prose
	for p.nextRow() {
		var err error
		switch {
		case p.fields[0][0] == '*':
			err = cmp.Or(p.endMatrix(), p.section())
		case !p.inOtherObject && !bytes.HasPrefix(p.fields[0], []byte("/*")):
			err = p.readRow()
		}
		if err != nil {
			return err
		}
	}
	if err := cmp.Or(p.Err(), p.endMatrix()); err != nil {
		return err
	}
	if p.verticesLine == 0 {
		return errors.New("the file has no *Vertices line")
	}
	return p.numberedNodes(p.verticesLine, p.vertices, 0)
}

func (p *pajek) section() error {
	keyword, _, _ := strings.Cut(strings.ToLower(string(p.fields[0][1:])), ":")
	switch keyword {
	case "network":
		p.inOtherObject = false
		return nil
	case "partition", "vector", "permutation", "cluster", "hierarchy":
		p.inOtherObject = true
		p.ignore(keyword + "s")
		return nil
	case "vertices":
		if p.inOtherObject {
			return nil
		}
		return p.startVertices()
	case "edges", "arcs":
		p.readRow = p.pair
	case "edgeslist", "arcslist":
		p.readRow = p.list
	case "matrix":
		p.readRow, p.matrixLine = p.matrixRow, p.Number
		p.cells = cmp.Or(p.firstMode, p.vertices) * (p.vertices - p.firstMode)
	default:
		return p.want("a section of Pajek, such as *Vertices, *Edges or *Arcs")
	}
	if p.verticesLine == 0 {
		return p.want("*Vertices")
	}
	if p.inOtherObject = false; !strings.HasPrefix(keyword, "edges") {
		read := p.readRow // many files have an empty *Arcs
		p.readRow = func() error { p.ignore("direction"); return read() }
	}
	return nil
}

// prose passes over words above the vertices, as Pajek does.
func (p *pajek) prose() error {
	if _, ok := count(p.fields[0]); ok {
		return p.want("*Vertices")
	}
	return nil
}

func (p *pajek) startVertices() error {
	if p.verticesLine > 0 {
		return secondGraph(p.Number)
	}
	sizes := counts(p.fields[1:min(2, len(p.fields))])
	if len(sizes) == 0 {
		return p.want("the number of vertices")
	}
	p.readRow, p.verticesLine, p.vertices = p.vertex, p.Number, sizes[0]
	if modes := counts(p.fields[1:]); len(modes) == 2 && modes[1] < p.vertices {
		p.firstMode = modes[1]
	}
	return checkSize(p.Number, p.vertices, 0)
}

var pajekWord = regexp.MustCompile(`"(?:[^"\\]|\\.)*"(?:\s|$)|"[^"]*"|\S+`)

// quotedWords returns the first two words of the line, where quotes hold a word together.
func (p *pajek) quotedWords() (words [2]string) {
	for i, word := range pajekWord.FindAll(p.Bytes(), 2) {
		words[i] = string(bytes.TrimSpace(word))
		if len(words[i]) > 1 && words[i][0] == '"' {
			words[i] = strings.ReplaceAll(strings.TrimSuffix(words[i][1:], `"`), `\"`, `"`)
		}
	}
	return words
}

func (p *pajek) vertex() error {
	id, ok := count(p.fields[0])
	if !ok {
		return p.want("the number of a vertex")
	}
	label := unescapeEntities(p.quotedWords()[1])
	p.node(strconv.FormatInt(id, 10), label)
	if _, shared := p.byLabel[label]; shared {
		p.byLabel[label] = 0
	} else if label != "" {
		p.byLabel[label] = id
	}
	if p.listed[id] {
		return p.conflict(p.Number, "vertex %d is listed twice", id)
	}
	p.listed[id] = true
	return p.checkRange(p.Number, id, p.vertices)
}

// ends returns the fields of a line without the "3:" that names a relation.
func (p *pajek) ends() [][]byte {
	if bytes.HasSuffix(p.fields[0], []byte(":")) {
		return p.fields[1:]
	}
	return p.fields
}

func (p *pajek) pair() error {
	fields := p.ends()
	if len(fields) < 2 {
		return p.want("two vertices")
	}
	u, okU := count(fields[0])
	v, okV := count(fields[1])
	if !okU || !okV {
		labels := p.quotedWords()
		if u, v = p.byLabel[labels[0]], p.byLabel[labels[1]]; u == 0 || v == 0 {
			return p.want("two vertices, by number or by a label that only one has")
		}
	} else if len(fields) > 2 {
		p.ignore("weights")
	}
	return p.link(u, v)
}

// list reads a vertex and its neighbours. A minus only marks the style of a line.
func (p *pajek) list() error {
	var u int64
	for i, field := range p.ends() {
		v, ok := table.Whole(field)
		if !ok {
			return p.want("a vertex and its neighbours")
		}
		if v = max(v, -v); i == 0 {
			u = v
		} else if err := p.link(u, v); err != nil {
			return err
		}
	}
	return nil
}

// matrixRow reads cells, which may wrap over lines. The matrix of a two-mode
// network has the first mode as its rows and the second as its columns.
func (p *pajek) matrixRow() error {
	width := p.vertices - p.firstMode
	for i := range p.fields {
		zero, ok := allZero(p.fields[i : i+1])
		if !ok {
			return p.want("the numbers of a matrix")
		}
		if !zero && p.cell < p.cells {
			if err := p.intEdge(p.cell/width+1, p.firstMode+p.cell%width+1); err != nil {
				return err
			}
		}
		p.cell++
	}
	return nil
}

func (p *pajek) endMatrix() (err error) {
	if p.cell != p.cells {
		err = p.conflict(p.matrixLine, "the matrix has %d cells, where *Vertices calls for %d", p.cell, p.cells)
	}
	p.cell, p.cells = 0, 0
	return err
}

func (p *pajek) link(u, v int64) error {
	if err := cmp.Or(p.checkRange(p.Number, u, p.vertices), p.checkRange(p.Number, v, p.vertices)); err != nil {
		return err
	}
	return p.intEdge(u, v)
}
