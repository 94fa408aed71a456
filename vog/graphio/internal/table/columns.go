package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// maxColumns bounds the columns that are compared with each other.
const maxColumns = 32

func columnNamed(header []string, name string) int {
	if i := slices.Index(header, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(header, func(h string) bool { return strings.EqualFold(h, strings.TrimSpace(name)) })
}

func hasColumnsNamed(header, columns []string) bool {
	return slices.ContainsFunc(columns, func(name string) bool { return !isNumber(name) && columnNamed(header, name) >= 0 })
}

// givenEnds finds the columns that the user named.
func (l *Layout) givenEnds(columns []string) (ends [2]int, err error) {
	for i, name := range columns {
		position, err := strconv.Atoi(strings.TrimSpace(name))
		switch {
		case err == nil && position >= 1:
			ends[i] = position - 1
		case columnNamed(l.Header, name) >= 0:
			ends[i] = columnNamed(l.Header, name)
		case l.Header == nil:
			return ends, fmt.Errorf("--columns: no header names a column %q; give positions from 1, such as 1,2", name)
		default:
			return ends, fmt.Errorf("--columns: there is no column %q; the header has %.200q", name, strings.Join(l.Header, ", "))
		}
	}
	if ends[0] == ends[1] {
		return ends, fmt.Errorf("--columns: both ends are column %d", ends[0]+1)
	}
	return ends, nil
}

// alignHeader gives R's row names, which have no name in the header, their column.
func (l *Layout) alignHeader(body rows, columnsGiven bool) error {
	last := len(l.Header)
	if l.headerLine == 0 || len(body) == 0 || len(body.values(0)) < len(body) || body.some(last, isMissing) && !body[0].quoted || body.width() != last+1 {
		return nil
	}
	switch {
	case body[0].quoted && body.numeric(0), body.numeric(0) && !body.numeric(1) && (last > 2 || !body.numeric(2)):
		l.Header = append([]string{""}, l.Header...)
	case columnsGiven, body.some(last, isFraction) && last == 2, !body.numeric(0) && body.numeric(last):
	case body.counts(0) || !body.overlap(0, 1) && body.overlap(1, 2):
		return stream.Errorf(body[0].line, "the rows have one more column than the header: name the two ends, with --columns 2,3 if the first holds row names or else --columns 1,2")
	}
	return nil
}

// endsByHeader picks the two ends by the names of the columns.
func (l *Layout) endsByHeader(body rows) ([2]int, error) {
	unsure := func(why string) ([2]int, error) {
		return [2]int{}, stream.Errorf(max(l.headerLine, 1), "%s in %.100q: name the two ends with --columns", why, strings.Join(l.Header, ", "))
	}
	if ends, named := namedEnds(l.Header); named {
		for _, end := range ends {
			if slices.ContainsFunc(l.Header[end+1:], func(name string) bool { return word(name) == word(l.Header[end]) }) {
				return unsure("two columns have one name")
			}
		}
		return ends, nil
	}
	if word(l.Header[0]) == "id" && len(l.Header) > 1 && slices.Contains([]string{"label", "name"}, word(l.Header[1])) {
		return unsure("the columns are those of nodes, not of edges,")
	}
	if len(l.Header) <= 2 {
		return [2]int{0, 1}, nil
	}
	if len(body) > 1 && body[0].at(0) == l.Header[1] && body[1].at(0) == l.Header[2] && len(body) >= len(l.Header)-1 && len(l.Header) > 3 {
		return [2]int{}, stream.Errorf(l.headerLine, matrixMessage)
	}
	var open []int
	for column, name := range l.Header[:min(len(l.Header), maxColumns)] {
		index := column == 0 && (name == "" || body.counts(0) && slices.Contains([]string{"id", "x"}, word(name)))
		if !index && name != "" && !attributeWord.MatchString(word(name)) && !body.some(column, isFraction) {
			open = append(open, column)
		}
	}
	var alike, overlapping [][2]int
	for i, a := range open {
		for _, b := range open[i+1:] {
			if stem(l.Header[a], l.Header[b]) != "" || isLetterPair(l.Header[a], l.Header[b]) {
				alike = append(alike, [2]int{a, b})
			}
			if body.overlap(a, b) {
				overlapping = append(overlapping, [2]int{a, b})
			}
		}
	}
	switch {
	case len(open) == 2:
		return [2]int(open), nil
	case len(alike) == 1:
		return alike[0], nil
	case len(alike) > 1 && alike[0] == [2]int(open[:2]): // V1, V2, V3
		return alike[0], nil
	case len(overlapping) == 1 && (overlapping[0] == [2]int(open[:2]) || !body.numeric(overlapping[0][0])):
		return overlapping[0], nil
	}
	return unsure("it is unclear which columns hold the nodes")
}

const matrixMessage = "this looks like an adjacency matrix, not a list of edges: save it as Matrix Market, or name two ends with --columns"

// checkFirstTwo looks for signs that the first two columns of a table without
// a header are not the ends of edges.
func (l *Layout) checkFirstTwo(body rows, whole bool) error {
	if long, ok := body.adjacencyRow(); ok {
		return stream.Errorf(long.line, "rows of uneven length, here %d, look like lists of neighbours: use --format metis for METIS, or --columns 1,2 to read one edge a row", len(long.fields))
	}
	width, line := body.width(), body[0].line
	if width < 3 {
		return nil
	}
	switch {
	case whole && body.isMatrix():
		return stream.Errorf(line, matrixMessage)
	case body.some(0, isFraction) != body.some(1, isFraction):
		return stream.Errorf(line, "one of the first two columns holds fractions, as weights do: name the two ends with --columns")
	case !body.some(1, func(field string) bool { return word(field) != "" }):
		return stream.Errorf(line, "the second column holds no names: name the two ends, as in --columns 1,3")
	case body.counts(0) && !body.numeric(1) && !body.numeric(2):
		return stream.Errorf(line, "the first column seems to number the rows: name the two ends, as in --columns 2,3")
	case body.counts(0) && len(body) > 3 && len(body.values(2)) > 1 && body.overlap(1, 2) && !body.some(2, isFraction):
		l.warn(line, "the first column counts the rows; if it is an index, name the two ends with --columns 2,3")
	}
	if body.overlap(0, 1) {
		return nil
	}
	for b := 2; b < min(width, maxColumns); b++ {
		for a := range b {
			if body.some(a, isText) && body.some(b, isText) && body.overlap(a, b) {
				return stream.Errorf(line, "columns %d and %d share names, and the first two do not: name the two ends with --columns, and quote names that hold spaces", a+1, b+1)
			}
		}
	}
	return nil
}

// adjacencyRow returns the longest row if the rows vary in length and hold
// nothing but what could be nodes.
func (rs rows) adjacencyRow() (row, bool) {
	byWidth := func(a, b row) int { return len(a.fields) - len(b.fields) }
	longest := slices.MaxFunc(rs, byWidth)
	if len(longest.fields) <= 3 || len(slices.MinFunc(rs, byWidth).fields) == len(longest.fields) {
		return row{}, false
	}
	const timestamp = 1e8 // and above
	for _, r := range rs {
		for _, field := range r.fields {
			if id, ok := Integer([]byte(field)); !ok || id >= timestamp {
				return row{}, false
			}
		}
	}
	return longest, true
}

// isMatrix reports whether the rows are a square of numbers that is all zeros
// and ones, or has a zero diagonal.
func (rs rows) isMatrix() bool {
	binary, zeroDiagonal := true, true
	for i, r := range rs {
		if len(r.fields) != len(rs) {
			return false
		}
		for j, field := range r.fields {
			x, whole := Whole([]byte(field))
			binary = binary && whole && (x == 0 || x == 1)
			zeroDiagonal = zeroDiagonal && (i != j || whole && x == 0)
		}
	}
	return binary || zeroDiagonal
}
