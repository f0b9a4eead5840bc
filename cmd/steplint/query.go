package main

import (
	"errors"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, queryCommand) }

type queryFlags struct {
	inputFlags
	timeout time.Duration
}

func queryCommand() *cobra.Command {
	var flags queryFlags
	cmd := &cobra.Command{
		Use:   "query EXPR FILE",
		Short: "Ask a question about a STEP file, in the rule language Rego",
		Long: `Ask a question about a STEP file, and print the answer as JSON. The question, EXPR, is written in
Rego, the language of house rules, so this is a way to try out a line before you put it in a rule.
With - as the FILE, steplint reads the text that another command feeds to it.

The question can use all that a house rule can: functions such as step.count, the file's header in
input, the library in data.lib, and your house rules. If it goes through several instances with
"some", the answer is a list, with the value of its last statement for each of them.

The exit status tells a script the result:
  0  The question has an answer.
  1  It has none (Rego says "undefined"), or part of the file is unreadable.
  2  steplint could not do the job.`,
		Example: `  # Count the faces.
  steplint query 'step.count("advanced_face")' part.stp

  # List the part numbers.
  steplint query 'some p in step.instances("product"); p.attributes.id' part.stp

  # Show the messages that one house rule gives.
  steplint query 'data.custom.part_number.deny[_].message' part.stp --policy policies`,
		Args: arguments(2, 2),
		RunE: flags.run,
	}
	cmd.Flags().StringArrayVar(&flags.given.Policies, "policy", nil, policyUsage)
	cmd.Flags().DurationVar(&flags.timeout, "policy-timeout", 0,
		"Give up if the answer takes longer than this `TIME`, such as 30s or 5m. The default is one minute, and more for a large file.")
	flags.register(cmd)
	return cmd
}

func (f *queryFlags) run(cmd *cobra.Command, args []string) error {
	file, err := f.loadReadable(cmd, args[1])
	if err != nil {
		return err
	}
	options := f.config.CheckerOptions(f.timeout)
	list, err := families.Configure(engine.Options{Dirs: options.Policies, Parameters: options.Parameters, Timeout: f.timeout})
	if err != nil {
		return err
	}
	err = output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error {
		return list.Policies().Query(cmd.Context(), w, args[0], file.Models()...)
	})
	if errors.Is(err, engine.ErrUndefined) {
		complain(err.Error())
		return errFindings
	}
	if err != nil {
		return err
	}
	return admitLoss(file)
}
