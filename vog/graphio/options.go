package graphio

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

// Header says whether the first row of an edge list names its columns. The zero
// value lets the content decide.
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

// Info says how a file was read.
type Info struct {
	Format Format `json:"format"`
	// Loops and Repeats count the edges that were dropped. An edge that is
	// listed in both directions is one repeat.
	Loops   int `json:"loops"`
	Repeats int `json:"repeats"`
}
