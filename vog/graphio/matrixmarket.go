package graphio

import (
	"bytes"
	"cmp"
	"errors"
	"regexp"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// matrix reads the Matrix Market exchange format of NIST. A square matrix links
// row i to column j; the rows and columns of any other are two sides.
type matrix struct {
	*loader
	words
	dense           bool
	field, symmetry string

	sizeLine               int
	rows, columns, entries int64
}

var (
	bannerStart = regexp.MustCompile(`^%*\s*matrixmarket\s`)
	banner      = regexp.MustCompile(`\smatrix\s+(coordinate|array)(?:\s+(real|double|complex|(?:unsigned-)?integer|pattern))?(?:\s+(general|symmetric|skew-symmetric|hermitian|asymmetric|unsymmetric))?(\s|$)`)
)

func readMatrixMarket(l *loader, text *stream.Text) error {
	m := &matrix{loader: l, words: words{Lines: stream.NewLines(text)}, symmetry: "general"}
	atEntry, err := m.readHeader()
	if err != nil {
		return err
	}
	readEntry := m.sparseEntry
	if m.dense {
		readEntry = m.denseEntries()
	}
	var found int64
	for more := atEntry || m.nextRow(); more; more = m.nextRow() {
		found++
		if err := readEntry(); err != nil {
			return err
		}
	}
	if err = m.Err(); err == nil && found != m.entries {
		err = m.conflict(m.sizeLine, "the header declares %d entries, and the file has %d", m.entries, found)
	}
	if err != nil {
		return err
	}
	return m.numberedNodes(m.sizeLine, m.rows, m.columns)
}

// readHeader reads the banner and the size. It stops at the first entry if the
// size stood in a comment, where Network Repository puts it.
func (m *matrix) readHeader() (atEntry bool, err error) {
	var commented []int64
	for m.next() && len(m.fields) == 0 {
		if comment := strings.ToLower(string(m.comment)); bannerStart.MatchString(comment) {
			match := banner.FindStringSubmatch(comment)
			if match == nil {
				return false, m.want(`a banner such as "%%MatrixMarket matrix coordinate pattern symmetric"`)
			}
			m.dense, m.field, m.symmetry = match[1] == "array", match[2], cmp.Or(match[3], "general")
		} else if sizes := counts(bytes.Fields(m.comment)); len(sizes) == 3 {
			commented, m.sizeLine = sizes, m.Number
		}
	}
	if len(m.fields) == 0 && commented == nil || m.Err() != nil {
		return false, cmp.Or(m.Err(), errors.New("the matrix has no line with its size"))
	}
	sizes := counts(m.fields)
	isSize := len(sizes) == 3 && commented != nil && (m.field == "pattern" || commented[0] != commented[1] || min(sizes[0], sizes[1]) >= commented[0])
	switch {
	case m.dense && len(sizes) == 2:
		sizes, m.sizeLine = append(sizes, 0), m.Number
	case !m.dense && commented != nil && !isSize:
		sizes, atEntry = commented, len(m.fields) > 0
	case !m.dense && len(sizes) == 3:
		m.sizeLine = m.Number
	default:
		return false, m.want("the numbers of rows, columns and entries (or --format edgelist for a file without them)")
	}
	m.rows, m.columns, m.entries = sizes[0], sizes[1], sizes[2]
	m.twoSided = m.rows != m.columns
	if m.twoSided && !m.isGeneral() {
		return false, stream.Errorf(m.sizeLine, "a %s matrix must be square, and this is %d by %d: mend the header, or use --format edgelist --header yes", m.symmetry, m.rows, m.columns)
	}
	if m.isGeneral() && !m.twoSided {
		m.ignore("direction")
	}
	return atEntry, checkSize(m.sizeLine, max(m.rows, m.columns), m.entries)
}

func (m *matrix) isGeneral() bool {
	return m.symmetry == "general" || m.symmetry == "asymmetric" || m.symmetry == "unsymmetric"
}

// sparseEntry reads "row column value". A stored entry is an edge whatever its
// value, as a row of an edge list is whatever its weight.
func (m *matrix) sparseEntry() error {
	i, okI := count(m.fields[0])
	j, okJ := count(m.fields[min(1, len(m.fields)-1)])
	if len(m.fields) < 2 || !okI || !okJ {
		return m.want("a row and a column")
	}
	if len(m.fields) > 2 {
		m.ignore("weights")
		if zero, _ := allZero(m.fields[2:]); zero && i != j {
			m.ignore("that some entries are 0 (they count as edges)")
		}
	}
	if err := cmp.Or(m.checkRange(m.Number, i, m.rows), m.checkRange(m.Number, j, m.columns)); err != nil {
		return err
	}
	return m.intEdge(i, j)
}

// denseEntries returns the reader of values that come column by column, and of
// a symmetric matrix only from the diagonal down. Zeros are not edges.
func (m *matrix) denseEntries() func() error {
	firstRow := func(int64) int64 { return 1 }
	switch {
	case m.isGeneral():
		m.entries = m.rows * m.columns
	case m.symmetry == "skew-symmetric":
		m.entries, firstRow = m.rows*(m.rows-1)/2, func(column int64) int64 { return column + 1 }
	default:
		m.entries, firstRow = m.rows*(m.rows+1)/2, func(column int64) int64 { return column }
	}
	m.ignore("weights")
	row, column := firstRow(1)-1, int64(1)
	return func() error {
		if row++; row > m.rows {
			column++
			row = firstRow(column)
		}
		zero, ok := allZero(m.fields)
		switch {
		case !ok || len(m.fields) > 2 || len(m.fields) == 2 && m.field != "complex":
			return m.want("one value a line")
		case zero || row > m.rows || column > m.columns:
			return nil
		}
		return m.intEdge(row, column)
	}
}

// allZero reports whether the fields are all 0, and whether they are numbers.
func allZero(fields [][]byte) (zero, ok bool) {
	zero = true
	for _, field := range fields {
		x, err := strconv.ParseFloat(string(field), 64)
		if err != nil {
			return false, false
		}
		zero = zero && x == 0
	}
	return zero, true
}

// startsWithMatrixSize reports whether a file without a banner starts with the
// size of a square matrix, in a comment or not.
func startsWithMatrixSize(text *stream.Text) bool {
	w := words{Lines: text.HeadLines()}
	for w.next() {
		sizes := counts(append(bytes.Fields(w.comment), w.fields...))
		if len(sizes) == 3 && sizes[0] == sizes[1] && sizes[0] > 1 {
			return true
		}
		if len(w.fields) > 0 {
			break
		}
	}
	return false
}
