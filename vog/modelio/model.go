// Package modelio reads and writes models, as the text of the paper's authors
// and as JSON.
//
// The text has one structure a line, with commas between its parts:
//
//	fc 1 2 3 4
//	nc 5, 1-4           # the first number counts edges; 1-4 is 1 2 3 4
//	st "Ann Lee", 1 2   # names that are not plain integers are quoted
//	bc 1 2, 3 4 5       # the full bipartite core, also read as fb
//
// Both forms carry the code that priced the model, so a summary that is written
// and read again has the same total.
package modelio

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strconv"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"github.com/vogkit/vogkit/vog"
)

// version is that of the JSON and of the text's first comment.
const version = 1

// Model is the content of a model file. Its nodes are still names, which
// [Model.Score] looks up in a graph.
type Model struct {
	// Code is the one that the file states. If it states no vocabulary, that
	// is the paper's six types and any others that the file uses.
	Code vog.Code
	// KeepGaps says that the graph's nodes were all integers up to the largest,
	// some without an edge. Read the graph so to get the same total.
	KeepGaps bool

	name    string
	records []record
}

// record is a structure as a file gives it.
type record struct {
	line  int
	kind  vog.Type
	parts [][]member
}

// member is a node's name or, if more is positive, a range: that integer and so
// many after it. Ranges stay folded until a graph bounds them.
type member struct {
	name string
	more int64
}

// ReadFile is [Read] of the file at path.
func ReadFile(path string, more ...vog.Type) (*Model, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, inFile(path, err)
	}
	defer func() { _ = f.Close() }()
	return Read(f, path, more...)
}

// Read reads a model as text or as JSON, told by content. It knows the paper's
// types and those in more. Errors give the name and the line.
func Read(r io.Reader, name string, more ...vog.Type) (*Model, error) {
	// PowerShell turns redirected output into UTF-16.
	data, err := io.ReadAll(transform.NewReader(r, unicode.BOMOverride(transform.Nop)))
	if err != nil {
		return nil, inFile(name, err)
	}
	m := &Model{name: name}
	known := knownTypes(more)
	switch content := bytes.TrimSpace(data); {
	case len(content) == 0:
		err = fmt.Errorf("%s: the file is empty (a model of no structures needs a comment line)", name)
	case content[0] == '{':
		err = m.parseJSON(data, known)
	default:
		err = m.parseText(string(data), known)
	}
	if err != nil {
		return nil, err
	}
	if len(m.Code.Vocabulary) == 0 {
		m.Code.Vocabulary = slices.DeleteFunc(known, func(t vog.Type) bool {
			return !holds(vog.PaperTypes(), t) && !m.uses(t)
		})
	}
	return m, nil
}

func (m *Model) uses(t vog.Type) bool {
	return slices.ContainsFunc(m.records, func(r record) bool { return r.kind.Code() == t.Code() })
}

// Line returns the line of the file on which the structure at index i starts.
func (m *Model) Line(i int) int { return m.records[i].line }

// Score prices the model as a description of g, under m.Code.
func (m *Model) Score(g *vog.Graph) (*vog.Summary, error) {
	vocabulary := m.Code.Types()
	structures := make([]vog.Structure, len(m.records))
	for i, r := range m.records {
		if !holds(vocabulary, r.kind) {
			return nil, m.errorAt(r.line, fmt.Errorf("type %s is not in the vocabulary %s", r.kind.Code(), joinCodes(vocabulary)))
		}
		var err error
		if structures[i], err = r.structure(g); err != nil {
			return nil, m.errorAt(r.line, err)
		}
	}
	return vog.Score(g, structures, m.Code)
}

func (r record) structure(g *vog.Graph) (vog.Structure, error) {
	s := vog.Structure{Type: r.kind, Parts: make([][]int32, len(r.parts))}
	size := 0
	for i, part := range r.parts {
		for _, m := range part {
			if size > g.NumNodes() {
				// A node stands twice already, and more ranges would only take memory.
				return s, s.Check(g)
			}
			var err error
			if s.Parts[i], err = m.appendNodes(s.Parts[i], g); err != nil {
				return s, err
			}
			size += 1 + int(m.more)
		}
	}
	return s, s.Check(g)
}

func (m member) appendNodes(nodes []int32, g *vog.Graph) ([]int32, error) {
	for name, left := m.name, m.more; ; left-- {
		v, ok := g.Lookup(name)
		if !ok {
			return nil, fmt.Errorf("unknown node %s: the graph has none of that name", excerpt(name))
		}
		if nodes = append(nodes, v); left == 0 {
			return nodes, nil
		}
		id, _ := strconv.ParseInt(name, 10, 64)
		name = strconv.FormatInt(id+1, 10)
	}
}

// inFile names the file once, and first.
func inFile(name string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	return fmt.Errorf("%s: %w", name, err)
}

func (m *Model) errorAt(line int, err error) error {
	return fmt.Errorf("%s:%d: %w", m.name, line, err)
}

// excerpt quotes a word from a file, cut to a length that fits a message.
func excerpt(word string) string {
	if len([]rune(word)) > 40 {
		return fmt.Sprintf("%.40q...", word)
	}
	return strconv.Quote(word)
}

func checkVersion(format int) error {
	switch {
	case format > version:
		return fmt.Errorf("format %d is newer than this program, which reads format %d: update vogkit", format, version)
	case format < 1:
		return errors.New("not a model: it states no format of 1 or more")
	}
	return nil
}

// keepsGaps reports whether the nodes of g are the integers from 0 or 1 on, and
// an edge list would lose some of them.
func keepsGaps(g *vog.Graph) bool {
	n := int32(g.NumNodes())
	if n == 0 {
		return false
	}
	first, last := g.Name(0), g.Name(n-1)
	if (first != "0" || last != strconv.Itoa(int(n-1))) && (first != "1" || last != strconv.Itoa(int(n))) {
		return false
	}
	for v := range n {
		if len(g.Neighbors(v)) == 0 {
			return true
		}
	}
	return false
}
