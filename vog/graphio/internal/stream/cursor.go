package stream

import (
	"bufio"
	"bytes"
	"errors"
	"io"
)

// Cursor scans text byte by byte, for formats that are not made of lines. Past
// the end, or after an error, every byte is 0, which no [Text] holds.
type Cursor struct {
	Line int // of the next byte, from 1

	r     *bufio.Reader
	token []byte
	err   error
}

// NewCursor returns a cursor at the start of r.
func NewCursor(r io.Reader) *Cursor { return &Cursor{Line: 1, r: bufio.NewReaderSize(r, 1<<15)} }

// Peek returns the byte that lies the given distance ahead.
func (c *Cursor) Peek(distance int) byte {
	if c.err != nil {
		return 0
	}
	ahead, err := c.r.Peek(distance + 1)
	if err == nil {
		return ahead[distance]
	}
	if !errors.Is(err, io.EOF) {
		c.err = err
	}
	return 0
}

// Skip passes over the next byte and returns it.
func (c *Cursor) Skip() byte {
	b := c.Peek(0)
	if b == '\n' {
		c.Line++
	}
	if b != 0 {
		_, _ = c.r.Discard(1) // Peek has buffered it
	}
	return b
}

// SkipLine passes over the rest of the line.
func (c *Cursor) SkipLine() {
	for b := c.Skip(); b != '\n' && b != 0; {
		b = c.Skip()
	}
}

// Keep adds the next byte to the token.
func (c *Cursor) Keep() {
	c.keep([]byte{c.Peek(0)})
}

func (c *Cursor) keep(next []byte) {
	if c.token = append(c.token, next...); len(c.token) > MaxLine {
		c.err = TooLong(c.Line, "name or string")
	}
	c.Line += bytes.Count(next, []byte("\n"))
	_, _ = c.r.Discard(len(next)) // Peek has buffered them
}

// KeepWhile adds bytes to the token as long as they pass the test.
func (c *Cursor) KeepWhile(test func(byte) bool) {
	for c.Peek(0) != 0 {
		ahead, _ := c.r.Peek(c.r.Buffered())
		n := 0
		for n < len(ahead) && test(ahead[n]) {
			n++
		}
		if c.keep(ahead[:n]); n < len(ahead) {
			return
		}
	}
}

// Token returns the bytes kept since its last call.
func (c *Cursor) Token() string {
	token := string(c.token)
	c.token = c.token[:0]
	return token
}

// Err returns what ended the text early.
func (c *Cursor) Err() error { return c.err }
