package vog

import (
	"fmt"

	"github.com/vogkit/vogkit/vog/internal/code"
)

// The paper's six types, each with the cost of naming it.
var (
	// FullClique says that every pair of its k nodes is an edge.
	//
	//	LN(k) + log C(n,k)
	FullClique Type = clique{typeName{"fc", "full clique"}, Present}

	// NearClique is named as a full clique is, and codes every pair exactly.
	NearClique Type = clique{typeName{"nc", "near clique"}, Exact}

	// FullCore, the full bipartite core, says that every pair across its sides
	// of a and b nodes is an edge, and that no pair within a side is.
	//
	//	LN(a) + LN(b) + log C(n,a) + log C(n-a,b)
	FullCore Type = core{typeName{"fb", "full bipartite core"}, Present}

	// NearCore is like a full core, but codes the pairs across exactly.
	NearCore Type = core{typeName{"nb", "near bipartite core"}, Exact}

	// Star says that its hub has an edge to each of its k >= 2 spokes.
	//
	//	LN(k) + log n + log C(n-1,k)
	Star Type = star{typeName{"st", "star"}}

	// Chain says that each of its k nodes has an edge to the next.
	//
	//	LN(k-1) + log n + log(n-1) + ... + log(n-k+1)
	Chain Type = chain{typeName{"ch", "chain"}}
)

// PaperTypes returns the paper's vocabulary: fc, nc, fb, nb, st and ch.
func PaperTypes() []Type { return []Type{FullClique, NearClique, FullCore, NearCore, Star, Chain} }

type typeName struct{ code, name string }

func (t typeName) Code() string   { return t.code }
func (t typeName) Name() string   { return t.name }
func (t typeName) String() string { return t.code }

// require checks that there is one part for each of the least sizes.
func (t typeName) require(parts [][]int32, what string, least ...int) error {
	ok := len(parts) == len(least)
	for i := 0; ok && i < len(parts); i++ {
		ok = len(parts[i]) >= least[i]
	}
	if !ok {
		return fmt.Errorf("a %s needs %s", t.name, what)
	}
	return nil
}

type clique struct {
	typeName
	claim Claim
}

func (clique) Role(int) string { return "members" }

func (t clique) Check(parts [][]int32) error {
	return t.require(parts, "one list of at least 2 nodes", 2)
}

func (clique) Naming(n int, parts [][]int32) []Term {
	k := len(parts[0])
	return []Term{{"number of members", UniversalBits(k)}, {"which members", SubsetBits(n, k)}}
}

func (t clique) Regions(parts [][]int32) []Region {
	return []Region{{Claim: t.claim, Shape: Within, A: parts[0]}}
}

type core struct {
	typeName
	claim Claim
}

func (core) Role(part int) string {
	if part == 0 {
		return "first side"
	}
	return "second side"
}

func (t core) Check(parts [][]int32) error {
	return t.require(parts, "two sides of at least 1 node each", 1, 1)
}

func (core) Naming(n int, parts [][]int32) []Term {
	a, b := len(parts[0]), len(parts[1])
	return []Term{
		{"size of the first side", UniversalBits(a)}, {"nodes of the first side", SubsetBits(n, a)},
		{"size of the second side", UniversalBits(b)}, {"nodes of the second side", SubsetBits(n-a, b)},
	}
}

func (t core) Regions(parts [][]int32) []Region {
	return []Region{
		{Claim: Absent, Shape: Within, A: parts[0]},
		{Claim: Absent, Shape: Within, A: parts[1]},
		{Claim: t.claim, Shape: Across, A: parts[0], B: parts[1]},
	}
}

type star struct{ typeName }

func (star) Role(part int) string {
	if part == 0 {
		return "hub"
	}
	return "spokes"
}

func (t star) Check(parts [][]int32) error {
	if len(parts) > 0 && len(parts[0]) > 1 {
		return fmt.Errorf("a star has one hub, got %d", len(parts[0]))
	}
	return t.require(parts, "a hub and at least 2 spokes", 1, 2)
}

func (star) Naming(n int, parts [][]int32) []Term {
	k := len(parts[1])
	return []Term{{"number of spokes", UniversalBits(k)}, {"which hub", code.Log(int64(n))}, {"which spokes", SubsetBits(n-1, k)}}
}

func (star) Regions(parts [][]int32) []Region {
	return []Region{{Claim: Present, Shape: Across, A: parts[0], B: parts[1]}}
}

type chain struct{ typeName }

func (chain) Role(int) string { return "path" }

func (t chain) Check(parts [][]int32) error {
	return t.require(parts, "one list of at least 2 nodes", 2)
}

func (chain) Naming(n int, parts [][]int32) []Term {
	k := len(parts[0])
	return []Term{{"number of links", UniversalBits(k - 1)}, {"which nodes, in order", code.Arrange(int64(n), int64(k))}}
}

func (chain) Regions(parts [][]int32) []Region {
	return []Region{{Claim: Present, Shape: Along, A: parts[0]}}
}

// siblingOf returns the near type of a full one and the full type of a near one, or nil.
func siblingOf(t Type) Type {
	switch t {
	case FullClique:
		return NearClique
	case NearClique:
		return FullClique
	case FullCore:
		return NearCore
	case NearCore:
		return FullCore
	}
	return nil
}
