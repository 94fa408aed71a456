package graphio

// Info says how a file was read.
type Info struct {
	Format      Format   `json:"format"`
	Compression []string `json:"compression,omitempty"` // from the outside in
	Encoding    string   `json:"encoding,omitempty"`

	// Of an edge list: the separator in words, whether a header names the
	// columns, and the two that hold the ends, by name or by position from 1.
	Separator string   `json:"separator,omitempty"`
	Header    bool     `json:"header"`
	Columns   []string `json:"columns,omitempty"`

	// Loops and Repeats count the edges that were dropped. An edge that is
	// listed in both directions is one repeat.
	Loops   int `json:"loops"`
	Repeats int `json:"repeats"`
	// Ignored names what else the file holds, such as "direction" or "weights".
	Ignored []string `json:"ignored"`
	// Warnings are doubts that the user should see, each with its file and line.
	Warnings []string `json:"warnings"`
}
