package table

import (
	"regexp"
	"slices"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// moment matches a date, or Unix time in seconds.
var moment = regexp.MustCompile(`^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|1\d{9}$)`)

const matrixMessage = "this looks like an adjacency matrix, not a list of edges: save it as Matrix Market, or name two ends with --columns"

// checkFirstTwo looks for signs that the first two columns of a table without
// a header are not the ends of edges.
func (l *Layout) checkFirstTwo(body rows, whole bool) error {
	if long, ok := body.adjacencyRow(); ok {
		return stream.Errorf(long.line, "rows of uneven length, here %d, look like lists of neighbours: use --format metis for METIS, or --columns 1,2 to read one edge a row", len(long.fields))
	}
	width, line := body.width(), body[0].line
	if long := body.from(func(r row) bool { return len(r.fields) > 2 }); width == 2 && len(long) > 0 && body.isIntegers() {
		l.warn(long[0].line, "only some rows have a third number, which was taken for a weight and not a neighbour; --columns 1,2 confirms that")
	}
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
	case len(body) == 2 && width > 5 && body.isIntegers():
		return stream.Errorf(line, "two long rows look like sources above targets: transpose them, or name two ends with --columns")
	case body.isIndexed() && (body[0].quoted && body.overlap(1, 2) && len(body) > 3 || !body.numeric(1) && !body.numeric(2)):
		return stream.Errorf(line, "the first column seems to number the rows: name the two ends, as in --columns 2,3")
	case body.isIndexed() && len(body) > 3 && len(body.values(2)) > 1 && body.overlap(1, 2) && !body.some(2, isFraction):
		l.warn(line, "the first column counts the rows; if it is an index, name the two ends with --columns 2,3")
	}
	if body.overlap(0, 1) {
		return nil
	}
	timed := func(column int) bool { return body.all(func(r row) bool { return moment.MatchString(r.at(column)) }) }
	if timed(0) && !timed(1) && !timed(2) && body.overlap(1, 2) {
		return stream.Errorf(line, "the first column seems to hold times: name the two ends, as in --columns 2,3")
	}
	for b := 2; b < min(width, maxColumns); b++ {
		for a := range b {
			if body.some(a, isText) && body.some(b, isText) && body.overlap(a, b) {
				return stream.Errorf(line, "columns %d and %d share names, and the first two do not: name the two ends with --columns, and quote names that hold spaces", a+1, b+1)
			}
		}
	}
	const fewWeights = 10
	if len(l.Warnings) == 0 && len(body.values(2)) > fewWeights && body.overlap(1, 2) && !body.overlap(0, 2) {
		l.warn(line, "columns 2 and 3 share values, and the first shares none; if they are the ends, use --columns 2,3")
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
	return longest, rs.isIntegers()
}

// isIntegers reports whether every field is an integer too small for a timestamp.
func (rs rows) isIntegers() bool {
	return rs.all(func(r row) bool {
		return !slices.ContainsFunc(r.fields, func(field string) bool {
			id, ok := Integer([]byte(field))
			return !ok || id >= 1e8
		})
	})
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
