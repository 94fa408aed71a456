package extra_test

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"
	"pgregory.net/rapid"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/extra"
	"github.com/vogkit/vogkit/vog/modelio"
)

var allTypes = vog.Code{Vocabulary: append(vog.PaperTypes(), extra.Types()...)}

// shapes has one structure of each type, with the sizes of its parts.
var shapes = []struct {
	vog.Type
	sizes []int
}{
	{extra.Cycle, []int{200}},
	{extra.CorePeriphery, []int{8, 40}},
	{extra.Jellyfish, []int{8, 20, 15, 25, 12, 20, 18, 16}},
}

func cut(t vog.Type, nodes []int, sizes []int) vog.Structure {
	s := vog.Structure{Type: t, Parts: make([][]int32, len(sizes))}
	for i, size := range sizes {
		for _, v := range nodes[:size] {
			s.Parts[i] = append(s.Parts[i], int32(v))
		}
		nodes = nodes[size:]
	}
	return s
}

// edgesOf returns the pairs that s says are edges, in one order.
func edgesOf(s vog.Structure) [][2]int32 {
	var edges [][2]int32
	for _, r := range s.Type.Regions(s.Parts) {
		for i, u := range r.A {
			others := map[vog.Shape][]int32{vog.Within: r.A[:i], vog.Across: r.B, vog.Along: r.A[max(i-1, 0):i]}[r.Shape]
			for _, v := range others {
				if r.Claim == vog.Present {
					edges = append(edges, [2]int32{min(u, v), max(u, v)})
				}
			}
		}
	}
	slices.SortFunc(edges, func(e, f [2]int32) int { return slices.Compare(e[:], f[:]) })
	return edges
}

// plant hides a structure among 3,000 shuffled nodes. The noise is sparse, as
// a cycle needs, and two of its edges tie the structure to the rest.
func plant(t vog.Type, sizes []int, seed uint64) (*vog.Graph, vog.Structure) {
	random := rand.New(rand.NewPCG(seed, 0))
	nodes := random.Perm(3000)
	s := cut(t, nodes, sizes)
	rest := nodes[len(s.Nodes()):]
	other := func() int32 { return int32(rest[random.IntN(len(rest))]) }
	edges := edgesOf(s)
	for range 600 {
		edges = append(edges, [2]int32{other(), other()})
	}
	last := s.Parts[len(s.Parts)-1]
	return vog.NewGraph(len(nodes), append(edges, [2]int32{last[0], other()}, [2]int32{last[5], other()})), s
}

func TestEachTypeIsFoundAndPays(t *testing.T) {
	for _, shape := range shapes {
		for _, method := range []vog.Method{vog.Paper, vog.Search} {
			t.Run(shape.Code()+"/"+string(method), func(t *testing.T) {
				g, planted := plant(shape.Type, shape.sizes, 1)
				opts := vog.Options{Method: method, MinSize: 10}
				if method == vog.Paper {
					opts.Decomposers = []vog.Decomposer{vog.SlashBurn{}, extra.Shapes{}}
				}
				without, err := vog.Summarize(t.Context(), g, opts)
				if err != nil {
					t.Fatal(err)
				}
				opts.Code.Vocabulary = append(vog.PaperTypes(), shape.Type)
				with, err := vog.Summarize(t.Context(), g, opts)
				if err != nil {
					t.Fatal(err)
				}
				if !slices.ContainsFunc(with.Model(), func(s vog.Structure) bool {
					return s.Type == shape.Type && slices.Equal(edgesOf(s), edgesOf(planted))
				}) {
					t.Errorf("the planted structure is not in the summary, which has %v", with.Counts())
				}
				if with.Cost.Total >= without.Cost.Total {
					t.Errorf("%.1f bits with the type, and %.1f without", with.Cost.Total, without.Cost.Total)
				}
			})
		}
	}
}

func TestShapesAndFitRecoverWhatWasPlanted(t *testing.T) {
	for _, shape := range shapes {
		for seed := range uint64(3) {
			g, planted := plant(shape.Type, shape.sizes, seed)
			subgraphs, err := extra.Shapes{}.Decompose(t.Context(), g, 10, 0)
			if err != nil {
				t.Fatal(err)
			}
			if !slices.ContainsFunc(subgraphs, func(sub vog.Subgraph) bool {
				parts := shape.Fit(g.Induced(sub.Nodes))
				for _, part := range parts {
					for i, v := range part {
						part[i] = sub.Nodes[v]
					}
				}
				return parts != nil && slices.Equal(edgesOf(vog.Structure{Type: shape.Type, Parts: parts}), edgesOf(planted))
			}) {
				t.Errorf("%s, seed %d: no subgraph gives the planted structure", shape.Code(), seed)
			}
		}
	}
}

func TestShapesHonoursCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (extra.Shapes{}).Decompose(ctx, vog.NewGraph(3, nil), 3, 0); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestFitGivesAValidStructureOrNone(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(1, 12).Draw(t, "n")
		edges := rapid.SliceOfN(rapid.Custom(func(t *rapid.T) [2]int32 {
			node := rapid.Int32Range(0, int32(n-1))
			return [2]int32{node.Draw(t, "u"), node.Draw(t, "v")}
		}), n, 60).Draw(t, "edges")
		g := vog.NewGraph(n, edges)
		for _, typ := range extra.Types() {
			parts := typ.Fit(g)
			if parts == nil {
				continue
			}
			s, err := vog.Score(g, []vog.Structure{{Type: typ, Parts: parts}}, allTypes)
			if err != nil {
				t.Fatalf("%s %v: %v", typ.Code(), parts, err)
			}
			if e := s.Entries[0]; e.Cells != int64(len(edgesOf(e.Structure))) || typ == extra.Cycle && e.Edges != e.Cells {
				t.Fatalf("%s %v has %d cells and %d edges", typ.Code(), parts, e.Cells, e.Edges)
			}
		}
	})
}

// A code is decodable if the words 2^-bits of all its messages sum to at most 1.
// Here the messages are all structures on 6 nodes that differ in their edges or
// in their first part. Their sizes are sent by LN, which sums to 1 by itself, so
// for each choice of sizes the rest must sum to exactly 1, or less for the
// jellyfish, whose code has room for one with a single list of spokes.
func TestCodesMeetKraftsInequality(t *testing.T) {
	const n = 6
	for _, c := range []struct {
		vog.Type
		sizes     [][]int
		sizesBits float64
		want      float64
	}{
		{extra.Cycle, [][]int{{3}}, vog.UniversalBits(1), 1},
		{extra.Cycle, [][]int{{5}}, vog.UniversalBits(3), 1},
		{extra.CorePeriphery, [][]int{{2, 3}}, vog.UniversalBits(1) + vog.UniversalBits(3), 1},
		// 3 of the 10 ways to share out 3 spokes give all to one member.
		{extra.Jellyfish, [][]int{{3, 2, 1}, {3, 1, 1, 1}}, vog.UniversalBits(1) + vog.UniversalBits(2), 0.7},
	} {
		words := map[string]float64{}
		for _, order := range combin.Permutations(n, n) {
			for _, sizes := range c.sizes {
				s := cut(c.Type, order, sizes)
				bits := -c.sizesBits
				for _, term := range c.Naming(n, s.Parts) {
					bits += term.Bits
				}
				words[fmt.Sprint(edgesOf(s), slices.Sorted(slices.Values(s.Parts[0])))] = math.Exp2(-bits)
			}
		}
		sum := 0.0
		for _, word := range words {
			sum += word
		}
		if math.Abs(sum-c.want) > 1e-9 {
			t.Errorf("%s %v: the sum is %v, want %v", c.Code(), c.sizes, sum, c.want)
		}
	}
}

func TestCheckRefusesOtherShapes(t *testing.T) {
	nodes := []int{0, 1, 2, 3, 4, 5, 6, 7}
	for typ, bad := range map[vog.Type][][]int{
		extra.Cycle:         {{}, {2}, {3, 1}},
		extra.CorePeriphery: {{}, {3}, {1, 3}, {2, 0}, {2, 1, 1}},
		extra.Jellyfish:     {{}, {3, 2}, {2, 1, 1}, {3, 1, 0, 1}, {3, 1, 1, 1, 1}},
	} {
		for _, sizes := range bad {
			if typ.Check(cut(typ, nodes, sizes).Parts) == nil {
				t.Errorf("%s takes parts of sizes %v", typ.Code(), sizes)
			}
		}
	}
}

func TestModelFilesKeepTheOrderWithinParts(t *testing.T) {
	for _, shape := range shapes {
		g, planted := plant(shape.Type, shape.sizes, 1)
		s, err := vog.Score(g, []vog.Structure{planted}, allTypes)
		if err != nil {
			t.Fatal(err)
		}
		var file bytes.Buffer
		if err := modelio.WriteText(&file, s); err != nil {
			t.Fatal(err)
		}
		model, err := modelio.Read(&file, "model", extra.Types()...)
		if err != nil {
			t.Fatal(err)
		}
		if again, err := model.Score(g); err != nil || !reflect.DeepEqual(again.Entries, s.Entries) {
			t.Errorf("%s changes in a model file: %v", shape.Code(), err)
		}
	}
}
