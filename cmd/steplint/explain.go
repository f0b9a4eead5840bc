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
		Short: "Say what a rule demands, why it matters and how to mend a file that breaks it",
		Long: `Say what a rule demands, why it matters, and how to mend a file that breaks it. The explanation
also says whether that is an error, a warning or a note, and why. It ends with the rule's own
text, if the rule is written in Rego (the language of house rules) or in EXPRESS (that of schemas).

RULE is the id that a report shows in square brackets, as in error[topology/open-shell]. It may
also be the name that the ISO standard uses, in upper or lower case: Altered_packaged_part explains
all the rules of that entity, and "Altered_packaged_part WR2" one of them.

A rule whose id starts with where/, global/, unique/ or inverse/ comes from a schema, the
definition of what a file may hold. steplint looks for it in the installed schemas, or in those
that you name with --schema.`,
		Example: `  # Explain one of steplint's own rules.
  steplint explain topology/open-shell

  # Explain a rule of AP214 edition 3, once that schema is installed.
  steplint explain where/direction.wr1 --schema ap214e3`,
		Args: arguments(1, 1),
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
