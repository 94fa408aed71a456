// Package stream turns the bytes of a file, however compressed and encoded,
// into UTF-8 text with one kind of line end.
package stream

import "fmt"

// Error is a fault at a line of the text.
type Error struct {
	Line  int
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("%d: %s", e.Line, e.Cause) }

// Errorf returns an [Error] at the given line.
func Errorf(line int, format string, args ...any) error {
	return &Error{line, fmt.Sprintf(format, args...)}
}
