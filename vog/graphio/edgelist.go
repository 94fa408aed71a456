package graphio

import (
	"bytes"
	"slices"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
	"github.com/vogkit/vogkit/vog/graphio/internal/table"
)

func readEdgeList(l *loader, text *stream.Text) error {
	if bytes.HasPrefix(text.Head, []byte(signature)) && len(l.opts.Columns) == 0 {
		return readSigned(l, text)
	}
	declared, err := readPreamble(l, text)
	if err != nil {
		return err
	}
	opts := table.Options{Header: l.opts.Header == WithHeader, NoHeader: l.opts.Header == NoHeader, Columns: l.opts.Columns, EndsFirst: declared.konect}
	layout, err := table.Infer(text, opts)
	if err != nil {
		return err
	}
	rows := &edgeRows{loader: l}
	if err := layout.Scan(stream.NewLines(text), rows); err != nil {
		return err
	}
	l.info.Separator, l.info.Header = layout.Separator.String(), layout.Header != nil
	l.info.Columns = []string{layout.Column(layout.Ends[0]), layout.Column(layout.Ends[1])}
	for _, what := range layout.Ignored() {
		l.ignore(what)
	}
	l.recheck = func(g *vog.Graph) error {
		declared.checkNodes(l, g)
		err := layout.CheckFirstEdge(g)
		for _, doubt := range layout.Warnings {
			l.warn(doubt)
		}
		return err
	}
	if declared.line > 0 {
		return declared.check(rows)
	}
	if layout.Header == nil && l.opts.Header == "" {
		return rows.checkCountLine(text)
	}
	return nil
}

// edgeRows passes edges to the loader, and keeps what the file's own counts are
// checked against.
type edgeRows struct {
	*loader
	first, largest [2]int64 // the ends of the first edge, and the largest of the others
	unnumbered     bool     // some end is not a number from 1
}

func (r *edgeRows) IntEdge(u, v int64) error {
	if r.edges == 0 {
		r.first = [2]int64{u, v}
	} else {
		r.largest = [2]int64{max(r.largest[0], u), max(r.largest[1], v)}
	}
	r.unnumbered = r.unnumbered || min(u, v) < 1
	return r.intEdge(u, v)
}

func (r *edgeRows) Edge(u, v []byte) error {
	r.unnumbered = true
	return r.edge(string(u), string(v))
}

// checkCountLine looks for a first row that gives the numbers of nodes and
// edges, as "n m" or "n n m", and would pass for an edge.
func (r *edgeRows) checkCountLine(text *stream.Text) error {
	w := words{Lines: text.HeadLines()}
	if !w.nextRow() {
		return nil
	}
	sizes := counts(bytes.FieldsFunc(w.Bytes(), func(r rune) bool { return strings.ContainsRune(" \t,;", r) }))
	if len(sizes) != 2 && len(sizes) != 3 {
		return nil
	}
	n, m := slices.Max(sizes[:len(sizes)-1]), sizes[len(sizes)-1]
	if m != r.edges-1 || m < 3 || n < max(r.largest[0], r.largest[1]) || n > 2*m {
		return nil
	}
	const doubt = "the first row may give the numbers of nodes and edges: --header yes skips it, --header no makes it an edge"
	if m > n && m > 10 || len(sizes) == 3 && sizes[0] == sizes[1] {
		return stream.Errorf(w.Number, doubt)
	}
	r.warn(stream.Errorf(w.Number, doubt))
	return nil
}
