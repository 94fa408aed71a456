package vog

import (
	"errors"
	"fmt"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/cells"
	"github.com/vogkit/vogkit/vog/internal/code"
)

// fitted is a type laid over a piece, with the counts that its local cost needs.
type fitted struct {
	Structure        // in the nodes of the whole graph
	errors     int64 // pairs that it has wrong, and edges of which it says nothing
	exactCells int64
	exactEdges int64
}

// flawless reports whether the type's shape alone gives the piece.
func (f fitted) flawless() bool { return f.errors == 0 && f.exactCells == 0 }

// fit lays t over the piece. The result has no parts if t does not fit, and may
// share memory with the piece.
//
// Cliques and stars need only the degrees. That spares building the egonets,
// which overlap and together are many times larger than the graph.
func (p *piece) fit(t Type) (fitted, error) {
	f := fitted{Structure: Structure{Type: t}}
	size := len(p.nodes)
	switch t {
	case FullClique:
		f.Parts, f.errors = [][]int32{p.nodes}, code.Pairs(size)-p.edges
	case NearClique:
		f.Parts, f.exactCells, f.exactEdges = [][]int32{p.nodes}, code.Pairs(size), p.edges
	case Star:
		if spokes := int64(p.degree[p.hub]); size >= 3 {
			f.Parts, f.errors = starParts(p.nodes, p.hub), int64(size-1)-spokes+p.edges-spokes
		}
	default:
		return p.fitByRegions(t)
	}
	return f, nil
}

func (p *piece) fitByRegions(t Type) (fitted, error) {
	g := p.graph()
	local := Structure{Type: t, Parts: t.Fit(g)}
	if len(local.Parts) == 0 {
		return fitted{}, nil
	}
	if err := local.Check(g); err != nil {
		return fitted{}, fmt.Errorf("bad parts from Fit: %w", err)
	}
	if err := checkRegions(g, local); err != nil {
		return fitted{}, fmt.Errorf("bad region from Regions: %w", err)
	}
	l, overlap := NewLedger(g, Code{Vocabulary: []Type{t}}), false
	e := l.effectOf(local, func(r cells.Region) []cells.Count {
		counts := l.matrix.Raise(r, 0)
		overlap = overlap || slices.ContainsFunc(counts, func(c cells.Count) bool { return c.Level != cells.Free && c.Cells > 0 })
		return counts
	})
	if overlap {
		return fitted{}, errors.New("two of its regions share a cell")
	}
	return fitted{
		Structure:  Structure{Type: t, Parts: p.inWhole(local.Parts)},
		errors:     e.tally.Wrong + p.edges + e.tally.Unexplained,
		exactCells: e.tally.Exact, exactEdges: e.exactEdges,
	}, nil
}

// checkRegions reports a region of s that a ledger could not price.
func checkRegions(g *Graph, s Structure) error {
	const outside, unused = 0, -1
	lastRegion := make([]int, g.NumNodes()) // counted from 1
	for _, v := range s.Nodes() {
		lastRegion[v] = unused
	}
	for i, r := range s.Type.Regions(s.Parts) {
		if r.Claim < Free || r.Claim > Exact || r.Shape < Within || r.Shape > Along {
			return fmt.Errorf("unknown claim %d or shape %d", r.Claim, r.Shape)
		}
		if r.Shape != Across && len(r.B) > 0 {
			return errors.New("only the shape Across has a B")
		}
		for _, v := range slices.Concat(r.A, r.B) {
			if !g.has(int64(v)) || lastRegion[v] == outside {
				return fmt.Errorf("node number %d is in none of the parts", v)
			}
			// A path may come back to a node, as a cycle does.
			if lastRegion[v] == i+1 && r.Shape != Along {
				return fmt.Errorf("node %q stands twice in it", g.Name(v))
			}
			lastRegion[v] = i + 1
		}
		if r.Shape == Along && len(slices.Compact(slices.Clone(r.A))) < len(r.A) {
			return errors.New("a node follows itself")
		}
	}
	return nil
}
