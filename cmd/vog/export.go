package main

import (
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio"
	"github.com/vogkit/vogkit/vog/safeout"
)

var exporters = map[string]func(io.Writer, *vog.Summary) error{
	".graphml": graphio.WriteGraphML,
	".gexf":    graphio.WriteGEXF,
	".csv":     graphio.WriteMemberships,
}

// exportFile is the flag --export of summarize.
func exportFile() summaryFile {
	exporter := func(path string) func(io.Writer, *vog.Summary) error {
		return exporters[strings.ToLower(filepath.Ext(path))]
	}
	return summaryFile{
		flag:  "export",
		usage: "write the graph with its structures to `FILE`.graphml or .gexf, or the memberships to .csv",
		check: func(path string) error {
			if exporter(path) == nil {
				return fmt.Errorf("--export: want a name that ends in .graphml, .gexf or .csv, got %q", path)
			}
			return nil
		},
		write: func(path string, s *vog.Summary, _ *loadedGraph) error {
			return safeout.WriteFile(path, func(w io.Writer) error { return exporter(path)(w, s) })
		},
	}
}
