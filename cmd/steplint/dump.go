package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/loader/loaded"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, dumpCommand) }

type dumpFlags struct {
	inputFlags
	format, output string
}

func dumpCommand() *cobra.Command {
	var flags dumpFlags
	cmd := &cobra.Command{
		Use:   "dump FILE",
		Short: "Print a file's instances as JSON documents",
		Long: `Print the instances of a file, or of - for standard input, as JSON documents.

json is one value, with the documents by id under "instances". jsonl is JSON Lines:
a first line with the path, schema and header, and then one document a line.
Exit status: 0 done, 1 part of the file could not be read, 2 the job could not be done.`,
		Example: `  steplint dump part.stp -o part.json
  steplint dump part.stp --format jsonl | jq 'select(.type == "product").attributes.id'`,
		Args: arguments(1, 1),
		RunE: flags.run,
	}
	cmd.Flags().StringVarP(&flags.format, "format", "f", "json", "print as `FORMAT`: json or jsonl")
	cmd.Flags().StringVarP(&flags.output, "output", "o", "", "write to `FILE`")
	complete(cmd, "format", "json", "jsonl")
	flags.register(cmd)
	return cmd
}

func (f *dumpFlags) run(cmd *cobra.Command, args []string) error {
	if f.format != "json" && f.format != "jsonl" {
		return fmt.Errorf("--format %q: use json or jsonl", f.format)
	}
	file, err := f.loadReadable(cmd, args[0])
	if err != nil {
		return err
	}
	var parts []document.Part
	for _, binding := range file.Bindings() {
		_, damage := structure.Check(cmd.Context(), binding.Population, structure.Options{})
		parts = append(parts, document.Part{Population: binding.Population, Damage: damage})
	}
	write := func(w io.Writer) error {
		return document.Dump(cmd.Context(), w, file.Path(), parts, f.format == "jsonl")
	}
	if f.output == "" || f.output == "-" {
		err = output.Write(cmd.Context(), cmd.OutOrStdout(), write)
	} else if err = output.Guard([]string{f.output}, append(f.config.Reads(), args[0])); err == nil {
		err = output.WriteFile(cmd.Context(), f.output, write)
	}
	if err != nil {
		return err
	}
	return admitLoss(file)
}

// loadReadable refuses a file that is no exchange structure, and so has no documents.
func (in *inputFlags) loadReadable(cmd *cobra.Command, path string) (*loaded.File, error) {
	file, err := in.load(cmd, path)
	if err == nil && file.Source().Unreadable {
		err = fmt.Errorf("%s: %s", file.Path(), file.Source().Faults[0].Message)
	}
	return file, err
}

// admitLoss keeps the documents of part of a file from passing for those of all of it.
func admitLoss(file *loaded.File) error {
	loss := document.Loss(file.Source())
	if loss == "" {
		return nil
	}
	complain(fmt.Sprintf("%s: %s, so the documents are incomplete; 'steplint check' says more", file.Path(), loss))
	return errFindings
}
