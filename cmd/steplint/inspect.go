package main

import (
	"errors"
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/inspect"
	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, inspectCommand) }

func inspectCommand() *cobra.Command {
	var in inputFlags
	var format string
	var pmi bool
	cmd := &cobra.Command{
		Use:   "inspect FILE [#ID]",
		Short: "Show what a STEP file holds, or look at one entry in it",
		Long: `Show what a STEP file holds: the program that exported it, its schema (such as AP242), its units,
its assembly tree, and how many instances of each type it has. This command checks nothing.

An instance is one numbered entry of the file, such as #40=PRODUCT(...); Give its number to see its
values by name, the instances that it refers to, and the instances that refer to it. Write the
number as 40, or as '#40' in quotes, because a shell takes a bare # for the start of a comment.

PMI (product and manufacturing information) is the dimensions, tolerances and datums of a model.
--pmi lists those that the file holds as data, written as on a drawing.`,
		Example: `  # Show a summary of the file.
  steplint inspect part.stp

  # Look at instance #40, which a finding has pointed to.
  steplint inspect part.stp 40

  # Save the dimensions and tolerances for a spreadsheet.
  steplint inspect part.stp --pmi --format csv > plan.csv`,
		Args: arguments(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			write := inspectWriters[format]
			switch {
			case write == nil:
				return fmt.Errorf("unknown format %q: use text, json or csv", format)
			case pmi && len(args) > 1:
				return errors.New("--pmi lists the whole file: leave out either it or the instance")
			case format == "csv" && !pmi:
				return errors.New("--format csv needs a table to write: add --pmi")
			}
			view, err := inspected(cmd, &in, args, pmi)
			if err != nil {
				return err
			}
			return output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error { return write(w, view) })
		},
	}
	in.register(cmd)
	cmd.Flags().StringVar(&format, "format", "text", "Print in this `FORMAT`: text (the default), json for scripts, or csv for the table of --pmi.")
	cmd.Flags().BoolVar(&pmi, "pmi", false, "List the dimensions, tolerances and datums.")
	return cmd
}

var inspectWriters = map[string]func(io.Writer, inspect.View) error{
	"text": inspect.WriteText,
	"json": inspect.WriteJSON,
	"csv":  func(w io.Writer, view inspect.View) error { return inspect.WriteCSV(w, view.(inspect.Sheet)) },
}

// inspected reads the instance's name first, so that a slip in it costs no wait for a large file.
func inspected(cmd *cobra.Command, in *inputFlags, args []string, pmi bool) (_ inspect.View, err error) {
	var id uint64
	if len(args) > 1 {
		if id, err = inspect.ParseID(args[1]); err != nil {
			return nil, err
		}
	}
	file, err := in.load(cmd, args[0])
	switch {
	case err != nil:
		return nil, err
	case len(args) > 1:
		return inspect.Describe(file, id)
	case pmi:
		return inspect.ListPMI(file)
	}
	return inspect.Summarize(cmd.Context(), file)
}
