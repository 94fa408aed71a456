package pack

import (
	"errors"

	"github.com/vogkit/vogkit/vog"
)

// ErrTooLarge is wrapped by the error of [Read] for a small file that holds a vast graph.
var ErrTooLarge = errors.New("the packed graph is too large for the size of its file")

// A few bytes can describe a clique that fills the memory. These bound the
// nodes, edges and members of structures that Read takes from a file.
const (
	itemsForAnyFile = 1 << 25
	itemsPerByte    = 1 << 10
)

func (f file) limit() int64 {
	return itemsForAnyFile + itemsPerByte*int64(len(f.description)+len(f.names))
}

// room returns the members of structures that a limit leaves room for.
func (f file) room(limit int64) int64 { return limit - int64(f.nodes) - int64(f.edges) }

// needsTrust reports whether Read refuses f, which holds model.
func (f file) needsTrust(model []vog.Structure) bool {
	room := f.room(f.limit())
	for _, s := range model {
		for _, part := range s.Parts {
			room -= int64(len(part))
		}
	}
	return room < 0
}
