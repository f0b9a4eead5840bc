package main

import (
	"fmt"
	"io"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/run/batch"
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
		Short: "Convert a STEP file to JSON, for other programs to read",
		Long: `Print every instance of a STEP file as JSON, a form of text that most programs can read. An
instance is one numbered entry of the file, such as #4=PRODUCT(...); and in JSON each of its values
has a name. With - as the FILE, steplint reads the text that another command feeds to it.

The format json gives one JSON object, which lists the instances by their ids under "instances". It
also holds the measures, the tolerances and all else that the rules from 'steplint policy export'
need. The format jsonl suits large files, and leaves that out. Its first line holds the file's
path, schema and header, and each further line holds one instance.

The exit status tells a script the result:
  0  The output holds the whole file.
  1  Part of the file could not be read, so the output is incomplete.
  2  steplint could not do the job.`,
		Example: `  # Write part.stp to part.json.
  steplint dump part.stp -o part.json

  # List the part numbers, with the help of the program jq.
  steplint dump part.stp --format jsonl | jq 'select(.type == "product").attributes.id'`,
		Args: arguments(1, 1),
		RunE: flags.run,
	}
	cmd.Flags().StringVarP(&flags.format, "format", "f", "json", "Print in this `FORMAT`: json (the default) or jsonl.")
	cmd.Flags().StringVarP(&flags.output, "output", "o", "", "Write to this `FILE` instead of the screen.")
	cmd.Flags().StringArrayVar(&flags.given.Policies, "policy", nil,
		"Also note where the house rules in the folder `DIR` meet faulty values, so that under OPA they pass over those as they do here.")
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
	write := func(w io.Writer) error {
		if f.format == "jsonl" {
			return file.DumpLines(cmd.Context(), w)
		}
		policies, err := f.policies()
		if err != nil {
			return err
		}
		return policies.Dump(cmd.Context(), w, batch.Tree(args[0], nil), file.Models()...)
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

// policies leaves out house rules that are broken, since a dump is of use without them.
func (f *dumpFlags) policies() (*engine.Engine, error) {
	checker, err := checks.New(f.config.CheckerOptions(0))
	if err != nil {
		complain("warning: the dump is made without the house rules: " + err.Error())
		return engine.New(engine.Options{})
	}
	return (*families.List)(checker).Policies(), nil
}

// loadReadable refuses a file that is no exchange structure, and so has no documents.
func (in *inputFlags) loadReadable(cmd *cobra.Command, path string) (*model.File, error) {
	file, err := in.load(cmd, path)
	if err == nil {
		err = file.Readable()
	}
	return file, err
}

// admitLoss keeps the documents of part of a file from passing for those of all of it.
func admitLoss(file *model.File) error {
	loss := document.Loss(file.Source())
	if loss == "" {
		return nil
	}
	complain(fmt.Sprintf("%s: %s, so the documents are incomplete; 'steplint check' says more", file.Path(), loss))
	return errFindings
}
