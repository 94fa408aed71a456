package settings

import (
	"fmt"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/decompose"
	"github.com/vogkit/vogkit/vog/extra"
)

// namedDecomposers are those that a bare name stands for.
var namedDecomposers = []vog.Decomposer{
	vog.SlashBurn{}, decompose.KCores{}, decompose.Louvain{}, decompose.Egonets{},
	decompose.EigenSpokes{}, decompose.CrossAssociations{}, extra.Shapes{},
}

func decomposerNames() []string {
	var names []string
	for _, d := range namedDecomposers {
		names = append(names, d.Name())
	}
	return names
}

func decomposerForms() []string {
	return append(decomposerNames(), "slashburn:HUBS", "sets:FILE", "metis:FILE")
}

func parseDecomposer(spec string) (vog.Decomposer, error) {
	for _, d := range namedDecomposers {
		if d.Name() == spec {
			return d, nil
		}
	}
	kind, argument, _ := strings.Cut(spec, ":")
	switch {
	case argument == "":
	case kind == "slashburn":
		hubs, err := parseCount(argument, 1)
		if err != nil {
			return nil, fmt.Errorf("hubs of slashburn: %w", err)
		}
		return vog.SlashBurn{Hubs: hubs}, nil
	case kind == "sets":
		return decompose.NodeSets{Path: argument}, nil
	case kind == "metis":
		return decompose.METIS{Path: argument}, nil
	}
	return nil, unknown("decomposer", spec, decomposerForms())
}

// Files returns the paths of the files that a run with these settings reads.
func (s Settings) Files() []string {
	var paths []string
	for _, spec := range s.Decompose {
		switch d, _ := parseDecomposer(spec); d := d.(type) {
		case decompose.NodeSets:
			paths = append(paths, d.Path)
		case decompose.METIS:
			paths = append(paths, d.Path)
		}
	}
	return paths
}
