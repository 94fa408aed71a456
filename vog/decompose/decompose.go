// Package decompose holds ways to find candidate subgraphs other than the
// paper's SlashBurn. Each is a [vog.Decomposer], for [vog.Options.Decomposers].
//
// All of them ignore subgraphs of fewer than minSize nodes, return no set of
// nodes twice, and give one result for one seed.
package decompose

import (
	"encoding/binary"
	"slices"

	"github.com/vogkit/vogkit/vog"
)

// collection gathers subgraphs, less the small and the repeated ones.
type collection struct {
	minSize   int
	subgraphs []vog.Subgraph
	seen      map[string]bool
}

func newCollection(minSize int) *collection {
	return &collection{minSize: max(minSize, 2), seen: map[string]bool{}}
}

// add takes over nodes, which may hold repeats.
func (c *collection) add(nodes []int32) {
	slices.Sort(nodes)
	if nodes = slices.Compact(nodes); c.admit(nodes) {
		c.subgraphs = append(c.subgraphs, vog.Subgraph{Nodes: nodes})
	}
}

// admit reports whether a sorted set is large enough and new, and remembers it.
func (c *collection) admit(sorted []int32) bool {
	if len(sorted) < c.minSize {
		return false
	}
	var key []byte
	last := int32(0)
	for _, v := range sorted {
		key, last = binary.AppendUvarint(key, uint64(v-last)), v
	}
	if c.seen[string(key)] {
		return false
	}
	c.seen[string(key)] = true
	return true
}
