package pack

import (
	"bytes"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/vogkit/vogkit/vog"
)

var update = flag.Bool("update", false, "write the sample of this version, if there is none")

// sampleSummary must never change: the stored samples hold it. It has every
// type, overlaps, wrong and unexplained cells, a core of one cell, isolated
// nodes, and each kind of name.
func sampleSummary(t testing.TB) *vog.Summary {
	var b vog.Builder
	for u := range int64(150) {
		b.AddIntNode(u)
		for v := range u {
			if (u*u+3*v*v+u*v+v)%41 == 0 || u < 12 && (u+v)%7 != 0 {
				b.AddIntEdge(u, v)
			}
		}
	}
	b.AddIntNode(1 << 40)
	b.AddEdge("Ann Lee", "3")
	b.SetLabel("Zoë", "a label")
	span := func(from, to, step int32) (nodes []int32) {
		for v := from; v < to; v += step {
			nodes = append(nodes, v)
		}
		return nodes
	}
	return score(t, built(t, &b), []vog.Structure{
		shaped(vog.FullClique, span(0, 8, 1), 0),
		shaped(vog.NearClique, span(4, 14, 1), 0),
		shaped(vog.NearCore, span(6, 150, 2), 3),
		shaped(vog.NearClique, span(0, 120, 3), 0),
		shaped(vog.FullCore, span(1, 16, 2), 2),
		shaped(vog.Star, []int32{3, 1, 2, 151}, 0),
		shaped(vog.Chain, []int32{41, 0, 82, 123, 5}, 0),
		shaped(vog.NearCore, []int32{1, 2}, 1),
		shaped(vog.NearClique, span(5, 9, 1), 0),
	}, vog.Code{})
}

func TestSampleOfVersion1Opens(t *testing.T) {
	want := sampleSummary(t)
	if path := fmt.Sprintf("testdata/version%d.vog", version); *update {
		if _, err := os.Stat(path); err != nil {
			file, _ := packed(t, want)
			if err := os.WriteFile(path, file, 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
	file, err := os.ReadFile("testdata/version1.vog")
	if err != nil {
		t.Fatal(err)
	}
	got, err := Read(iotest.OneByteReader(bytes.NewReader(file)))
	if err != nil {
		t.Fatal(err)
	}
	sameGraph(t, got.Graph, want.Graph)
	sameModel(t, got.Model, want.Entries)
}

func wantError(t *testing.T, data []byte, text string) {
	t.Helper()
	if _, err := Read(bytes.NewReader(data)); err == nil || !strings.Contains(err.Error(), text) {
		t.Errorf("got the error %v, want one with %q", err, text)
	}
}

func TestCutAlteredAndNewerFilesAreRefused(t *testing.T) {
	data, _ := packed(t, sampleSummary(t))
	wantError(t, nil, "empty")
	wantError(t, []byte("1,2\n"), "not a packed graph")
	wantError(t, append(slices.Clone(data), 0), "goes on")
	wantError(t, []byte(Magic+"\x02 and a layout that is not known"), "version 2")
	for length := 1; length < len(data); length++ {
		wantError(t, data[:length], "cut short")
	}
	for bit := 8 * (len(Magic) + 1); bit < 8*len(data); bit++ {
		altered := slices.Clone(data)
		altered[bit/8] ^= 1 << (bit % 8)
		wantError(t, altered, "damaged")
	}
}

// sealed returns f with a checksum that matches, whatever it holds.
func sealed(t testing.TB, f file) []byte {
	var data bytes.Buffer
	if _, err := f.write(&data); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func opened(t testing.TB, s *vog.Summary) file {
	data, _ := packed(t, s)
	f, err := readFile(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestErrorsOfTheReaderAndWriterPassThrough(t *testing.T) {
	s := sampleSummary(t)
	data, _ := packed(t, s)
	broken := errors.New("broken")
	if _, err := Read(io.MultiReader(bytes.NewReader(data[:100]), iotest.ErrReader(broken))); !errors.Is(err, broken) {
		t.Errorf("Read: %v", err)
	}
	r, w := io.Pipe()
	r.CloseWithError(broken)
	if _, err := Write(w, s); !errors.Is(err, broken) {
		t.Errorf("Write: %v", err)
	}
}
