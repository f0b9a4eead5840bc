package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/internal/diff"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/run/batch"
	"github.com/steplint/steplint/internal/text/inert"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/phrase"
)

func init() { commands = append(commands, diffCommand) }

// diffRun is one call of the command.
type diffRun struct {
	ctx     context.Context
	in      inputFlags
	options diff.Options
	format  string
	output  string
	git     bool
}

// diffFiles is the two files to compare. A path is empty for a file that does not exist.
type diffFiles struct {
	older, newer string
	// title names them in a report.
	title string
}

func diffCommand() *cobra.Command {
	var run diffRun
	cmd := &cobra.Command{
		Use:   "diff OLD NEW",
		Short: "Say what changed between two exports of a model",
		Long: `Compare two STEP files by what they mean, and describe each change in a sentence: parts that were
added, removed or renamed, their quantities and places, units, shapes, PMI (dimensions, tolerances
and datums), properties and colours.

Every export numbers and orders its entries anew. That is no change, and neither are the layout of
the text, noise in the last digits of numbers, or the time of the export.

The exit status is 0 if the models are the same, 1 if they differ, and 2 if a file cannot be read.
A change of the header alone, such as another author, is listed but leaves the models the same.`,
		Example: `  # Compare two exports.
  steplint diff old.stp new.stp

  # Write a table for a pull request.
  steplint diff old.stp new.stp --format markdown

  # Have 'git diff' show STEP files in this way. A line '*.stp diff=step' in .gitattributes turns it on.
  git config diff.step.command 'steplint diff --git --'`,
		Args: func(cmd *cobra.Command, args []string) error {
			if run.git {
				return nil
			}
			return arguments(2, 2)(cmd, args)
		},
		RunE: run.run,
	}
	run.in.register(cmd)
	flags := cmd.Flags()
	flags.StringVar(&run.format, "format", "text", "Print in this `FORMAT`: text (the default), html for a page that shows the changes in 3D, json for scripts, or markdown for a pull request.")
	flags.StringVarP(&run.output, "output", "o", "", "Write the result to this `FILE` instead of printing it.")
	flags.Float64Var(&run.options.Tolerance, "tolerance", diff.DefaultTolerance,
		"Take a point that has moved by no more than this many `MILLIMETRES` as unchanged. The default is 0.0005.")
	flags.BoolVar(&run.git, "git", false,
		"Take the arguments that git gives a diff driver in place of OLD and NEW. The exit status is then 0 whatever the result, so that git goes on to the next file.")
	return cmd
}

var diffWriters = map[string]func(*diffRun, io.Writer, *diff.Result, diffFiles) error{
	"text": func(run *diffRun, w io.Writer, result *diff.Result, files diffFiles) error {
		if run.git {
			fmt.Fprintln(w, inert.Text("steplint diff "+files.title))
		}
		return diff.WriteText(w, result)
	},
	"json": func(run *diffRun, w io.Writer, result *diff.Result, files diffFiles) error {
		if !run.git {
			files.title = ""
		}
		return diff.WriteJSON(w, result, files.title)
	},
	"html": func(run *diffRun, w io.Writer, result *diff.Result, _ diffFiles) error {
		return diff.WriteHTML(run.ctx, w, result, version())
	},
	"markdown": func(_ *diffRun, w io.Writer, result *diff.Result, files diffFiles) error {
		return diff.WriteMarkdown(w, result, files.title)
	},
}

func (run *diffRun) run(cmd *cobra.Command, args []string) error {
	run.ctx = cmd.Context()
	write := diffWriters[run.format]
	files, err := run.files(args)
	switch tolerance := run.options.Tolerance; {
	case write == nil:
		return fmt.Errorf("unknown format %q: use %s", run.format, phrase.List(slices.Sorted(maps.Keys(diffWriters)), "or", len(diffWriters)))
	case !(tolerance > 0) || math.IsInf(tolerance, 0):
		return errors.New("--tolerance must be a number of millimetres above 0")
	case err != nil:
		return err
	case run.output != "":
		if err := output.Guard([]string{run.output}, []string{files.older, files.newer}); err != nil {
			return err
		}
	}
	inputs, err := run.in.open(cmd)
	if err != nil {
		return err
	}
	result, err := run.compare(cmd, inputs, files)
	if err != nil && run.git && cmd.Context().Err() == nil {
		// Git gives up on all further files if its driver fails.
		result, err = diff.Failed(err), nil
	}
	if err != nil {
		return err
	}
	report := func(w io.Writer) error { return write(run, w, result, files) }
	if run.output != "" {
		err = output.WriteFile(cmd.Context(), run.output, report)
	} else {
		err = output.Write(cmd.Context(), cmd.OutOrStdout(), report)
	}
	if (err == nil || output.IsClosedPipe(err)) && !result.Same && !run.git {
		return errFindings
	}
	return err
}

// files reads the arguments. Git gives a path, then the name, hash and mode of each
// file, and for a renamed one its new path and a note. For an unmerged one it gives the path alone.
func (run *diffRun) files(args []string) (diffFiles, error) {
	switch {
	case !run.git && args[0] == "-" && args[1] == "-":
		return diffFiles{}, errors.New("only one of the two files can come from standard input")
	case !run.git && (args[0] == "" || args[1] == ""):
		return diffFiles{}, errors.New("the name of a file is empty")
	case !run.git:
		return diffFiles{existing(args[0]), existing(args[1]), batch.Name(args[0]) + " → " + batch.Name(args[1])}, nil
	case len(args) == 1:
		return diffFiles{title: args[0]}, nil
	case len(args) != 7 && len(args) != 9:
		return diffFiles{}, errors.New("--git is for git to use: run git config diff.step.command 'steplint diff --git --'")
	}
	files := diffFiles{existing(args[1]), existing(args[4]), args[0]}
	if len(args) == 9 && args[7] != args[0] {
		files.title += " → " + args[7]
	}
	return files, nil
}

// existing returns no path for the one that git gives a file which was added or removed. Windows has another name for it.
func existing(path string) string {
	if path == "/dev/null" || strings.EqualFold(path, os.DevNull) {
		return ""
	}
	return path
}

func (run *diffRun) compare(cmd *cobra.Command, inputs *batch.Inputs, files diffFiles) (*diff.Result, error) {
	if files.older == "" && files.newer == "" {
		return nil, errors.New("there is nothing to compare, as for a file with a merge conflict that is not resolved")
	}
	var loaded [2]*model.File
	for n, path := range []string{files.older, files.newer} {
		if path == "" {
			continue
		}
		// The files that git hands over have names that mean nothing.
		name := batch.Name(path)
		if run.git {
			name = [...]string{"the old file", "the new file"}[n]
		}
		file, err := inputs.Load(cmd.Context(), path)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, output.Cause(err))
		}
		if source := file.Source(); source.Unreadable {
			return nil, fmt.Errorf("%s: %s", name, source.Faults[0].Message)
		}
		loaded[n] = file
	}
	return diff.Compare(cmd.Context(), loaded[0], loaded[1], run.options)
}
