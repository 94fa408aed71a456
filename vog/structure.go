package vog

import (
	"errors"
	"fmt"
	"slices"
)

// Structure is one entry of a model.
type Structure struct {
	Type Type
	// Parts holds the nodes by their role. A clique has one part and a chain
	// one, in path order. A core has its two sides, and a star its hub and then
	// its spokes. No node stands twice in a structure.
	Parts [][]int32
}

// Nodes returns the nodes of all parts, in order.
func (s Structure) Nodes() []int32 { return slices.Concat(s.Parts...) }

// Check reports why s cannot be a structure of g, if it cannot.
func (s Structure) Check(g *Graph) error {
	if s.Type == nil {
		return errors.New("the structure has no type")
	}
	nodes := s.Nodes()
	slices.Sort(nodes)
	if err := g.checkSorted(nodes, "structure"); err != nil {
		return err
	}
	return s.Type.Check(s.Parts)
}

// checkSorted reports a number that is no node of g or that stands twice.
// whole says what the nodes make up.
func (g *Graph) checkSorted(nodes []int32, whole string) error {
	for i, v := range nodes {
		if !g.has(int64(v)) {
			return fmt.Errorf("node number %d is outside a graph of %d nodes", v, g.NumNodes())
		}
		if i > 0 && v == nodes[i-1] {
			return fmt.Errorf("node %q stands twice in one %s", g.Name(v), whole)
		}
	}
	return nil
}

// Type is a kind of structure. Implement it, and add it to [Code.Vocabulary],
// to describe graphs with a shape of your own. Its methods must be safe for
// concurrent use.
type Type interface {
	// Code is the short word that stands for the type in files, such as "fc".
	Code() string
	// Name is the type in words, such as "full clique".
	Name() string
	// Role names the part at the given place, such as "spokes".
	Role(part int) string
	// Check reports why parts are not a shape of this type, if they are not.
	Check(parts [][]int32) error
	// Naming returns the cost of saying which of n nodes fill the parts.
	Naming(n int, parts [][]int32) []Term
	// Regions returns what the structure says of cells. No two may share a cell.
	Regions(parts [][]int32) []Region
	// Fit returns the parts that best describe g, a candidate subgraph, or nil
	// if none do. They need not use every node.
	Fit(g *Graph) [][]int32
}

// Claim is what a structure says of a cell. Where structures overlap, the
// greater claim holds.
type Claim int

// The claims, from the least.
const (
	Free    Claim = iota // nothing
	Absent               // the cell is 0
	Present              // the cell is 1
	// Exact sends the cells themselves. A structure pays log c + H(c,e) for the
	// c cells that it is the first to make exact, e of which are edges.
	Exact
)

// Region is a set of cells with one claim.
type Region struct {
	Claim Claim
	Shape Shape
	A, B  []int32 // only Across has a B
}

// Shape says which pairs of its nodes a [Region] holds.
type Shape int

// The shapes of a region.
const (
	Within Shape = iota // every pair of nodes of A
	Across              // every pair of a node of A and a node of B
	Along               // every pair of consecutive nodes of A
)
