package main

import (
	"errors"
	"io"
	"time"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/checks/policy"
	"github.com/steplint/steplint/internal/loader/population"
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
		Short: "Evaluate a Rego expression over a file",
		Long: `Evaluate a Rego expression over a file, or - for standard input, and print its value as JSON.

It has all that a policy has: the step.* built-ins, input, data.lib and the house rules.
Statements that iterate give the array of the values of the last.
Exit status: 0 a value, 1 undefined or part of the file could not be read, 2 the job could not be done.`,
		Example: `  steplint query 'step.count("advanced_face")' part.stp
  steplint query 'some p in step.instances("product"); p.attributes.id' part.stp
  steplint query 'data.custom.part_number.deny[_].message' part.stp --policy policies`,
		Args: arguments(2, 2),
		RunE: flags.run,
	}
	cmd.Flags().StringArrayVar(&flags.given.Policies, "policy", nil, "add the house rules in `DIR` (repeatable)")
	cmd.Flags().DurationVar(&flags.timeout, "policy-timeout", 0, "fail a query that runs longer (default 1m, more on a large file)")
	flags.register(cmd)
	return cmd
}

func (f *queryFlags) run(cmd *cobra.Command, args []string) error {
	file, err := f.loadReadable(cmd, args[1])
	if err != nil {
		return err
	}
	options := f.config.CheckerOptions(f.timeout)
	engine, err := policy.New(policy.Options{Dirs: options.Policies, Parameters: options.Parameters, Timeout: f.timeout})
	if err != nil {
		return err
	}
	var populations []*population.Population
	for _, binding := range file.Bindings() {
		populations = append(populations, binding.Population)
	}
	err = output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error {
		return engine.Query(cmd.Context(), w, args[0], file.Path(), populations...)
	})
	if errors.Is(err, policy.ErrUndefined) {
		complain(err.Error())
		return errFindings
	}
	if err != nil {
		return err
	}
	return admitLoss(file)
}
