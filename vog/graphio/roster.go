package graphio

import (
	"cmp"
	"maps"
	"slices"

	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

// roster checks the formats in which each node is declared once, before or
// after the edges that name it.
type roster struct {
	*loader
	declared map[string]bool
	awaited  map[string]int // the line that first names a node not yet declared
}

func newRoster(l *loader) *roster {
	return &roster{loader: l, declared: map[string]bool{}, awaited: map[string]int{}}
}

func (r *roster) declare(line int, id, label string) error {
	r.node(id, label)
	if r.declared[id] {
		return r.conflict(line, "two nodes have the id %.60q", id)
	}
	r.declared[id] = true
	delete(r.awaited, id)
	return checkSize(line, int64(len(r.declared)), 0)
}

func (r *roster) link(line int, source, target string) error {
	for _, id := range [2]string{source, target} {
		if !r.declared[id] && r.awaited[id] == 0 {
			r.awaited[id] = line
		}
	}
	return r.edge(source, target)
}

// finish reports the first node that an edge names and nothing declares. A file
// that declares no node at all contradicts nothing.
func (r *roster) finish() error {
	if len(r.awaited) == 0 || len(r.declared) == 0 {
		return nil
	}
	id := slices.MinFunc(slices.Collect(maps.Keys(r.awaited)), func(a, b string) int {
		return cmp.Or(cmp.Compare(r.awaited[a], r.awaited[b]), cmp.Compare(a, b))
	})
	return r.conflict(r.awaited[id], "an edge names the node %.60q, which is not declared", id)
}

func secondGraph(line int) error {
	return stream.Errorf(line, "a second graph starts here: keep one graph in a file")
}

func tooDeep(line int) error {
	return stream.Errorf(line, "the nesting is deeper than the limit of %d", maxDepth)
}
