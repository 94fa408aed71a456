package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/graphio"
)

const graphHelp = `GRAPH is a file, - for standard input, or the name of one of the paper's
datasets (see vog datasets).`

// graphInput holds the flags of every command that takes a GRAPH.
type graphInput struct {
	keepGaps       bool
	format, header string
	columns        []string
}

// loadedGraph is a graph with where it came from.
type loadedGraph struct {
	graph   *vog.Graph
	name    string // for titles and messages
	info    graphio.Info
	dataset datasets.Dataset // the zero value unless a dataset was named
}

// addFlags also has the shell complete the first argument as a GRAPH.
func (in *graphInput) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&in.keepGaps, "keep-gaps", false, "make a node of every integer up to the largest id, as the paper does (on for a dataset)")
	flags.StringVar(&in.format, "format", "", "read GRAPH as `FORMAT`, whatever its content and name suggest")
	flags.StringVar(&in.header, "header", "", "whether the first row of an edge list names its columns: `yes|no`")
	flags.StringSliceVar(&in.columns, "columns", nil, "the two columns `A,B` of an edge list that hold the edges, by name or by position from 1")
	var formats []string
	for _, format := range graphio.Formats() {
		formats = append(formats, string(format))
	}
	flags.Lookup("format").Usage += ": " + strings.Join(formats, ", ")
	completeFlag(cmd, "format", formats...)
	completeFlag(cmd, "header", string(graphio.WithHeader), string(graphio.NoHeader))
	cmd.ValidArgsFunction = completeGraph
}

func completeGraph(_ *cobra.Command, args []string, typed string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, name := range datasetNames() {
		// Shells offer files only where there is no other completion.
		if len(args) == 0 && len(typed) > 1 && strings.HasPrefix(name, typed) {
			names = append(names, name)
		}
	}
	return names, cobra.ShellCompDirectiveDefault
}

func datasetNames() []string {
	var names []string
	for _, d := range datasets.All() {
		names = append(names, d.Name)
	}
	return names
}

// load reads the graph that arg names, and notes on standard error what it dropped.
func (in *graphInput) load(cmd *cobra.Command, arg string) (*loadedGraph, error) {
	loaded, err := in.read(cmd, arg)
	if err != nil {
		return nil, err
	}
	noteWarnings(cmd, loaded)
	if dropped := slices.Concat(some(loaded.info.Repeats, "repeated or reversed edge"), some(loaded.info.Loops, "loop")); len(dropped) > 0 {
		note(cmd, "%s: dropped %s", loaded.name, strings.Join(dropped, " and "))
	}
	return loaded, nil
}

// some returns the count in words, or nothing for 0.
func some(count int, noun string) []string {
	switch count {
	case 0:
		return nil
	case 1:
		return []string{"1 " + noun}
	}
	return []string{fmt.Sprintf("%d %ss", count, noun)}
}

// read is load without the notes. A file comes before a dataset of its name.
func (in *graphInput) read(cmd *cobra.Command, arg string) (*loadedGraph, error) {
	opts := graphio.Options{KeepGaps: in.keepGaps, Format: graphio.Format(in.format), Header: graphio.Header(in.header), Columns: in.columns}
	progress := newProgress(cmd)
	defer progress.clear()
	loaded := &loadedGraph{name: arg}
	stat, err := os.Stat(arg)
	dataset, isDataset := datasets.Lookup(arg)
	switch {
	case arg == "-":
		noteKeyboard(cmd, "graph")
		loaded.name = "standard input"
		loaded.graph, loaded.info, err = graphio.Read(cmd.InOrStdin(), loaded.name, opts)
	case isDataset && (err != nil || stat.IsDir()):
		return in.readDataset(cmd, dataset)
	case errors.Is(err, fs.ErrNotExist) && !strings.ContainsAny(arg, `./\`):
		err = fmt.Errorf("%s: no such file, and no such dataset: want a file or one of %s", arg, strings.Join(datasetNames(), ", "))
	default:
		progress.report("reading", 0, 0)
		loaded.graph, loaded.info, err = graphio.ReadFile(arg, opts)
	}
	if err != nil {
		return nil, err
	}
	return loaded, nil
}

// noteKeyboard explains a wait for standard input that would look like a hang.
func noteKeyboard(cmd *cobra.Command, what string) {
	if isTerminal(cmd.InOrStdin()) {
		note(cmd, "reading the %s from the keyboard: end it with Ctrl-D", what)
	}
}

func (in *graphInput) readDataset(cmd *cobra.Command, d datasets.Dataset) (*loadedGraph, error) {
	if in.format != "" || in.header != "" || len(in.columns) > 0 {
		return nil, fmt.Errorf("%s is a dataset, and --format, --header and --columns are for files", d.Name)
	}
	// One name is one graph, or a model would not score the same again.
	if cmd.Flags().Changed("keep-gaps") && !in.keepGaps {
		return nil, fmt.Errorf("%s is a dataset, which always keeps its gaps: give the path of its file to drop them", d.Name)
	}
	progress := newProgress(cmd)
	defer progress.clear()
	g, _, err := datasetStore(progress).Load(cmd.Context(), d)
	if err != nil {
		return nil, err
	}
	return &loadedGraph{graph: g, name: d.Name, info: graphio.Info{Format: graphio.EdgeList}, dataset: d}, nil
}
