package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/fix"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/source"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/loader"
)

// Fixing says what a run of `fix` does beside mending.
type Fixing struct {
	Anonymise bool
	// Shown is the most places that are kept of each change. Zero is all.
	Shown int
	// InPlace has each file replaced. Output, if set, is given the one file instead, changed or not.
	InPlace bool
	Output  func(content []byte) error
}

// Fixed is what has become of one stored file.
type Fixed struct {
	Path string
	// Outcomes has one for each exchange file in it, without the text.
	Outcomes []fix.Outcome
	// Refusals say why it, or a file in it, is left as it is.
	Refusals []error
	// Unwritten says why the result is not on the disk.
	Unwritten error
}

// copiesWhileFixing counts the file as it was, as it is, and as it is being spliced.
const copiesWhileFixing = 3

// Fix mends each entry.
func (b *Batch) Fix(ctx context.Context, entries []discover.Entry, fixing Fixing) ([]Fixed, error) {
	done := spread(ctx, b, entries, copiesWhileFixing, func(ctx context.Context, entry discover.Entry, jobs int, step *step) Fixed {
		f := fixer{Batch: b, Fixing: fixing, Fixed: Fixed{Path: Name(entry.Path)}, jobs: jobs, step: step}
		if err := f.fixEntry(ctx, entry); err != nil {
			f.fail(entry.Path, err)
		}
		return f.Fixed
	})
	return done, ctx.Err()
}

// A fixer mends one stored file.
type fixer struct {
	*Batch
	Fixing
	Fixed
	jobs int
	step *step
	// incomplete says that some exchange file is not as the user asked for it.
	incomplete bool
}

func (f *fixer) fail(path string, err error) {
	f.Outcomes, f.incomplete = append(f.Outcomes, fix.Outcome{Result: failed(path, output.Cause(err)).result}), true
}

func (f *fixer) fixEntry(ctx context.Context, entry discover.Entry) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = ownFault(cause)
		}
	}()
	if entry.Err != nil {
		return entry.Err
	}
	if f.InPlace && (entry.Path == discover.Stdin || output.IsStream(entry.Path)) {
		return errors.New("--in-place can replace only an ordinary file; use --output")
	}
	asRead, _ := os.Stat(entry.Path) // Reading fails too, with the same cause.
	stored, err := f.read(ctx, entry.Path)
	if err != nil {
		return err
	}
	var replacements []source.Replacement
	for input := range f.Inputs.among(ctx, entry.Path, source.EachIn(ctx, stored, f.Inputs.limits())) {
		if !f.isChecked(input) {
			continue
		}
		if text := f.fixInput(ctx, input); text != nil {
			replacements = append(replacements, source.Replacement{Route: input.entry.Route(), Content: text})
		}
	}
	f.Unwritten = f.write(ctx, stored, replacements, asRead)
	return nil
}

func (f *fixer) read(ctx context.Context, path string) ([]byte, error) {
	r, err := f.Inputs.open(path)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return source.ReadStored(ctx, r, f.Inputs.limits())
}

// fixInput returns the mended text of one exchange file, or nil.
func (f *fixer) fixInput(ctx context.Context, input Input) []byte {
	load := func(entry source.Entry) (*model.File, error) {
		return f.Inputs.load(ctx, input.Path, f.step.read, func(ctx context.Context, o source.Options) (*part21.File, error) {
			// A fault that is only counted cannot be mended.
			o.Limits.SyntaxFindings = math.MaxInt64
			return entry.Parse(ctx, o)
		})
	}
	var file *model.File
	err := input.err
	if err == nil {
		file, err = load(input.entry)
	}
	if err != nil {
		f.fail(input.Path, err)
		return nil
	}
	settings := f.settingsToCheck(input.Path, f.jobs)
	outcome, err := fix.Mend(ctx, file, fix.Job{
		Load: func(text []byte) (*model.File, error) { return load(input.entry.With(text)) },
		Check: func(file *model.File) finding.Result {
			result, _ := f.Checker.Check(ctx, (*loader.Population)(file), settings) // The result holds the error too.
			return result
		},
		Runs: settings.Runs, Anonymise: f.Anonymise, Shown: f.Shown,
	})
	if err != nil {
		f.Refusals, f.incomplete = append(f.Refusals, fmt.Errorf("will not change %s: %w", Name(input.Path), err)), true
	}
	text := outcome.Text
	outcome.Text = nil
	f.Outcomes = append(f.Outcomes, outcome)
	return text
}

func (f *fixer) write(ctx context.Context, stored []byte, replacements []source.Replacement, asRead fs.FileInfo) error {
	switch {
	case f.Output == nil && (!f.InPlace || replacements == nil), f.incomplete && replacements == nil:
		return nil
	case f.incomplete && f.Anonymise:
		return fmt.Errorf("will not write %s, since the names could not be removed from all the files in it", f.Path)
	}
	content, err := source.Repack(stored, replacements)
	if err != nil {
		return fmt.Errorf("cannot pack %s again: %w", f.Path, err)
	}
	if f.Output != nil {
		return f.Output(content)
	}
	return output.WriteFile(ctx, f.Path, func(w io.Writer) error {
		if _, err := w.Write(content); err != nil {
			return err
		}
		// Mending a large file takes long enough for an export to finish in the meantime.
		if now, err := os.Stat(f.Path); err != nil || !os.SameFile(now, asRead) || now.Size() != asRead.Size() || !now.ModTime().Equal(asRead.ModTime()) {
			return errors.New("another program has changed it since it was read")
		}
		return nil
	})
}
