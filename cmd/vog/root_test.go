package main

import (
	"strings"
	"testing"

	"github.com/spf13/cobra"
)

func eachCommand(cmd *cobra.Command, visit func(*cobra.Command)) {
	visit(cmd)
	for _, child := range cmd.Commands() {
		eachCommand(child, visit)
	}
}

func TestEveryCommandHasAnExampleThatParses(t *testing.T) {
	eachCommand(newRootCommand(), func(cmd *cobra.Command) {
		if cmd.Short == "" || !strings.Contains(cmd.Example, cmd.CommandPath()) {
			t.Errorf("%s needs a short description and an example of itself", cmd.CommandPath())
		}
		for _, words := range vogCalls(cmd.Example) {
			if err := parseCall(words); err != nil {
				t.Errorf("the example vog %s: %v", strings.Join(words, " "), err)
			}
		}
	})
}

// vogCalls returns the arguments of each call of vog in a few lines of shell.
func vogCalls(script string) [][]string {
	var calls [][]string
	for _, command := range strings.FieldsFunc(script, func(r rune) bool { return strings.ContainsRune("\n|()<>#;&", r) }) {
		if words := strings.Fields(command); len(words) > 0 && words[0] == "vog" {
			calls = append(calls, words[1:])
		}
	}
	return calls
}

func parseCall(words []string) error {
	cmd, rest, err := newRootCommand().Find(words)
	if err != nil {
		return err
	}
	if err := cmd.ParseFlags(rest); err != nil {
		return err
	}
	return cmd.ValidateArgs(cmd.Flags().Args())
}
