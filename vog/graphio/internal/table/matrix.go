package table

import "slices"

const matrixMessage = "this looks like an adjacency matrix, not a list of edges: save it as Matrix Market, or name two ends with --columns"

// isMatrix reports whether the rows are a square of numbers, or if they are not
// the whole file its top, that is all zeros and ones, has a zero diagonal, or is
// too large to be symmetric by chance.
func (rs rows) isMatrix(whole bool) bool {
	size := rs.width()
	if len(rs) < 2 || len(rs) > size || whole && len(rs) < size || !rs.all(func(r row) bool { return len(r.fields) == size }) {
		return false
	}
	binary, zeroDiagonal, symmetric := true, true, len(rs) > 3
	for i, r := range rs {
		for j, field := range r.fields {
			x, ok := Whole([]byte(field))
			binary = binary && ok && (x == 0 || x == 1)
			zeroDiagonal = zeroDiagonal && (i != j || ok && x == 0)
			symmetric = symmetric && isNumber(field) && (j >= len(rs) || field == rs[j].fields[i])
		}
	}
	return binary || zeroDiagonal || symmetric
}

// isMatrixBelow reports whether the rows are a matrix with the given names for
// its columns, and perhaps the same names at the start of its rows.
func (rs rows) isMatrixBelow(header []string, whole bool) bool {
	if len(rs) < 2 || len(rs) >= len(header) || rs[0].at(0) != header[1] || rs[1].at(0) != header[2] {
		return len(header) > 3 && rs.isMatrix(whole)
	}
	cells := slices.Clone(rs)
	for i := range cells {
		cells[i].fields = cells[i].fields[1:]
	}
	// A frame of pandas has 0, 1, 2... both above and before its edges.
	return isText(header[1]) && cells.numeric(0) || len(header) > 3 && cells.isMatrix(whole)
}
