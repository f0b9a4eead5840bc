package baseline

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"time"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/output"
)

// Update records results in the baseline that is stored at path. Other runs may do the
// same at the same time, so it takes a lock and reads the baseline again before it writes.
func (b *Baseline) Update(ctx context.Context, path string, results []finding.Result) error {
	if !output.IsStream(path) {
		unlock, err := lock(ctx, path)
		if err != nil {
			return err
		}
		defer unlock()
		if stored, err := Read(path); err == nil {
			b.files = stored.files
		} else if !errors.Is(err, fs.ErrNotExist) {
			return err
		}
	}
	b.Record(results)
	return output.WriteFile(ctx, path, b.Write)
}

// A lock is held for one read and one write, so an older one was left by a run that was killed.
const (
	staleAfter = time.Minute
	retryAfter = 10 * time.Millisecond
)

// lock creates a file beside the baseline. Unlike a lock of the system, that works on every system and on shared drives.
func lock(ctx context.Context, path string) (unlock func(), err error) {
	name := resolve(path) + ".lock"
	if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
		return nil, fmt.Errorf("cannot write %s: %w", path, output.Cause(err))
	}
	for {
		file, err := os.OpenFile(name, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o666)
		if err == nil {
			return func() { _ = os.Remove(name) }, file.Close()
		}
		if !errors.Is(err, fs.ErrExist) {
			return nil, fmt.Errorf("cannot write %s: %w", path, output.Cause(err))
		}
		if info, err := os.Lstat(name); err == nil && time.Since(info.ModTime()).Abs() > staleAfter {
			if err := os.Remove(name); err != nil && !errors.Is(err, fs.ErrNotExist) {
				return nil, fmt.Errorf("cannot write %s: cannot remove the old lock %s: %w", path, name, output.Cause(err))
			}
		}
		select {
		case <-ctx.Done():
			return nil, ctx.Err()
		case <-time.After(retryAfter):
		}
	}
}
