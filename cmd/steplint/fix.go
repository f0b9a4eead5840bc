package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/run/batch"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/run/rulebook"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/report"
)

func init() { commands = append(commands, fixCommand) }

type fixFlags struct {
	checkFlags
	inPlace, anonymise bool
}

func fixCommand() *cobra.Command {
	var flags fixFlags
	cmd := &cobra.Command{
		Use:   "fix PATH...",
		Short: "Mend the faults in STEP files that have only one right answer",
		Long: `Mend the faults that have only one right answer, such as a keyword in lower case or a
parenthesis too many in the header. These are the findings that 'steplint check' calls fixable.
steplint never guesses at geometry or at a number, and keeps the rest of the file byte for byte.

Without --output or --in-place, nothing is written. You only see the changes, followed by the
report that 'steplint check' would give for the mended files. A PATH is a file or a folder, as it
is for 'steplint check'. A rule that is switched off is not mended.

Before it writes a file, steplint checks that the changes cause no new finding and leave the shape,
the assembly and the tolerances as they were. It never changes a signed file.

The exit status is that of 'steplint check' for the mended files:
  0  The mended files pass.
  1  A finding is left that fails the check.
  2  steplint could not do the job, or refused to change a file.`,
		Example: `  # See what would be mended.
  steplint fix part.stp

  # Mend all the files in a folder.
  steplint fix models/ --in-place

  # Make a copy to send out, without people's names and local paths.
  steplint fix part.stp --anonymise --output for-supplier.stp`,
		Args: arguments(1, -1),
		RunE: flags.run,
	}
	flags.register(cmd)
	return cmd
}

// register takes over the flags of `check`, but for those that make other reports.
func (f *fixFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.BoolVar(&f.inPlace, "in-place", false, "Replace each file with its mended form.")
	flags.StringVarP(&f.output, "output", "o", "",
		"Write the mended file to this `FILE`, and leave the original as it is. With - the file goes to standard output.")
	flags.BoolVar(&f.anonymise, "anonymise", false,
		"Also remove people's names and local paths from the header and from the data on people, approvals and documents.")
	flags.BoolVarP(&f.verbose, "verbose", "v", false, "Show every change and every finding. Without this flag, only the first few of each kind are shown.")
	cmd.MarkFlagsMutuallyExclusive("in-place", "output")

	check := &cobra.Command{}
	f.checkFlags.register(check)
	check.Flags().VisitAll(func(flag *pflag.Flag) {
		switch flag.Name {
		case "format", "output", "verbose", "write-baseline", "follow-references", "max-syntax-findings":
		default:
			flags.AddFlag(flag)
		}
	})
	flags.SetNormalizeFunc(func(_ *pflag.FlagSet, name string) pflag.NormalizedName {
		if name == "anonymize" {
			return "anonymise"
		}
		return pflag.NormalizedName(name)
	})
}

func (f *fixFlags) run(cmd *cobra.Command, paths []string) error {
	b, err := f.newBatch(cmd, paths, false)
	if err != nil {
		return err
	}
	if err := rulebook.New(b.Checker, b.Inputs.Finder()).CheckPatterns(f.config); err != nil {
		return err
	}
	known, err := batch.OpenBaseline(f.config.Baseline, false)
	if err != nil {
		return err
	}
	entries, excluded := discover.Files(paths, b.Search)
	if len(entries) == 0 {
		complain(fmt.Sprintf("nothing to mend: %s excludes all %d files", f.config.Path, excluded))
	}
	fixing, screen, err := f.fixing(cmd, entries)
	if err != nil {
		return err
	}
	done, err := b.Fix(cmd.Context(), f.shard.Of(entries), fixing)
	if err != nil {
		return err
	}

	var results []finding.Result
	var failures []error
	for _, fixed := range done {
		failures = append(append(failures, fixed.Refusals...), fixed.Unwritten)
		for _, outcome := range fixed.Outcomes {
			results = append(results, outcome.Result)
		}
	}
	failures = append(failures, f.accept(cmd.Context(), b, known, results))
	if err := output.Write(cmd.Context(), screen, func(w io.Writer) error { return f.show(w, screen, done, results) }); !output.IsClosedPipe(err) {
		failures = append(failures, err)
	}
	failed, verdictErr := b.Verdict(results, f.config.FailOn.Level())
	if err := errors.Join(append(failures, verdictErr)...); err != nil || !failed {
		return err
	}
	return errFindings
}

// placesShown is the number of places at which a change is shown, unless all are asked for.
const placesShown = 4

// fixing returns what to do with the files, and where to tell of it.
func (f *fixFlags) fixing(cmd *cobra.Command, entries []discover.Entry) (_ batch.Fixing, screen *os.File, _ error) {
	fixing := batch.Fixing{Anonymise: f.anonymise, InPlace: f.inPlace}
	if !f.verbose {
		fixing.Shown = placesShown
	}
	switch {
	case !cmd.Flags().Changed("output"):
		return fixing, os.Stdout, nil
	case f.output == "":
		return fixing, nil, errors.New("--output needs the name of a file")
	case len(entries) != 1:
		return fixing, nil, fmt.Errorf("--output takes one file, but there are %d; use --in-place to mend several", len(entries))
	}
	fixing.Output = func(content []byte) error {
		write := output.Content(content)
		if f.output != "-" {
			return output.WriteFile(cmd.Context(), f.output, write)
		}
		if err := output.Write(cmd.Context(), os.Stdout, write); !output.IsClosedPipe(err) {
			return err
		}
		return nil
	}
	if f.output == "-" || output.IsStandardOutput(f.output) {
		return fixing, os.Stderr, nil
	}
	if output.IsInput(f.output, entries[0].Path) {
		return fixing, nil, fmt.Errorf("will not write %s: it is the input; use --in-place to replace it", f.output)
	}
	return fixing, os.Stdout, output.GuardCopy(f.output, append(f.config.Reads(), f.config.Baseline))
}

// show writes the changes, the findings that are left, and what has been written.
func (f *fixFlags) show(w io.Writer, screen *os.File, done []batch.Fixed, results []finding.Result) error {
	options := f.reportOptions()
	options.Colour = options.Colour && screen == os.Stdout
	var mended, unwritten, files int
	for _, fixed := range done {
		count := 0
		for _, outcome := range fixed.Outcomes {
			fmt.Fprint(w, outcome.Show(options.Colour))
			for _, change := range outcome.Changes {
				count += change.Count
			}
		}
		if fixed.Unwritten != nil {
			unwritten += count
		} else if count > 0 {
			mended, files = mended+count, files+1
		}
	}
	if err := report.Write(w, report.Text, results, options); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w, "\n%s\n", f.conclusion(mended, unwritten, files))
	return err
}

func (f *fixFlags) conclusion(mended, unwritten, files int) string {
	what := phrase.Count(mended, "repair") + " to " + phrase.Count(files, "file")
	switch {
	case unwritten > 0:
		return "Made " + what + ". The report above also counts on " + phrase.Count(unwritten, "repair") + " that could not be written."
	case mended == 0:
		return "Nothing was mended."
	case f.inPlace || f.output != "":
		return "Made " + what + "."
	}
	return "Nothing was written. To make " + what + " and get the result above, add --in-place, or --output FILE for a copy."
}
