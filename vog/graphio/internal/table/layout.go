package table

import (
	"regexp"
	"slices"
	"strconv"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// Options holds what is settled beforehand.
type Options struct {
	Header, NoHeader bool
	Columns          []string // none, or two names or positions
	EndsFirst        bool     // the file says that it is of a kind whose rows start with the ends
}

// Layout says where a file keeps its edges.
type Layout struct {
	Separator Separator
	Header    []string // nil if there is none
	Ends      [2]int   // the columns of the two ends, from 0
	Warnings  []error

	width      int  // of the header, or else of most rows
	firstLine  int  // above it are only a title, the header and comments
	headerLine int  // 0 if there is none, or if it is a comment
	namesLine  int  // of a comment that serves as the header
	padded     bool // the header leaves its last columns unnamed
	joinable   bool // a row that equals the header is that of a joined file, and no edge
	settled    bool // the user named the columns
	guessed    bool // the header is an edge after all if its names recur
	numeric    bool // all ends are integers, so 7.0 is the node 7
	tags       bool // names may start with # or %
	doubtful   row  // a first edge that may be a header
}

// Infer works out the layout of an edge list from its head.
func Infer(text *stream.Text, opts Options) (*Layout, error) {
	s := chooseSeparator(text)
	if s.err != nil && text.Whole {
		return nil, s.err
	}
	l := &Layout{Separator: s.sep, Ends: [2]int{0, 1}, width: 2, settled: len(opts.Columns) > 0}
	if len(s.rows) == 0 {
		if s = tagsOnly(text); len(s.rows) == 0 {
			l.Separator = mixed // for any rows past a head that has none
			return l, nil
		}
		l.Separator = s.sep
	}
	body, err := l.findHeader(s, opts)
	if err != nil {
		return nil, err
	}
	l.firstLine = l.headerLine + 1
	if l.headerLine == 0 {
		l.firstLine = body[0].line
	}
	if err := l.alignHeader(body); err != nil {
		return nil, err
	}
	switch l.width = len(l.Header); {
	case l.settled:
		l.Ends, err = l.givenEnds(opts.Columns)
	case l.Header != nil:
		l.Ends, err = l.endsByHeader(body, s.whole)
	case !opts.EndsFirst:
		err = l.checkFirstTwo(body, s.whole)
	}
	if l.Header == nil || l.padded {
		l.width = max(l.width, body.width())
	}
	l.findNumbers(body)
	l.findTags(s, body)
	return l, err
}

var (
	grouped  = regexp.MustCompile(`^[1-9]\d{0,2}([.,' \x{a0}\x{202f}]\d{3})+$`)
	remarked = regexp.MustCompile(`^\d+\s+#`)
	// shortened is how a spreadsheet shows, and then saves, a long integer.
	shortened = regexp.MustCompile(`^\d(\.\d{1,5})?E\+1\d$`)
)

// findNumbers decides whether the ends are integers, in whatever notation.
func (l *Layout) findNumbers(body rows) {
	l.numeric = len(body) > 0
	for _, end := range l.Ends {
		first := func(pattern *regexp.Regexp) rows {
			return body.from(func(r row) bool { return !isInteger(r.at(end)) && pattern.MatchString(r.at(end)) })
		}
		if at := first(shortened); at != nil {
			l.warn(at[0].line, "%q has lost its last digits, so several nodes may have become one: save the ids as text", at[0].at(end))
		}
		// Among plain integers, 1.000 is more likely a thousand than a one.
		if at := first(grouped); at != nil && body.some(end, isInteger) {
			l.warn(at[0].line, "%q was kept as a name of text; to make it a number, save it without grouping the digits", at[0].at(end))
			l.numeric = false
			return
		}
		texts := body.count(func(r row) bool { return isText(r.at(end)) && !remarked.MatchString(r.at(end)) })
		l.numeric = l.numeric && !body.some(end, isFraction) && (10*texts <= len(body) || texts == 1 && len(body) > 2)
	}
}

// findTags decides whether a line such as "#metoo,#timesup" is an edge. It is
// one below a header, since CSV has no comments, or where such names also stand
// in the second column.
func (l *Layout) findTags(s sample, body rows) {
	tagged := func(r row) bool { return len(r.fields) == l.width && isTag([]byte(r.at(0))) }
	secondTagged := func(r row) bool { return isTag([]byte(r.at(1))) && (tagged(r) || !isComment([]byte(r.at(0)))) }
	l.tags = !l.numeric && (l.headerLine > 0 && !l.Separator.runs() || body.count(secondTagged)+s.comments.count(secondTagged) > 0)
	above := s.comments.from(func(r row) bool { return r.line > l.namesLine && tagged(r) })
	if !l.numeric && l.headerLine == 0 && len(above) > 0 {
		l.firstLine = min(l.firstLine, above[0].line)
	}
}

// tagsOnly samples a file in which every line starts like a comment, and
// returns as its rows the lines that link one tag to another.
func tagsOnly(text *stream.Text) sample {
	for _, sep := range []Separator{Tab, Semicolon, Comma, Spaces} {
		s := takeSample(text, sep)
		s.rows = slices.DeleteFunc(slices.Clone(s.comments), func(r row) bool { return !isTag([]byte(r.at(0))) || !isTag([]byte(r.at(1))) })
		if len(s.rows) > 0 {
			return s
		}
	}
	return sample{}
}

func (l *Layout) warn(line int, format string, args ...any) {
	l.Warnings = append(l.Warnings, stream.Errorf(line, format, args...))
}

// Column returns the name of a column, or else its position from 1.
func (l *Layout) Column(column int) string {
	if column < len(l.Header) && l.Header[column] != "" {
		return l.Header[column]
	}
	return strconv.Itoa(column + 1)
}

// Ignored describes the columns that are not ends.
func (l *Layout) Ignored() (ignored []string) {
	for column := range min(l.width, maxColumns) {
		switch name := l.Column(column); {
		case column == l.Ends[0] || column == l.Ends[1]:
		case weightWord.MatchString(word(name)):
			ignored = append(ignored, "weights")
		case name == "3" && l.Header == nil:
			ignored = append(ignored, "weights or other values in column 3")
		default:
			ignored = append(ignored, "column "+name)
		}
	}
	return ignored
}
