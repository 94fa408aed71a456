package table

import (
	"bytes"
	"slices"
	"strconv"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// Sink takes the edges of a table. The names hold only during the call.
type Sink interface {
	IntEdge(u, v int64) error
	Edge(u, v []byte) error
}

// Scan hands every edge to sink. It allocates nothing for a plain row.
func (l *Layout) Scan(lines *stream.Lines, sink Sink) error {
	s := scanner{Layout: l, splitter: splitter{lines: lines}, sink: sink}
	plain := l.Ends == [2]int{0, 1}
	for lines.Next() {
		if lines.Number < l.firstLine {
			continue
		}
		var err error
		if u, v, ok := l.Separator.integerPair(lines.Bytes()); ok && plain {
			err = sink.IntEdge(u, v)
		} else {
			err = s.row()
		}
		if err != nil {
			return err
		}
	}
	return lines.Err()
}

// integerPair is the hot path: it reads a line that starts with two integers.
func (s Separator) integerPair(line []byte) (u, v int64, ok bool) {
	u, size := leadingInteger(line)
	if size == 0 || size == len(line) || !s.has(line[size]) {
		return 0, 0, false
	}
	line = line[size+1:]
	v, size = leadingInteger(line)
	return u, v, size > 0 && (size == len(line) || s.has(line[size]))
}

type scanner struct {
	*Layout
	splitter
	sink                  Sink
	warnedTag, warnedText bool
}

// row reads the row that starts at the current line.
func (s *scanner) row() error {
	line, number := bytes.TrimSpace(s.lines.Bytes()), s.lines.Number
	if len(line) == 0 || isComment(line) && !s.isTaggedRow(line) {
		return nil
	}
	if s.numeric {
		if u, v, ok := mixed.integerPair(line); ok && s.Ends == [2]int{0, 1} && endsBeforeRemark(line) {
			return s.sink.IntEdge(u, v)
		}
	}
	fields, err := s.split(s.Separator)
	if err != nil || len(fields) == 0 || s.repeatsHeader(fields) {
		return err
	}
	if max(s.Ends[0], s.Ends[1]) >= len(fields) || len(fields[s.Ends[0]]) == 0 || len(fields[s.Ends[1]]) == 0 ||
		s.Separator.runs() && string(fields[s.Ends[1]]) == "#" && len(fields) > 2 {
		return s.missingEnd(number, fields)
	}
	u, v := fields[s.Ends[0]], fields[s.Ends[1]]
	if i, ok := s.integer(u); ok {
		if j, ok := s.integer(v); ok {
			return s.sink.IntEdge(i, j)
		}
	}
	if err := s.checkNames(number, fields); err != nil {
		return err
	}
	return s.sink.Edge(s.canonical(u), s.canonical(v))
}

// endsBeforeRemark reports whether a line is two fields, and at most a remark.
func endsBeforeRemark(line []byte) bool {
	fields, _ := mixed.Split(make([][]byte, 0, 4), line)
	return len(fields) == 2
}

func (s *scanner) missingEnd(line int, fields [][]byte) error {
	got := bytes.Join(fields, []byte(s.Separator[:1]))
	if s.Ends == [2]int{0, 1} {
		return stream.Errorf(line, "want two node names, got %.60q", got)
	}
	return stream.Errorf(line, "want node names in columns %d and %d, got %.60q", s.Ends[0]+1, s.Ends[1]+1, got)
}

func (s *scanner) integer(field []byte) (int64, bool) {
	if id, ok := Integer(field); ok || !s.numeric || !isFloatNotation(field) {
		return id, ok
	}
	return Whole(field)
}

func (s *scanner) canonical(field []byte) []byte {
	if s.numeric {
		if id, ok := s.integer(field); ok {
			return strconv.AppendInt(nil, id, 10)
		}
	}
	return field
}

// isTaggedRow reports whether a line that starts like a comment is a row.
func (s *scanner) isTaggedRow(line []byte) bool {
	tag := isTag(line)
	if s.numeric && (!tag || s.headerLine == 0) || !tag && s.Separator.runs() {
		return false
	}
	s.fields, _ = s.Separator.Split(s.fields[:0], line)
	fits := len(s.fields) == s.width || tag && !s.Separator.runs() && len(s.fields) >= 2 && len(s.fields) < s.width
	isRow := fits && tag && s.tags
	if fits && !isRow && !s.warnedTag {
		s.warnedTag = true
		s.warn(s.lines.Number, "%.60q was skipped as a comment; if it is an edge, quote its first name", line)
	}
	return isRow
}

func (s *scanner) repeatsHeader(fields [][]byte) bool {
	return s.joinable && slices.EqualFunc(fields, s.Header, func(field []byte, name string) bool { return string(field) == name })
}

// checkNames holds a row whose ends are not both integers against the layout.
func (s *scanner) checkNames(line int, fields [][]byte) error {
	uneven := len(fields) > s.width || len(fields) < s.width && s.Separator.runs()
	if uneven && !s.settled && slices.ContainsFunc(fields[2:], func(field []byte) bool { return isText(string(field)) }) {
		return stream.Errorf(line, "the row has %d fields where %d are expected: quote names that hold the separator (%v), or name the two ends with --columns", len(fields), s.width, s.Separator)
	}
	for _, end := range s.Ends {
		name := fields[end]
		if s.guessed && (string(name) == s.Column(s.Ends[0]) || string(name) == s.Column(s.Ends[1])) {
			return unclearHeader(s.headerLine, s.Header)
		}
		if s.numeric && !s.warnedText && !isNumber(name) {
			s.warnedText = true
			s.warn(line, "%.60q was read as a node, though the others are numbers", name)
		}
	}
	return nil
}

// CheckFirstEdge looks again at a first row that was read as an edge for want
// of evidence. If it is the only edge of g that touches no other, it may well
// be a header: that earns a warning, and in a graph of some size an error.
func (l *Layout) CheckFirstEdge(g *vog.Graph) error {
	alone := func(v int32) bool { return len(g.Neighbors(v)) == 1 && len(g.Neighbors(g.Neighbors(v)[0])) == 1 }
	u, ok := g.Lookup(l.doubtful.at(l.Ends[0]))
	if !ok || !alone(u) || g.NumEdges() < 3 {
		return nil
	}
	ends := 0
	for v := range int32(g.NumNodes()) {
		if alone(v) {
			ends++
		}
	}
	const someSize = 20
	switch {
	case ends == 2 && g.NumEdges() > someSize:
		return unclearHeader(l.doubtful.line, l.doubtful.fields)
	case ends < g.NumNodes()/2 || ends == 2:
		l.warn(l.doubtful.line, "the first row was read as an edge, but its names occur nowhere else; if it is a header, use --header yes")
	}
	return nil
}
