package stream

import (
	"bufio"
	"errors"
	"io"
)

// MaxLine bounds a line, or a token of a format that has no lines, in bytes.
const MaxLine = 64 << 20

// Lines scans text line by line, without allocating.
type Lines struct {
	Number int // of the current line, from 1

	scanner *bufio.Scanner
}

// NewLines returns a scanner that stands before the first line of r.
func NewLines(r io.Reader) *Lines {
	scanner := bufio.NewScanner(filler{r})
	scanner.Buffer(make([]byte, 1<<15), MaxLine)
	return &Lines{scanner: scanner}
}

// filler fills each buffer. A Scanner searches a line from its start after every
// read, so short reads would make a long line cost quadratic time.
type filler struct{ io.Reader }

func (f filler) Read(p []byte) (n int, err error) {
	for n < len(p) && err == nil {
		var more int
		more, err = f.Reader.Read(p[n:])
		n += more
	}
	return n, err
}

// Next moves to the next line. It does not yield the stump that a failed read leaves.
func (l *Lines) Next() bool {
	if !l.scanner.Scan() || l.scanner.Err() != nil {
		return false
	}
	l.Number++
	return true
}

// Bytes returns the current line, which holds until the next call of Next.
func (l *Lines) Bytes() []byte { return l.scanner.Bytes() }

// Err returns what stopped Next before the end of the text.
func (l *Lines) Err() error {
	if errors.Is(l.scanner.Err(), bufio.ErrTooLong) {
		return TooLong(l.Number+1, "line")
	}
	return l.scanner.Err()
}

// TooLong returns the error for something that passes [MaxLine].
func TooLong(line int, what string) error {
	return Errorf(line, "the %s is longer than the limit of %d MiB", what, MaxLine>>20)
}
