package pack

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"hash/crc32"
	"io"
	"slices"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/internal/code"
)

// Magic is how every packed file begins.
const Magic = "\x89VOG"

const version = 1

// The byte for the code has a bit for each of the paper's types, and then these.
const (
	unsplitFlag  = 1 << 6
	binomialFlag = 1 << 7
)

const (
	checksumBytes = 4
	longestHeader = len(Magic) + 2 + 4*binary.MaxVarintLen64
	// No graph within the limits comes near this, and sums of lengths cannot overflow.
	longestSection = 1 << 48
)

var errCut = errors.New("the packed file is cut short")

func damaged(format string, args ...any) error {
	return fmt.Errorf("the packed file is damaged: "+format, args...)
}

// file is a packed file with its sections still coded.
type file struct {
	code               vog.Code
	nodes, edges       int
	description, names []byte
}

func (f file) write(w io.Writer) (Sizes, error) {
	data := append([]byte(Magic), version, codeByte(f.code))
	for _, field := range []int{f.nodes, f.edges, len(f.description), len(f.names)} {
		data = binary.AppendUvarint(data, uint64(field))
	}
	sizes := Sizes{Frame: int64(len(data) + checksumBytes), Description: int64(len(f.description)), Names: int64(len(f.names))}
	data = slices.Concat(data, f.description, f.names)
	_, err := w.Write(binary.LittleEndian.AppendUint32(data, crc32.ChecksumIEEE(data)))
	return sizes, err
}

// readFile checks the frame. It allocates only for the bytes that arrive.
func readFile(r io.Reader) (file, error) {
	var data bytes.Buffer
	if _, err := data.ReadFrom(io.LimitReader(r, int64(longestHeader))); err != nil {
		return file{}, err
	}
	h, err := parseHeader(data.Bytes())
	if err != nil {
		return file{}, err
	}
	length := int64(h.length) + int64(h.description+h.names) + checksumBytes
	if _, err := data.ReadFrom(io.LimitReader(r, length+1-int64(data.Len()))); err != nil {
		return file{}, err
	}
	switch got := int64(data.Len()); {
	case got < length:
		return file{}, fmt.Errorf("%w, or its header is damaged: it has %d of %d bytes", errCut, got, length)
	case got > length:
		return file{}, damaged("it goes on after the %d bytes that its header gives", length)
	}
	summed := data.Next(data.Len() - checksumBytes)
	switch {
	case crc32.ChecksumIEEE(summed) != binary.LittleEndian.Uint32(data.Bytes()):
		return file{}, damaged("its checksum does not match")
	case h.nodes > vog.MaxNodes || h.edges > vog.MaxEdges:
		return file{}, fmt.Errorf("the packed file declares %d nodes and %d edges, and the limits are %d and %d", h.nodes, h.edges, vog.MaxNodes, vog.MaxEdges)
	case int64(h.edges) > code.Pairs(int(h.nodes)):
		return file{}, damaged("%d nodes cannot have %d edges", h.nodes, h.edges)
	case len(h.code.Vocabulary) == 0:
		return file{}, damaged("its vocabulary is empty")
	}
	sections := summed[h.length:]
	return file{h.code, int(h.nodes), int(h.edges), sections[:h.description], sections[h.description:]}, nil
}

type header struct {
	code                             vog.Code
	nodes, edges, description, names uint64
	length                           int
}

func parseHeader(data []byte) (header, error) {
	const versionAt, codeAt = len(Magic), len(Magic) + 1
	switch {
	case len(data) == 0:
		return header{}, errors.New("not a packed graph: the file is empty")
	case !strings.HasPrefix(Magic, string(data[:min(len(data), len(Magic))])):
		return header{}, errors.New("not a packed graph: it does not begin with the magic number")
	case len(data) <= codeAt:
		return header{}, errCut
	case data[versionAt] > version:
		return header{}, fmt.Errorf("the packed file has format version %d, and this program reads up to version %d: it needs a newer vog", data[versionAt], version)
	case data[versionAt] == 0:
		return header{}, damaged("there is no format version 0")
	}
	h := header{code: codeOf(data[codeAt]), length: codeAt + 1}
	for _, field := range []*uint64{&h.nodes, &h.edges, &h.description, &h.names} {
		value, size := binary.Uvarint(data[h.length:])
		if size == 0 {
			return header{}, errCut
		}
		if size < 0 || value > longestSection {
			return header{}, damaged("its header holds an impossible size")
		}
		*field, h.length = value, h.length+size
	}
	return h, nil
}

// paperPart returns c as a file holds it: with only the paper's types, in their order.
func paperPart(c vog.Code) vog.Code {
	part := codeOf(codeByte(c))
	part.Vocabulary = part.Types()
	return part
}

func codeByte(c vog.Code) byte {
	var b byte
	for i, t := range vog.PaperTypes() {
		if slices.Contains(c.Types(), t) {
			b |= 1 << i
		}
	}
	if c.Unsplit {
		b |= unsplitFlag
	}
	if c.Binomial {
		b |= binomialFlag
	}
	return b
}

func codeOf(b byte) vog.Code {
	c := vog.Code{Unsplit: b&unsplitFlag != 0, Binomial: b&binomialFlag != 0}
	for i, t := range vog.PaperTypes() {
		if b>>i&1 == 1 {
			c.Vocabulary = append(c.Vocabulary, t)
		}
	}
	return c
}
