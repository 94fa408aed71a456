package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/vogkit/vogkit/experiments/settings"
	"github.com/vogkit/vogkit/vog"
	"github.com/vogkit/vogkit/vog/modelio"
)

// readModel reads a MODEL argument. Call it before load: the model may say that
// its graph was read with gaps kept.
func (in *graphInput) readModel(cmd *cobra.Command, graphArg, arg string) (model *modelio.Model, err error) {
	switch {
	case arg == "":
		err = errors.New("want the path of a model, or - for standard input, got an empty one")
	case arg != "-":
		model, err = modelio.ReadFile(arg, settings.Types()...)
	case graphArg != "-":
		noteKeyboard(cmd, "model")
		model, err = modelio.Read(cmd.InOrStdin(), "standard input", settings.Types()...)
	default:
		err = errors.New("the graph and the model cannot both come from standard input")
	}
	if err == nil && !cmd.Flags().Changed("keep-gaps") {
		in.keepGaps = model.KeepGaps
	}
	return model, err
}

func scoreModel(cmd *cobra.Command, model *modelio.Model, g *vog.Graph) (*vog.Summary, error) {
	defer showBusy(cmd, "scoring")()
	return model.Score(g)
}
