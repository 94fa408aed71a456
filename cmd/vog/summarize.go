package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/vogkit/vogkit/datasets"
	"github.com/vogkit/vogkit/experiments/settings"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/modelio"
	"github.com/vogkit/vogkit/vog/safeout"
)

// summaryFile is a file that summarize writes if its flag gives a path.
type summaryFile struct {
	flag, usage string
	// check, if not nil, may refuse the path or other flags before the work starts.
	check func(path string) error
	write func(path string, s *vog.Summary, input *loadedGraph) error
}

func newSummarizeCommand() *cobra.Command {
	var (
		in     graphInput
		asJSON bool
	)
	cmd := &cobra.Command{
		Use:   "summarize [GRAPH]",
		Short: "Find a short description of a graph",
		Long: `Summarize looks for the list of structures that describes a graph in the fewest
bits, and prints the ten that save most.

` + graphHelp + ` A dataset brings the paper's settings. With no
GRAPH, it runs on a generated likeness of the paper's Cavemen graph.

The default method is a search; Ctrl-C ends it with the best summary so far.
--select, --decompose, --labelling and --max-candidates imply --method paper.`,
		Example: `  vog summarize
  vog summarize graph.csv --model graph.model
  vog summarize graph.csv --report graph.html
  vog summarize graph.csv --vocab st,fc --max-structures 20 --json
  vog summarize chocolate --method paper --select greedy`,
		Args: wantArgs(0, 1),
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object, with every structure, in the place of the page")
	files := []summaryFile{
		{flag: "model", usage: "write the model to `FILE`, in the authors' format", write: writeModel},
		plotFile(cmd),
		exportFile(),
		reportFile(cmd),
	}
	for _, f := range files {
		cmd.Flags().String(f.flag, "", f.usage)
	}
	addEChartsFlag(cmd)
	addSettingFlags(cmd)
	in.addFlags(cmd)

	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if err := checkSummarize(cmd, args, files); err != nil {
			return err
		}
		input, err := loadOrCavemen(cmd, &in, args, asJSON)
		if err != nil {
			return err
		}
		summary, err := summarize(cmd, input)
		if err != nil {
			return err
		}
		// Whatever fails, the rest of a long run is still delivered.
		waitOnInterrupt()
		for _, f := range files {
			if path := flagValue(cmd, f.flag); path != "" {
				err = cmp.Or(err, f.write(path, summary, input))
			}
		}
		return cmp.Or(err, printSummary(cmd.OutOrStdout(), summary, asJSON))
	}
	return cmd
}

func flagValue(cmd *cobra.Command, flag string) string { return cmd.Flag(flag).Value.String() }

// checkSummarize finds every mistake that can be found before the graph is read.
func checkSummarize(cmd *cobra.Command, args []string, files []summaryFile) error {
	s, err := summarizeSettings(cmd, datasets.Dataset{})
	if err != nil {
		return err
	}
	if _, err := s.Options(); err != nil {
		return err
	}
	for _, path := range s.Files() {
		if _, err := os.Stat(path); err != nil {
			return fmt.Errorf("--decompose: %s: %w", path, withoutPath(err))
		}
	}
	var paths []string
	for _, f := range files {
		path := flagValue(cmd, f.flag)
		if cmd.Flags().Changed(f.flag) && (path == "" || path[0] == '-') {
			return fmt.Errorf("--%s: want the path of a file, got %q", f.flag, path)
		}
		if path != "" && f.check != nil {
			if err := f.check(path); err != nil {
				return err
			}
		}
		paths = append(paths, path)
	}
	if err := checkEChartsFlag(cmd, paths); err != nil {
		return err
	}
	return checkOutputs(slices.Concat(args, s.Files()), paths...)
}

func loadOrCavemen(cmd *cobra.Command, in *graphInput, args []string, asJSON bool) (*loadedGraph, error) {
	if len(args) > 0 {
		return in.load(cmd, args[0])
	}
	w := cmd.OutOrStdout()
	if asJSON {
		w = cmd.ErrOrStderr()
	}
	cavemen, _ := datasets.Lookup("cavemen")
	input, err := in.readDataset(cmd, cavemen)
	if err == nil {
		fmt.Fprint(w, "No graph was given, so this is a generated likeness of the paper's Cavemen graph.\nFor your own, run: vog summarize FILE\n\n")
	}
	return input, err
}

// summarizeSettings lays the flags over the paper's settings for a dataset.
func summarizeSettings(cmd *cobra.Command, d datasets.Dataset) (settings.Settings, error) {
	s, err := givenSettings(cmd, settings.Settings{MinSize: d.MinSize, MaxCandidates: d.MaxCandidates})
	if err != nil || s.Method != "" || !cmd.Flags().Changed("max-candidates") {
		return s, err
	}
	// Only the flag implies the method: a dataset's cap does not.
	s.Method = string(vog.Paper)
	for _, flag := range []string{"effort", "time-limit", "without"} {
		if cmd.Flags().Changed(flag) {
			return s, fmt.Errorf("--max-candidates is for the paper's method and --%s for the search: give only one", flag)
		}
	}
	return s, nil
}

func summarizeOptions(cmd *cobra.Command, input *loadedGraph) (vog.Options, error) {
	s, err := summarizeSettings(cmd, input.dataset)
	if err != nil {
		return vog.Options{}, err
	}
	return s.Options()
}

// summarize runs the method that the command's flags, if it has any, ask for.
func summarize(cmd *cobra.Command, input *loadedGraph) (*vog.Summary, error) {
	opts, err := summarizeOptions(cmd, input)
	if err != nil {
		return nil, err
	}
	if err := cmd.Context().Err(); err != nil {
		return nil, err
	}
	if opts.Method == vog.Search {
		waitOnInterrupt()
		for _, flag := range []string{"min-size", "max-candidates"} {
			if cmd.Flags().Changed(flag) {
				note(cmd, "--%s only sets up the paper's result, which the search must beat; to see that result, add --method paper", flag)
			}
		}
	}
	progress := newProgress(cmd)
	defer progress.clear()
	opts.Progress = progress.report
	return vog.Summarize(cmd.Context(), input.graph, opts)
}

func writeModel(path string, s *vog.Summary, _ *loadedGraph) error {
	return safeout.WriteFile(path, func(w io.Writer) error { return modelio.WriteText(w, s) })
}

func printSummary(w io.Writer, s *vog.Summary, asJSON bool) error {
	if asJSON {
		return modelio.WriteJSON(w, s)
	}
	_, err := fmt.Fprintln(w, s)
	return err
}
