package table

import (
	"regexp"
	"slices"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// moment matches a date, or Unix time in seconds.
var moment = regexp.MustCompile(`^(\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{4}|1\d{9}$)`)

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
	case body.isMatrix(whole):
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
	if !body.overlap(0, 1) {
		if err := l.checkUnlinked(body); err != nil {
			return err
		}
	}
	if len(l.Warnings) == 0 {
		l.doubtLaterColumns(body)
	}
	return nil
}

// checkUnlinked looks for better ends than two first columns that share no name.
func (l *Layout) checkUnlinked(body rows) error {
	width, line := body.width(), body[0].line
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
	if len(l.Warnings) == 0 && len(body.values(2)) > fewWeights && body.overlap(1, 2) && !body.overlap(0, 2) {
		l.warn(line, "columns 2 and 3 share values, and the first shares none; if they are the ends, use --columns 2,3")
	}
	return nil
}

// fewWeights is the most values that a column of ratings or kinds is taken to have.
const fewWeights = 10

// doubtLaterColumns warns of later columns that look like ends, or like parts of names.
func (l *Layout) doubtLaterColumns(body rows) {
	isWord := func(field string) bool { return isText(field) && !hasDigit(field) }
	if l.Separator.runs() && !body[0].quoted && body.some(0, isText) && body.some(2, isWord) &&
		(!body.overlap(0, 1) || body.overlap(0, 2) || body.overlap(1, 2)) {
		l.warn(body[0].line, "the words after the second were ignored; if names hold spaces, quote them or put tabs between them, or else confirm with --columns 1,2")
		return
	}
	least := max(0.5, 1.5*body.likeness(0, 1))
	for a := 1; a+1 < min(body.width(), maxColumns); a++ {
		if len(body.values(a+1)) > fewWeights && body.likeness(a, a+1) > least {
			l.warn(body[0].line, "columns %d and %d share far more values than the first two; if they are the ends, use --columns %[1]d,%[2]d", a+1, a+2)
			return
		}
	}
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
			id, ok := Whole([]byte(field))
			return !ok || id < 0 || id >= 1e8
		})
	})
}
