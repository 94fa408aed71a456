package pack

import (
	"bytes"
	"compress/flate"
	"encoding/binary"
	"io"
	"math"
	"strconv"

	"github.com/vogkit/vogkit/vog"
)

// names holds the names of the nodes in their order, the integers and then the
// rest, and the labels that differ from them.
type names struct {
	integers []int64
	texts    []string
	labels   []label
}

type label struct {
	node int32
	text string
}

func namesOf(g *vog.Graph) names {
	var all names
	for v := range int32(g.NumNodes()) {
		name := g.Name(v)
		if id, ok := integerName(name); ok {
			all.integers = append(all.integers, id)
		} else {
			all.texts = append(all.texts, name)
		}
		if text := g.Label(v); text != name {
			all.labels = append(all.labels, label{v, text})
		}
	}
	return all
}

// integerName reads the names that a graph orders by value.
func integerName(name string) (int64, bool) {
	id, err := strconv.ParseUint(name, 10, 63)
	return int64(id), err == nil && (name[0] != '0' || len(name) == 1)
}

// encode returns three lists, each after its length and all deflated: the runs
// of consecutive integers, the other names, and the labels.
func (n names) encode() ([]byte, error) {
	var runs []byte
	count, next := 0, int64(0)
	for rest := n.integers; len(rest) > 0; count++ {
		length := 1
		for length < len(rest) && rest[length]-1 == rest[length-1] {
			length++
		}
		runs = appendNumber(appendNumber(runs, rest[0]-next), length-1)
		next, rest = rest[length-1]+1, rest[length:]
	}
	data := append(appendNumber(nil, count), runs...)
	data = appendNumber(data, len(n.texts))
	for _, text := range n.texts {
		data = appendText(data, text)
	}
	data, next = appendNumber(data, len(n.labels)), 0
	for _, l := range n.labels {
		data, next = appendText(appendNumber(data, int64(l.node)-next), l.text), int64(l.node)+1
	}
	return deflate(data)
}

func appendNumber[T int | int64](data []byte, x T) []byte {
	return binary.AppendUvarint(data, uint64(x))
}

func appendText(data []byte, text string) []byte {
	return append(appendNumber(data, len(text)), text...)
}

func deflate(data []byte) ([]byte, error) {
	var section bytes.Buffer
	w, err := flate.NewWriter(&section, flate.DefaultCompression)
	if err != nil {
		return nil, err
	}
	if _, err := w.Write(data); err != nil {
		return nil, err
	}
	err = w.Close()
	return section.Bytes(), err
}

// decodeNames reads the names of so many nodes. DEFLATE expands at most 1,032
// times, which bounds the memory for the texts.
func decodeNames(section []byte, nodes int) (names, error) {
	source := bytes.NewReader(section)
	data, err := io.ReadAll(flate.NewReader(source))
	if err != nil {
		return names{}, damaged("its names do not inflate: %v", err)
	}
	r := fieldReader{data: data}
	n := names{integers: r.runs(nodes)}
	for left := r.below(uint64(nodes-len(n.integers)) + 1); left > 0 && !r.bad; left-- {
		text := r.text()
		if _, integer := integerName(text); integer || len(n.texts) > 0 && text <= n.texts[len(n.texts)-1] {
			return names{}, damaged("its names are out of order")
		}
		n.texts = append(n.texts, text)
	}
	for left, next := r.below(uint64(nodes)+1), uint64(0); left > 0 && !r.bad; left-- {
		next += r.below(uint64(nodes)-next) + 1
		n.labels = append(n.labels, label{int32(next - 1), r.text()})
	}
	if r.bad || len(r.data) > 0 || source.Len() > 0 || len(n.integers)+len(n.texts) != nodes {
		return names{}, damaged("its names do not fit its %d nodes", nodes)
	}
	return n, nil
}

// fieldReader reads the inflated names. After a bad field it returns zero values.
type fieldReader struct {
	data []byte
	bad  bool
}

// below reads a number that must be less than limit.
func (r *fieldReader) below(limit uint64) uint64 {
	x, size := binary.Uvarint(r.data)
	if r.bad = r.bad || size <= 0 || x >= limit; r.bad {
		return 0
	}
	r.data = r.data[size:]
	return x
}

func (r *fieldReader) text() string {
	length := r.below(math.MaxUint64)
	if r.bad = r.bad || length > uint64(len(r.data)); r.bad {
		return ""
	}
	text := string(r.data[:length])
	r.data = r.data[length:]
	return text
}

// runs reads at most so many integers.
func (r *fieldReader) runs(most int) []int64 {
	const end = math.MaxInt64 + 1
	var integers []int64
	for left, next := r.below(uint64(most)+1), uint64(0); left > 0 && !r.bad; left-- {
		next += r.below(end - next)
		for range r.below(min(end-next, uint64(most-len(integers)))) + 1 {
			integers = append(integers, int64(next))
			next++
		}
	}
	if r.bad {
		return nil
	}
	return integers
}

func (n names) name(v int32) string {
	if int(v) < len(n.integers) {
		return strconv.FormatInt(n.integers[v], 10)
	}
	return n.texts[int(v)-len(n.integers)]
}

// graph returns the graph with these names and the edges that ends holds in pairs.
func (n names) graph(ends []int32) (*vog.Graph, error) {
	var b vog.Builder
	for _, id := range n.integers {
		b.AddIntNode(id)
	}
	for _, text := range n.texts {
		b.AddNode(text)
	}
	for _, l := range n.labels {
		b.SetLabel(n.name(l.node), l.text)
	}
	for i := 0; i < len(ends); i += 2 {
		if u, v := ends[i], ends[i+1]; int(max(u, v)) < len(n.integers) {
			b.AddIntEdge(n.integers[u], n.integers[v])
		} else {
			b.AddEdge(n.name(u), n.name(v))
		}
	}
	g, _, err := b.Graph()
	return g, err
}
