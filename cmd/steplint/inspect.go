package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/inspect"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/text/output"
)

func init() { commands = append(commands, inspectCommand) }

func inspectCommand() *cobra.Command {
	var flags inspectFlags
	cmd := &cobra.Command{
		Use:   "inspect PATH... [#ID]",
		Short: "Show what a STEP file holds, or look at one entry in it",
		Long: `Show what a STEP file holds: the program that exported it, its schema (such as AP242), its units,
its assembly tree, and how many instances of each type it has. This command checks nothing.
A PATH is a file or a folder of STEP files, and you can give several.

An instance is one numbered entry of the file, such as #40=PRODUCT(...); Give its number after
one file to see its values by name, the instances that it refers to, and those that refer to it.
Write it as 40, or as '#40' in quotes, because a shell takes a bare # for the start of a comment.

--bom lists the bill of materials: each part once, with the number of pieces that the whole
assembly needs.

PMI (product and manufacturing information) is the dimensions, tolerances and datums of a model.
--pmi lists those that the file holds as data, written as on a drawing.`,
		Example: `  # Show a summary of the file.
  steplint inspect part.stp

  # Look at instance #40, which a finding has pointed to.
  steplint inspect part.stp 40

  # Write a page that shows the model in 3D.
  steplint inspect part.stp --format html --output part.html

  # List the parts of every file in a folder.
  steplint inspect models/ --bom

  # Save the dimensions and tolerances for a spreadsheet.
  steplint inspect part.stp --pmi --format csv > plan.csv`,
		Args: arguments(1, -1),
		RunE: flags.run,
	}
	flags.register(cmd)
	cmd.Flags().StringVar(&flags.format, "format", "text",
		"Print in this `FORMAT`: text (the default), html for a page with a 3D view, json for scripts, or csv for the table of --bom or --pmi.")
	cmd.Flags().StringVarP(&flags.output, "output", "o", "", "Write the result to this `FILE` instead of printing it.")
	cmd.Flags().BoolVar(&flags.bom, "bom", false, "List each part with its total quantity: the bill of materials.")
	cmd.Flags().BoolVar(&flags.pmi, "pmi", false, "List the dimensions, tolerances and datums.")
	cmd.MarkFlagsMutuallyExclusive("bom", "pmi")
	return cmd
}

type inspectFlags struct {
	inputFlags
	format, output string
	bom, pmi       bool
}

var inspectWriters = map[string]func(io.Writer, inspect.View) error{
	"text": inspect.WriteText,
	"json": inspect.WriteJSON,
	"csv":  func(w io.Writer, view inspect.View) error { return inspect.WriteCSV(w, view.(inspect.Sheet)) },
	"html": func(w io.Writer, view inspect.View) error { return inspect.WriteHTML(w, view, version()) },
}

func (f *inspectFlags) run(cmd *cobra.Command, args []string) error {
	write, table := inspectWriters[f.format], f.bom || f.pmi
	// A second argument that is no path is an instance, or was meant to be one.
	instance := len(args) == 2 && (isID(args[1]) || !exists(args[1]) && !discover.HasStepExtension(args[1]))
	switch {
	case write == nil:
		return fmt.Errorf("unknown format %q: use text, html, json or csv", f.format)
	case table && instance:
		return errors.New("--bom and --pmi list the whole file: leave out either the flag or the instance")
	case f.format == "html" && (table || instance):
		return errors.New("--format html shows the whole file, with its parts and tolerances: leave out --bom, --pmi and the instance")
	case f.format == "csv" && !table:
		return errors.New("--format csv needs a table to write: add --bom or --pmi")
	}
	if err := f.guard(args); err != nil {
		return err
	}
	var view inspect.View
	var err error
	if instance {
		view, err = f.describe(cmd, args[0], args[1])
	} else {
		view, err = f.list(cmd, args)
	}
	if view == nil {
		return err
	}
	report := func(w io.Writer) error { return write(w, view) }
	if f.output != "" {
		return cmp.Or(err, output.WriteFile(cmd.Context(), f.output, report))
	}
	return cmp.Or(err, output.Write(cmd.Context(), cmd.OutOrStdout(), report))
}

// guard refuses to write over a file that is read.
func (f *inspectFlags) guard(paths []string) error {
	if f.output == "" {
		return nil
	}
	var inputs []string
	entries, _ := discover.Files(paths, discover.Options{})
	for _, entry := range entries {
		inputs = append(inputs, entry.Path)
	}
	return output.Guard([]string{f.output}, inputs)
}

func isID(text string) bool {
	_, err := inspect.ParseID(text)
	return err == nil
}

func exists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}

// describe reads the instance's name first, so that a slip in it costs no wait for a large file.
func (f *inspectFlags) describe(cmd *cobra.Command, path, name string) (inspect.View, error) {
	id, err := inspect.ParseID(name)
	if err != nil {
		return nil, err
	}
	file, err := f.load(cmd, path)
	if err != nil {
		return nil, err
	}
	return viewOrNil(inspect.Describe(file, id))
}

// list returns what it could read along with the errors of the rest. A file that is named alone stands for itself.
func (f *inspectFlags) list(cmd *cobra.Command, paths []string) (inspect.View, error) {
	inputs, err := f.open(cmd)
	if err != nil {
		return nil, err
	}
	view := func(path string) (inspect.View, error) {
		file, err := loadFrom(cmd.Context(), inputs, path)
		switch {
		case err != nil:
			return nil, err
		case f.format == "html":
			return viewOrNil(inspect.Draw(cmd.Context(), file))
		case f.bom:
			return viewOrNil(inspect.ListBill(file))
		case f.pmi:
			return viewOrNil(inspect.ListPMI(file))
		}
		return viewOrNil(inspect.Summarize(cmd.Context(), file))
	}
	if info, err := os.Stat(paths[0]); len(paths) == 1 && (err != nil || !info.IsDir()) {
		return view(paths[0])
	}
	views, failures := []inspect.View{}, []error{}
	entries, _ := discover.Files(paths, discover.Options{Exclude: f.config.Excludes})
	for _, entry := range entries {
		if entry.Err != nil {
			failures = append(failures, fmt.Errorf("%s: %w", entry.Path, output.Cause(entry.Err)))
		} else if one, err := view(entry.Path); cmd.Context().Err() != nil {
			return nil, cmd.Context().Err()
		} else if failures = append(failures, err); err == nil {
			views = append(views, one)
		}
	}
	return inspect.Join(views), errors.Join(failures...)
}

func viewOrNil(view inspect.View, err error) (inspect.View, error) {
	if err != nil {
		return nil, err
	}
	return view, nil
}
