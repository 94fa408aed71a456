// Package graphio reads graphs from files and writes them out again.
package graphio

import (
	"bufio"
	"bytes"
	"fmt"
	"io"
	"os"

	"github.com/klauspost/compress/gzip"

	"github.com/vogkit/vogkit/vog"
)

// ReadFile reads the graph in the named file.
func ReadFile(path string, opts Options) (*vog.Graph, Info, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, Info{}, err
	}
	defer f.Close()
	return Read(f, path, opts)
}

// Read reads a graph from r. The name is for error messages, and its extension
// decides the format where the content does not.
func Read(r io.Reader, name string, opts Options) (*vog.Graph, Info, error) {
	buffered := bufio.NewReaderSize(r, 1<<16)
	r = buffered
	if magic, _ := buffered.Peek(2); string(magic) == "\x1f\x8b" {
		var err error
		if r, err = gzip.NewReader(r); err != nil {
			return nil, Info{}, fmt.Errorf("%s: %w", name, err)
		}
	}
	b := vog.Builder{KeepGaps: opts.KeepGaps}
	lines := bufio.NewScanner(r)
	lines.Buffer(make([]byte, 1<<16), 1<<26)
	for number := 1; lines.Scan(); number++ {
		line := bytes.TrimSpace(lines.Bytes())
		if len(line) == 0 || line[0] == '#' || line[0] == '%' {
			continue
		}
		u, rest := cutField(line)
		v, _ := cutField(rest)
		if len(u) == 0 || len(v) == 0 {
			return nil, Info{}, fmt.Errorf("%s:%d: want two node names, got %q", name, number, line)
		}
		if i, j := smallInteger(u), smallInteger(v); i >= 0 && j >= 0 {
			b.AddIntEdge(i, j)
		} else {
			b.AddEdge(string(u), string(v))
		}
	}
	if err := lines.Err(); err != nil {
		return nil, Info{}, fmt.Errorf("%s: %w", name, err)
	}
	g, dropped, err := b.Graph()
	if err != nil {
		return nil, Info{}, fmt.Errorf("%s: %w", name, err)
	}
	if g.NumNodes() == 0 {
		return nil, Info{}, fmt.Errorf("%s: the file is empty: it has no nodes or edges", name)
	}
	return g, Info{Format: EdgeList, Loops: dropped.Loops, Repeats: dropped.Repeats}, nil
}

func cutField(line []byte) (field, rest []byte) {
	for i, c := range line {
		if c == ',' || c == '\t' || c == ' ' {
			return line[:i], bytes.TrimSpace(line[i+1:])
		}
	}
	return line, nil
}

func smallInteger(field []byte) (id int64) {
	if len(field) > 18 || len(field) > 1 && field[0] == '0' {
		return -1
	}
	for _, c := range field {
		if c-'0' > 9 {
			return -1
		}
		id = id*10 + int64(c-'0')
	}
	return id
}
