package main

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vogkit/vogkit/experiments/settings"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/modelio"
)

func newScoreCommand() *cobra.Command {
	var (
		in                  graphInput
		asJSON, asPublished bool
	)
	cmd := &cobra.Command{
		Use:   "score GRAPH MODEL",
		Short: "Price a model of a graph, line by line",
		Long: `Score prints what each structure of a model costs and saves, and the total.

` + graphHelp + ` MODEL is a file in the authors' format, or the
output of --json, or - for standard input.

A model that vog wrote states its vocabulary, its error code and whether gaps
were kept, so it needs no flags to get the same total. Flags override it.`,
		Example: `  vog score graph.csv graph.model
  vog score chocolate chocolate.model --as-published
  vog summarize graph.csv --json | vog score graph.csv -`,
		Args: wantArgs(2, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			model, err := in.readModel(cmd, args[0], args[1])
			if err != nil {
				return err
			}
			if model.Code, err = overrideCode(cmd, model.Code, asPublished); err != nil {
				return err
			}
			input, err := in.load(cmd, args[0])
			if err != nil {
				return err
			}
			summary, err := scoreModel(cmd, model, input.graph)
			if err != nil {
				return err
			}
			if asJSON {
				return modelio.WriteJSON(cmd.OutOrStdout(), summary)
			}
			return printScore(cmd.OutOrStdout(), summary, model)
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().BoolVar(&asJSON, "json", false, "print one JSON object in the place of the page")
	cmd.Flags().BoolVar(&asPublished, "as-published", false, "count as the authors' scorer does, with its two slips")
	addSettingFlags(cmd, "vocab", "error-code")
	in.addFlags(cmd)
	return cmd
}

// overrideCode replaces the parts of a model's code for which there is a flag.
func overrideCode(cmd *cobra.Command, code vog.Code, asPublished bool) (vog.Code, error) {
	s, err := givenSettings(cmd, settings.Settings{})
	if err != nil {
		return code, err
	}
	opts, err := s.Options()
	if len(s.Vocab) > 0 {
		code.Vocabulary = opts.Code.Vocabulary
	}
	if s.ErrorCode != "" {
		code.Unsplit, code.Binomial = opts.Code.Unsplit, opts.Code.Binomial
	}
	if cmd.Flags().Changed("as-published") {
		code.AsPublished = asPublished
	}
	return code, err
}

func printScore(w io.Writer, s *vog.Summary, model *modelio.Model) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "%6s %11s %11s %13s  %s\n", "Line", "Own bits", "Bits saved", "Total bits", "Structure")
	fmt.Fprintf(out, "%6s %11s %11s %13.2f  %s\n", "", "", "", s.EmptyBits, "(the empty model)")
	for i, e := range s.Entries {
		fmt.Fprintf(out, "%6d %11.2f %11.2f %13.2f  %s\n", model.Line(i), e.Bits, e.Saved, e.Total, e.Describe(s.Graph))
	}
	fmt.Fprintln(out)
	for _, term := range s.Terms() {
		fmt.Fprintf(out, "%-30s %13.2f\n", term.Name, term.Bits)
	}
	fmt.Fprintf(out, "%-30s %13.2f\n\n", "total", s.Cost.Total)
	overview, _, _ := strings.Cut(s.String(), "\n\n")
	fmt.Fprintln(out, overview)
	return out.Flush()
}
