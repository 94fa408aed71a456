package table

import (
	"cmp"
	"slices"
	"strconv"
)

// countsColumns reports whether the row is 0, 1, 2..., which is how pandas heads
// a frame whose columns have no names. It is also a common first edge.
func (r row) countsColumns() bool {
	for column, field := range r.fields {
		if field != strconv.Itoa(column) {
			return false
		}
	}
	return len(r.fields) >= 2
}

// standsOut reports whether a row that counts the columns is unlike those below it.
func standsOut(first row, body rows) bool {
	width := len(first.fields)
	below := func(test func(row) bool) bool { return len(body) > 1 && body.all(test) }
	floats := func(column int) bool {
		return below(func(r row) bool { return isNumber(r.at(column)) && isFloatNotation([]byte(r.at(column))) })
	}
	return below(func(r row) bool { return isText(r.at(0)) && isText(r.at(1)) }) ||
		floats(0) || floats(1) ||
		width > 3 && below(func(r row) bool { return len(r.fields) == width }) ||
		below(func(r row) bool { return len(r.fields) == width+1 }) && body.isIndexed() && body[0].at(0) == "0"
}

// mayBeFrame reports whether nothing tells a first edge from the header of pandas,
// and the choice matters. Frames have no comments, and seldom spaces between their
// fields. A sorted list that is not CSV is far more often some graph tool's.
func (s sample) mayBeFrame(first row, body rows) bool {
	if !first.countsColumns() || len(body) == 0 || len(s.comments) > 0 || s.sep.runs() {
		return false
	}
	again := func(r row) bool { return r.at(0) == "0" && r.at(1) == "1" || r.at(0) == "1" && r.at(1) == "0" }
	return !slices.ContainsFunc(body, again) && (s.sep == Comma || len(first.fields) > 2 || !slices.IsSortedFunc(body, byEnds))
}

// byEnds orders rows whose ends are plain integers.
func byEnds(a, b row) int {
	by := func(column int) int {
		return cmp.Or(len(a.at(column))-len(b.at(column)), cmp.Compare(a.at(column), b.at(column)))
	}
	return cmp.Or(by(0), by(1))
}
