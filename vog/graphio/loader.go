package graphio

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio/internal/stream"
)

const (
	// maxDepth bounds nesting in GML, GraphML, GEXF and DOT.
	maxDepth = 1000
	// maxImplied bounds the nodes or edges that a file implies without listing
	// them, so that a few bytes cannot ask for gigabytes.
	maxImplied  = 20_000_000
	maxWarnings = 10
)

// loader is what every parser fills.
type loader struct {
	name    string
	opts    Options
	info    Info
	builder vog.Builder
	edges   int64 // with loops and repeats
	// twoSided says that the two ends of an edge are numbered apart. They are
	// then named L1, L2... and R1, R2...
	twoSided bool
	// recheck, if set, has the last word on the finished graph.
	recheck func(*vog.Graph) error
}

func (l *loader) countEdge() error {
	if l.edges++; l.edges > vog.MaxEdges {
		return fmt.Errorf("the edges are more than the limit of %d", vog.MaxEdges)
	}
	return nil
}

func (l *loader) edge(u, v string) error {
	if l.twoSided {
		u, v = "L"+u, "R"+v
	}
	l.builder.AddEdge(u, v)
	return l.countEdge()
}

func (l *loader) intEdge(u, v int64) error {
	if l.twoSided {
		return l.edge(strconv.FormatInt(u, 10), strconv.FormatInt(v, 10))
	}
	l.builder.AddIntEdge(u, v)
	return l.countEdge()
}

// node adds a node. An empty label is none.
func (l *loader) node(name, label string) {
	if label == "" || label == name {
		l.builder.AddNode(name)
	} else {
		l.builder.SetLabel(name, label)
	}
}

// checkSize refuses counts past the limits, before anything is allocated for them.
func checkSize(line int, nodes, edges int64) error {
	switch {
	case nodes > vog.MaxNodes:
		return stream.Errorf(line, "%d nodes are more than the limit of %d", nodes, vog.MaxNodes)
	case edges > vog.MaxEdges:
		return stream.Errorf(line, "%d edges are more than the limit of %d", edges, vog.MaxEdges)
	}
	return nil
}

// numberedNodes adds the nodes 1..left that the given line declared, and
// 1..right of a second side. It comes after the edges, which vouch for the count.
func (l *loader) numberedNodes(line int, left, right int64) error {
	n := left
	if l.twoSided {
		n = 8 * (left + right) // a name of text takes far more room than a number
	}
	if n-16*l.edges > maxImplied {
		return stream.Errorf(line, "%d nodes for %d edges pass the limit on nodes that are declared but never listed", max(left, right), l.edges)
	}
	if !l.twoSided {
		for id := range left {
			l.builder.AddIntNode(id + 1)
		}
		return nil
	}
	for side, count := range map[string]int64{"L": left, "R": right} {
		for id := range count {
			l.builder.AddNode(side + strconv.FormatInt(id+1, 10))
		}
	}
	return nil
}

func (l *loader) ignore(what string) {
	if !slices.Contains(l.info.Ignored, what) {
		l.info.Ignored = append(l.info.Ignored, what)
	}
}

func (l *loader) warn(doubt error) {
	if len(l.info.Warnings) < maxWarnings {
		l.info.Warnings = append(l.info.Warnings, inFile(l.name, doubt).Error())
	}
}

// conflict reports that the file contradicts what it declares: as an error,
// or as a warning if the user has set the declarations aside.
func (l *loader) conflict(line int, format string, args ...any) error {
	cause := fmt.Sprintf(format, args...)
	if l.opts.Header == NoHeader {
		l.warn(stream.Errorf(line, "%s", cause))
		return nil
	}
	return stream.Errorf(line, "%s: mend the file, or read it as it is with --header no (the --format is %s)", cause, l.info.Format)
}

// checkRange holds a node's number against the declared 1..n.
func (l *loader) checkRange(line int, id, n int64) error {
	if id < 1 || id > n {
		return l.conflict(line, "node %d is outside the declared range of 1 to %d", id, n)
	}
	return nil
}

func (l *loader) graph() (*vog.Graph, error) {
	g, dropped, err := l.builder.Graph()
	switch {
	case err != nil:
		return nil, err
	case g.NumNodes() == 0:
		return nil, errors.New("the file is empty: it has no nodes or edges")
	}
	l.info.Loops, l.info.Repeats = dropped.Loops, dropped.Repeats
	if l.recheck != nil {
		return g, l.recheck(g)
	}
	return g, nil
}
