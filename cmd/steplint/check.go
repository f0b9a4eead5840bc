package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/run/baseline"
	"github.com/steplint/steplint/internal/run/batch"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/run/rulebook"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/report"
)

func init() { commands = append(commands, checkCommand) }

func checkCommand() *cobra.Command {
	var flags checkFlags
	cmd := &cobra.Command{
		Use:   "check PATH...",
		Short: "Check STEP files and report what is wrong with them",
		Long: `Check STEP files, and report each problem with its place and advice on how to mend it.

A PATH is a file or a folder. In a folder and all folders below it, steplint checks the files that
end in .stp, .step, .p21, .210 or .stpz, in upper or lower case. If you name a zip file, steplint
checks each STEP file in it. A PATH of - stands for standard input, which is the text that another
command feeds to steplint.

Each problem is called a finding, and has a level: error, warning or note. Only an error fails the
check, unless you change that with --fail-on.

A file names its schema, such as AP242, which defines what the file may hold. If that schema is
not installed, steplint uses the core, a small built-in schema that checks less. The report then
shows the command that installs the right one.

The exit status tells a script the result:
  0  The files pass.
  1  A finding fails the check.
  2  steplint could not do the job, for example because a file is missing.`,
		Example: `  # Check one file.
  steplint check part.stp

  # Check a folder, download the schemas that it needs, and also write a report for a browser.
  steplint check models/ --download-schemas --format html=report.html

  # Accept today's findings, and from then on report only new ones.
  steplint check models/ --write-baseline known.json
  steplint check models/ --baseline known.json`,
		Args: arguments(1, -1),
		RunE: flags.run,
	}
	flags.register(cmd)
	return cmd
}

func (f *checkFlags) run(cmd *cobra.Command, paths []string) error {
	reports, err := batch.ParseReports(f.formats, f.output)
	if err != nil {
		return err
	}
	b, err := f.newBatch(cmd, paths, reports.Has(report.HTML))
	if err != nil {
		return err
	}
	book := rulebook.New(b.Checker, b.Inputs.Finder())
	if err := book.CheckPatterns(f.config); err != nil {
		return err
	}
	entries, excluded := discover.Files(paths, b.Search)
	if err := f.guard(reports, entries); err != nil {
		return err
	}
	known, err := batch.OpenBaseline(cmp.Or(f.writeBaseline, f.config.Baseline), f.writeBaseline != "")
	if err != nil {
		return err
	}
	if len(entries) == 0 {
		complain(fmt.Sprintf("nothing to check: %s excludes all %d files", f.config.Path, excluded))
	}

	if b.Checker.ComparesFiles() && f.shard.Whole() && discover.Whole(paths, f.projectRoot(), b.Search) {
		b.Collection = &checks.Collection{}
	}
	results, err := b.Run(cmd.Context(), f.shard.Of(entries))
	if err != nil {
		return err
	}
	var compareErr error
	if b.Collection != nil {
		compareErr = b.Checker.Compare(cmd.Context(), b.Collection, results)
	}
	warnings, unknownErr := book.CheckSchemaPatterns(cmd.Context(), f.config, b.Inputs.Used())
	for _, warning := range warnings {
		complain("warning: " + warning.Error())
	}
	acceptErr := f.accept(cmd.Context(), b, known, results)
	writeErr := reports.Write(cmd.Context(), cmd.OutOrStdout(), results, f.reportOptions())
	failed, verdictErr := b.Verdict(results, f.config.FailOn.Level())
	if err := errors.Join(compareErr, unknownErr, acceptErr, writeErr, verdictErr); err != nil || !failed {
		return err
	}
	return errFindings
}

func (f *checkFlags) newBatch(cmd *cobra.Command, paths []string, drawn bool) (*batch.Batch, error) {
	f.given.Levels = f.switches()
	inputs, err := f.open(cmd)
	if err != nil {
		return nil, err
	}
	checker, err := checks.New(f.config.CheckerOptions(f.policyTimeout))
	if err != nil {
		return nil, err
	}
	return &batch.Batch{
		Inputs: inputs, Checker: checker, Paths: paths, Drawn: drawn,
		Search: discover.Options{Exclude: f.config.Excludes, NoGitignore: f.noGitignore},
		Jobs:   int(f.jobs), Memory: int64(f.memory), Follow: f.follow, Progress: terminal(os.Stderr),
	}, nil
}

// projectRoot is the folder of the configuration, or else that of the repository, or else the working one.
func (f *checkFlags) projectRoot() string {
	if f.config.Path != "" && f.configPath == "" {
		return filepath.Dir(f.config.Path)
	}
	return cmp.Or(discover.Root("."), ".")
}

// guard refuses to write over anything that the run reads.
func (f *checkFlags) guard(reports batch.Reports, entries []discover.Entry) error {
	outputs, inputs := reports.Paths(), f.config.Reads()
	if f.writeBaseline != "" {
		outputs = append(outputs, f.writeBaseline)
	} else {
		inputs = append(inputs, f.config.Baseline)
	}
	for _, entry := range entries {
		inputs = append(inputs, entry.Path)
	}
	return output.Guard(outputs, inputs)
}

// accept takes out the findings that ignores or the baseline cover.
func (f *checkFlags) accept(ctx context.Context, b *batch.Batch, known *baseline.Baseline, results []finding.Result) error {
	defer batch.TrimRules(results)
	for _, ignore := range f.config.ApplyIgnores(results) {
		complain("warning: " + f.config.Errorf(ignore.Rule.Line, "unused ignore: no finding of %s in the files checked", ignore.Rule.Text).Error())
	}
	if f.writeBaseline != "" {
		if err := known.Update(ctx, f.writeBaseline, results); err != nil {
			return err
		}
	}
	if known != nil {
		b.Subtract(known, results)
	}
	return nil
}
