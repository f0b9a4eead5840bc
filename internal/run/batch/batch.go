// Package batch checks many files: in parallel under a memory budget, each with
// the settings for its path, and none kept from its report by another.
package batch

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"
	"golang.org/x/sync/semaphore"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/external"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/loader"
)

// DefaultMemory is the budget for the files being checked at one time.
const DefaultMemory = 4 << 30

// Batch is one run of `check`.
type Batch struct {
	Inputs  *Inputs
	Checker *checks.Checker
	// Drawn adds to the results what the HTML report draws.
	Drawn bool
	// Paths are those that the user named, and Search the way that folders were searched.
	Paths  []string
	Search discover.Options
	// Jobs bounds the goroutines at work. Zero is one for each CPU.
	Jobs int
	// Memory bounds what the files in hand are expected to take together. A file
	// that needs more than all of it is checked alone.
	Memory int64
	// Follow adds the local files that the checked ones refer to.
	Follow bool
	// Collection is nil where the run has only some of the files that the rules across files should compare.
	Collection *checks.Collection
	// Progress, if set, is a terminal on which a long run shows a bar.
	Progress io.Writer
}

// Settings returns those for a file.
func (b *Batch) Settings(path string) checks.Settings {
	settings := b.Inputs.config.For(path).Checks()
	settings.MaxFindings, settings.Context = int(b.Inputs.config.Limits.Findings), b.Drawn
	settings.MaxWork, settings.Collection = int(b.Inputs.config.Limits.Work), b.Collection
	return settings
}

// Run returns a result for each entry, or for each file in it, in order, and then for each file that was followed.
func (b *Batch) Run(ctx context.Context, entries []discover.Entry) ([]finding.Result, error) {
	var results []finding.Result
	for wave := entries; len(wave) > 0; {
		var referenced []string
		for _, done := range slices.Concat(spread(ctx, b, wave, 1, b.checkEntry)...) {
			results, referenced = append(results, done.result), append(referenced, done.referenced...)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		wave = discover.Beyond(entries, referenced, b.Search)
		entries = slices.Concat(entries, wave)
	}
	return results, nil
}

type checked struct {
	result     finding.Result
	referenced []string
}

// spread does some work on each entry, in parallel. The work holds so many copies of a file at once.
func spread[T any](ctx context.Context, b *Batch, entries []discover.Entry, copies int64, work func(context.Context, discover.Entry, int, *step) T) []T {
	memory := cmp.Or(b.Memory, DefaultMemory)
	budget := semaphore.NewWeighted(memory)
	jobs := cmp.Or(b.Jobs, runtime.GOMAXPROCS(0))
	bar := newProgress(b.Progress, entries)
	defer bar.close()

	done := make([]T, len(entries))
	var workers errgroup.Group
	workers.SetLimit(jobs)
	for i, entry := range entries {
		need := min(copies*footprint(entry), memory)
		if budget.Acquire(ctx, need) != nil {
			break
		}
		workers.Go(func() error {
			defer budget.Release(need)
			step := bar.start(entry)
			defer step.finish()
			done[i] = work(ctx, entry, jobs, step)
			return nil
		})
	}
	_ = workers.Wait() // A file's failure is in its result.
	return done
}

func failed(path string, err error) checked {
	return checked{result: finding.Result{Path: Name(path), Failure: err.Error()}}
}

func (b *Batch) checkEntry(ctx context.Context, entry discover.Entry, jobs int, step *step) (done []checked) {
	defer func() {
		if cause := recover(); cause != nil {
			done = append(done, failed(entry.Path, ownFault(cause)))
		}
	}()
	if entry.Err != nil {
		return []checked{failed(entry.Path, entry.Err)}
	}
	for input := range b.Inputs.Each(ctx, entry.Path) {
		if b.isChecked(input) {
			done = append(done, b.check(ctx, input, jobs, step))
		}
	}
	return done
}

// isChecked knows that only an archive that passes for one STEP file has to have a root.
func (b *Batch) isChecked(input Input) bool {
	return !input.Rootless || discover.HasStepExtension(input.Path) && b.Settings(input.Path).Profile == checks.Strict
}

// settingsToCheck adds to a file's settings what depends on the run.
func (b *Batch) settingsToCheck(path string, jobs int) checks.Settings {
	settings := b.Settings(path)
	settings.Jobs, settings.Root = jobs, Tree(path, b.Paths)
	return settings
}

func ownFault(cause any) error {
	return fmt.Errorf("a fault in steplint itself, which is worth reporting: %v", cause)
}

func (b *Batch) check(ctx context.Context, input Input, jobs int, step *step) (done checked) {
	defer func() {
		if cause := recover(); cause != nil {
			done = failed(input.Path, ownFault(cause))
		}
	}()
	file, err := input.Load(step.read)
	if err != nil {
		return failed(input.Path, output.Cause(err))
	}
	settings := b.settingsToCheck(input.Path, jobs)
	done.result, _ = b.Checker.Check(ctx, (*loader.Population)(file), settings) // The result holds the error too.
	if b.Follow {
		done.referenced = referenced(file, settings.Root)
	}
	return done
}

func referenced(file *model.File, root string) (paths []string) {
	for _, m := range file.Models() {
		paths = append(paths, external.References(m.Population, root, file.Path())...)
	}
	return paths
}
