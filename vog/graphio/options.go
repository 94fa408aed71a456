package graphio

import (
	"fmt"
	"slices"
	"strings"
)

// Format names a file format. The zero value lets the file's content, and then
// its name, decide.
type Format string

// The formats that [Read] knows.
const (
	EdgeList     Format = "edgelist"
	MatrixMarket Format = "mtx"
	METIS        Format = "metis"
	Pajek        Format = "pajek"
	GML          Format = "gml"
	GraphML      Format = "graphml"
	GEXF         Format = "gexf"
	DOT          Format = "dot"
	Packed       Format = "packed"
)

// Formats returns every format that [Read] knows.
func Formats() []Format {
	var all []Format
	for _, f := range formats {
		all = append(all, f.format)
	}
	return append(all, Packed)
}

// Header says whether the first row of an edge list names its columns. The zero
// value lets the content decide. In any format, [NoHeader] also turns a conflict
// with what the file declares, such as its counts, from an error to a warning.
type Header string

// The two answers.
const (
	WithHeader Header = "yes"
	NoHeader   Header = "no"
)

// Options settles what a file leaves open. The zero value suits most files.
type Options struct {
	// KeepGaps makes a node of every integer from 1 (from 0, if 0 occurs) to
	// the largest name, as the paper does.
	KeepGaps bool
	Format   Format
	Header   Header
	// Columns are the two columns of an edge list that hold the ends of each
	// edge, by their names in the header or by their positions from 1.
	Columns []string
}

func (o Options) check() error {
	switch {
	case o.Format != "" && !slices.Contains(Formats(), o.Format):
		return fmt.Errorf("--format: want one of %s, got %q", strings.Trim(fmt.Sprint(Formats()), "[]"), o.Format)
	case o.Header != "" && o.Header != WithHeader && o.Header != NoHeader:
		return fmt.Errorf("--header: want yes or no, got %q", o.Header)
	case len(o.Columns) != 0 && len(o.Columns) != 2:
		return fmt.Errorf("--columns: want two names or positions, such as 1,2, got %q", strings.Join(o.Columns, ","))
	}
	return nil
}
