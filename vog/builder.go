package vog

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/vogkit/vogkit/vog/internal/csr"
)

// The largest graph that a [Builder] accepts. Edges count with their repeats.
const (
	MaxNodes = 200_000_000
	MaxEdges = 1_000_000_000
)

// Builder collects nodes and edges in any order, and makes the same [Graph]
// from every order. The zero value is ready to use.
type Builder struct {
	// KeepGaps makes a node of every integer from 1 (from 0, if 0 occurs) to
	// the largest name, as the paper does. All names must be plain integers.
	KeepGaps bool

	// A token is a name that is a small integer, or else ^i for others[i].
	ends, lone []int32
	others     []string
	tokenOf    map[string]int32
	labels     map[int32]string
}

// Dropped counts the edges that a simple undirected graph has no room for.
type Dropped struct {
	Loops   int // from a node to itself
	Repeats int // between two nodes that have an edge already, in either direction
}

// AddEdge adds an edge and both of its ends.
func (b *Builder) AddEdge(u, v string) { b.ends = append(b.ends, b.token(u), b.token(v)) }

// AddIntEdge is a faster AddEdge for nodes that are named by integers.
func (b *Builder) AddIntEdge(u, v int64) { b.ends = append(b.ends, b.intToken(u), b.intToken(v)) }

// AddNode adds a node, which need not have an edge.
func (b *Builder) AddNode(name string) { b.lone = append(b.lone, b.token(name)) }

// AddIntNode is a faster AddNode for a node that is named by an integer.
func (b *Builder) AddIntNode(id int64) { b.lone = append(b.lone, b.intToken(id)) }

// SetLabel adds a node and sets the text to show for it.
func (b *Builder) SetLabel(name, label string) {
	if b.labels == nil {
		b.labels = map[int32]string{}
	}
	b.AddNode(name)
	b.labels[b.token(name)] = label
}

func (b *Builder) intToken(id int64) int32 {
	if id >= 0 && id <= math.MaxInt32 {
		return int32(id)
	}
	return b.token(strconv.FormatInt(id, 10))
}

func (b *Builder) token(name string) int32 {
	if id, ok := plainInteger(name); ok && id <= math.MaxInt32 {
		return int32(id)
	}
	token, ok := b.tokenOf[name]
	if !ok {
		if b.tokenOf == nil {
			b.tokenOf = map[string]int32{}
		}
		kept := strings.Clone(name) // so that name need not escape
		token = ^int32(len(b.others))
		b.tokenOf[kept] = token
		b.others = append(b.others, kept)
	}
	return token
}

// Graph returns the graph and what was dropped from it, and empties the Builder.
func (b *Builder) Graph() (*Graph, Dropped, error) {
	defer func() { *b = Builder{KeepGaps: b.KeepGaps} }()
	if len(b.ends)/2 > MaxEdges {
		return nil, Dropped{}, fmt.Errorf("%d edges are more than the limit of %d", len(b.ends)/2, MaxEdges)
	}
	g := &Graph{labels: map[int32]string{}}
	number, err := b.numberNodes(g)
	if err != nil {
		return nil, Dropped{}, err
	}
	n := len(g.integers) + len(g.texts)
	if n > MaxNodes {
		return nil, Dropped{}, fmt.Errorf("%d nodes are more than the limit of %d", n, MaxNodes)
	}
	var dropped Dropped
	for i := 0; i < len(b.ends); i += 2 {
		if b.ends[i] == b.ends[i+1] {
			dropped.Loops++
		}
		b.ends[i], b.ends[i+1] = number(b.ends[i]), number(b.ends[i+1])
	}
	for token, label := range b.labels {
		g.labels[number(token)] = label
	}
	g.adj = csr.New(n, b.ends)
	dropped.Repeats = len(b.ends)/2 - dropped.Loops - g.NumEdges()
	return g, dropped, nil
}

// numberNodes gives g its names in order, and returns the node of each token.
func (b *Builder) numberNodes(g *Graph) (func(token int32) int32, error) {
	numberSmall, err := b.numberSmallIntegers(g)
	if err != nil {
		return nil, err
	}
	small := len(g.integers)
	for _, name := range b.others {
		if id, ok := plainInteger(name); ok {
			g.integers = append(g.integers, id)
		} else {
			g.texts = append(g.texts, name)
		}
	}
	slices.Sort(g.integers[small:])
	slices.Sort(g.texts)
	others := make([]int32, len(b.others))
	for i, name := range b.others {
		others[i], _ = g.Lookup(name)
	}
	return func(token int32) int32 {
		if token < 0 {
			return others[^token]
		}
		return numberSmall(token)
	}, nil
}

func (b *Builder) numberSmallIntegers(g *Graph) (func(token int32) int32, error) {
	lists := [][]int32{b.ends, b.lone}
	least, largest := int32(1), int32(-1)
	for _, tokens := range lists {
		for _, token := range tokens {
			least, largest = min(least, token), max(largest, token)
		}
	}
	switch {
	case b.KeepGaps && len(b.others) > 0:
		return nil, fmt.Errorf("keeping gaps needs node names that are integers from 0 to %d, got %q", MaxNodes, slices.Min(b.others))
	case b.KeepGaps && largest > MaxNodes:
		return nil, fmt.Errorf("keeping gaps up to node %d passes the limit of %d nodes", largest, MaxNodes)
	case b.KeepGaps:
		g.integers = make([]int64, max(0, largest-least+1))
		for v := range g.integers {
			g.integers[v] = int64(least) + int64(v)
		}
		return func(token int32) int32 { return token - least }, nil
	case int(largest)/8 > len(b.ends)+len(b.lone): // too sparse for a table
		ids := slices.DeleteFunc(slices.Concat(lists...), func(token int32) bool { return token < 0 })
		slices.Sort(ids)
		ids = slices.Compact(ids)
		for _, id := range ids {
			g.integers = append(g.integers, int64(id))
		}
		return func(token int32) int32 {
			v, _ := slices.BinarySearch(ids, token)
			return int32(v)
		}, nil
	}
	table := make([]int32, int(largest)+1)
	for _, tokens := range lists {
		for _, token := range tokens {
			if token >= 0 {
				table[token] = 1
			}
		}
	}
	for id, occurs := range table {
		if occurs == 1 {
			table[id] = int32(len(g.integers))
			g.integers = append(g.integers, int64(id))
		}
	}
	return func(token int32) int32 { return table[token] }, nil
}
