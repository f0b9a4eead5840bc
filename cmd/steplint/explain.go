package main

import (
	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/run/rulebook"
)

func init() { commands = append(commands, explainCommand) }

func explainCommand() *cobra.Command {
	var flags ruleFlags
	cmd := &cobra.Command{
		Use:   "explain RULE",
		Short: "Say what a rule demands, why it matters and how to mend a breach",
		Long: `Say what a rule demands, why it matters, how to mend a breach, its level and the
reason for it, and show its Rego or EXPRESS text.

A schema's rule is looked up in the installed schemas, or in those that --schema names.`,
		Example: "  steplint explain topology/open-shell\n  steplint explain where/direction.wr1 --schema ap214e3",
		Args:    arguments(1, 1),
		RunE: func(cmd *cobra.Command, args []string) error {
			book, err := flags.openBook(cmd)
			if err != nil {
				return err
			}
			wordings, err := book.Find(cmd.Context(), args[0])
			if err != nil {
				return err
			}
			return flags.write(cmd, wordings, rulebook.WriteExplanation)
		},
	}
	flags.register(cmd)
	return cmd
}
