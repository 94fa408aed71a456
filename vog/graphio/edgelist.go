package graphio

import (
	"bytes"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
	"github.com/vogkit/vogkit/vog/graphio/internal/table"
)

func readEdgeList(l *loader, text *stream.Text) error {
	if bytes.HasPrefix(text.Head, []byte(signature)) && len(l.opts.Columns) == 0 {
		return readSigned(l, text)
	}
	opts := table.Options{Header: l.opts.Header == WithHeader, NoHeader: l.opts.Header == NoHeader, Columns: l.opts.Columns}
	layout, err := table.Infer(text, opts)
	if err != nil {
		return err
	}
	declared, err := readPreamble(l, text)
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

// preamble is what the comments above an edge list declare.
type preamble struct {
	line               int // of the counts, or 0
	edges, left, right int64
	konect             bool
}

var (
	konectKind   = regexp.MustCompile(`(?i)^%\s*(sym|asym|bip|bipartite|directed|undirected)(?:\s+(\w*weighted|positive|signed|multi\w+|dynamic|rating))?\s*$`)
	snapCounts   = regexp.MustCompile(`(?i)^\s*Nodes:\s*\d+\s+Edges:\s*(\d{1,18})\b`)
	snapDirected = regexp.MustCompile(`(?i)^\s*Directed graph`)
)

// readPreamble reads the comments of KONECT, Network Repository and SNAP.
func readPreamble(l *loader, text *stream.Text) (p preamble, err error) {
	w := words{Lines: text.HeadLines()}
	for w.next() && len(w.fields) == 0 {
		kind := konectKind.FindStringSubmatch(strings.ToLower(string(bytes.Trim(w.Bytes(), " \t,;"))))
		sizes := counts(bytes.Fields(w.comment))
		switch match := snapCounts.FindSubmatch(w.comment); {
		case kind != nil:
			p.konect, l.twoSided = true, strings.HasPrefix(kind[1], "bip")
			if kind[1] == "asym" || kind[1] == "directed" {
				l.ignore("direction")
			}
		case p.konect && p.line == 0 && len(sizes) == 3:
			p.line, p.edges, p.left, p.right = w.Number, sizes[0], sizes[1], sizes[2]
		case match != nil && !p.konect:
			p.line = w.Number
			p.edges, _ = strconv.ParseInt(string(match[1]), 10, 64)
		case snapDirected.Match(w.comment):
			l.ignore("direction")
		}
	}
	if !l.twoSided {
		p.left = max(p.left, p.right)
		p.right = p.left
	}
	return p, checkSize(p.line, max(p.left, p.right), 0)
}

// check holds the rows against the declared counts, and adds KONECT's isolated nodes.
func (p preamble) check(rows *edgeRows) error {
	const differs = "the header declares %d edges, and the file has %d"
	switch found := rows.edges; {
	case found == p.edges, !p.konect && (found == 2*p.edges || 2*found == p.edges):
	case found < p.edges && p.konect:
		if err := rows.conflict(p.line, differs, p.edges, found); err != nil {
			return err
		}
	default: // SNAP's own files count in several ways
		if rows.opts.Header != NoHeader {
			rows.warn(stream.Errorf(p.line, differs+"; --header no accepts that", p.edges, found))
		}
	}
	switch {
	case !p.konect:
		return nil
	case rows.unnumbered || max(rows.first[0], rows.largest[0]) > p.left || max(rows.first[1], rows.largest[1]) > p.right:
		rows.warn(stream.Errorf(p.line, "the nodes are not numbered as the header declares, so only those with an edge were read, as with --header no"))
		return nil
	case rows.opts.Header == NoHeader:
		return nil
	}
	return rows.numberedNodes(p.line, p.left, p.right)
}
