package main

import (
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
	cmd := &cobra.Command{
		Use:   "inspect FILE [#ID]",
		Short: "Show what a file holds, or one instance with its users",
		Long: `Show a file's exporter, schema, units, assembly tree and counts by entity.

With an instance, show its attributes by name, what it refers to and what uses it.
Quote the #, or leave it out: a shell takes it for the start of a comment.`,
		Example: "  steplint inspect part.stp\n  steplint inspect part.stp '#40'\n  steplint inspect part.stp 40 --format json",
		Args:    arguments(1, 2),
		RunE: func(cmd *cobra.Command, args []string) error {
			write := map[string]func(io.Writer, inspect.View) error{"text": inspect.WriteText, "json": inspect.WriteJSON}[format]
			if write == nil {
				return fmt.Errorf("unknown format %q: use text or json", format)
			}
			view, err := inspected(cmd, &in, args)
			if err != nil {
				return err
			}
			return output.Write(cmd.Context(), cmd.OutOrStdout(), func(w io.Writer) error { return write(w, view) })
		},
	}
	in.register(cmd)
	cmd.Flags().StringVar(&format, "format", "text", "write this `FORMAT`: text or json")
	return cmd
}

// inspected reads the instance's name first, so that a slip in it costs no wait for a large file.
func inspected(cmd *cobra.Command, in *inputFlags, args []string) (_ inspect.View, err error) {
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
	}
	return inspect.Summarize(file)
}
