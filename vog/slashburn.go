package vog

import (
	"cmp"
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/vogkit/vogkit/vog/internal/slashburn"
)

// SlashBurn is the paper's [Decomposer] (Kang and Faloutsos, ICDM 2011). Each
// round removes the nodes of highest degree, and then every component but the
// largest, until no more nodes remain than a round has hubs. Ties go to the
// larger node, and to the component with the smallest node.
type SlashBurn struct {
	Hubs int // the hubs of one round; 0 means 2, as in the paper
}

// Round is one round of [SlashBurn].
type Round struct {
	Hubs   []int32   // by falling degree
	Pieces [][]int32 // the components cut off, by their smallest node
	Giant  int       // the number of nodes that remain
}

// Name returns "slashburn".
func (SlashBurn) Name() string { return "slashburn" }

func (s SlashBurn) rounds(g *Graph) iter.Seq[slashburn.Round] {
	if s.Hubs <= 0 {
		s.Hubs = 2
	}
	return slashburn.Rounds(g.adj, s.Hubs)
}

// Rounds yields the rounds on g.
func (s SlashBurn) Rounds(g *Graph) iter.Seq[Round] {
	return func(yield func(Round) bool) {
		for r := range s.rounds(g) {
			if !yield(Round{Hubs: r.Hubs, Pieces: r.Pieces, Giant: r.Giant}) {
				return
			}
		}
	}
}

// Order returns every node of g, so ordered that the adjacency matrix takes the
// shape of an arrow: the hubs from the front, and the pieces from the back, the
// smallest of each round first.
func (s SlashBurn) Order(g *Graph) []int32 {
	order, placed := make([]int32, g.NumNodes()), make([]bool, g.NumNodes())
	place := func(at int, nodes []int32) {
		for i, v := range nodes {
			order[at+i], placed[v] = v, true
		}
	}
	front, back := 0, len(order)
	for r := range s.rounds(g) {
		place(front, r.Hubs)
		front += len(r.Hubs)
		slices.SortStableFunc(r.Pieces, func(p, q []int32) int { return cmp.Compare(len(p), len(q)) })
		for _, piece := range r.Pieces {
			back -= len(piece)
			place(back, piece)
		}
	}
	for v, done := range placed {
		if !done {
			order[front] = int32(v)
			front++
		}
	}
	return order
}

// Decompose returns, round by round, the egonet of each hub that has at least
// minSize neighbours left, and each piece of more than minSize nodes.
func (s SlashBurn) Decompose(ctx context.Context, g *Graph, minSize int, _ uint64) ([]Subgraph, error) {
	if s.Hubs < 0 {
		return nil, fmt.Errorf("the number of hubs must not be negative, got %d", s.Hubs)
	}
	var found []Subgraph
	for r := range s.rounds(g) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for i, neighbors := range r.Neighbors {
			if len(neighbors) >= minSize {
				found = append(found, Subgraph{Nodes: slices.Concat(r.Hubs[i:i+1], neighbors), Egonet: true})
			}
		}
		for _, piece := range r.Pieces {
			if len(piece) > minSize {
				found = append(found, Subgraph{Nodes: piece})
			}
		}
	}
	return found, nil
}
