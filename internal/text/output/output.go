// Package output writes files so that a failure or an interrupt leaves what was
// there before, and never half of something new.
package output

import (
	"bufio"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/natefinch/atomic"
)

// WriteFile replaces the file at path with what write produces. A stream cannot
// be replaced, so it is added to.
func WriteFile(ctx context.Context, path string, write func(io.Writer) error) error {
	var err error
	switch stream := standardStream(path); {
	case stream != nil:
		if err = Write(ctx, stream, write); IsClosedPipe(err) {
			err = nil // A reader that has seen enough changes no verdict.
		}
	case IsStream(path):
		err = writeTo(ctx, path, os.O_WRONLY|os.O_APPEND, 0, write)
	default:
		err = replace(ctx, path, write)
	}
	if err != nil {
		return fmt.Errorf("cannot write %s: %w", path, Cause(err))
	}
	return nil
}

// Content returns what WriteFile and Write take to write some bytes.
func Content(content []byte) func(io.Writer) error {
	return func(w io.Writer) error {
		_, err := w.Write(content)
		return err
	}
}

func replace(ctx context.Context, path string, write func(io.Writer) error) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	if err := checkWritable(path); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	draft := filepath.Join(filepath.Dir(path), ".steplint-"+rand.Text()+".tmp")
	drafts.Store(draft, nil)
	defer drafts.Delete(draft)
	defer os.Remove(draft)
	// The draft of a private file must not be open to others while it is written.
	old, _ := os.Stat(path)
	mode := fs.FileMode(0o666)
	if old != nil {
		mode = 0o600
	}
	if err := writeTo(ctx, draft, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode, write); err != nil {
		return err
	}
	if old != nil {
		keepOwner(draft, old)
		if err := os.Chmod(draft, old.Mode().Perm()); err != nil {
			return err
		}
	}
	return atomic.ReplaceFile(draft, path)
}

// checkWritable refuses a read-only file, which a rename would replace all the same.
func checkWritable(path string) error {
	info, err := os.Stat(path)
	if err != nil {
		return nil //nolint:nilerr // There is nothing to protect.
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		file.Close()
	}
	if info.Mode().Perm()&0o222 == 0 || errors.Is(err, fs.ErrPermission) {
		return errors.New("it is read-only")
	}
	return nil
}

// drafts holds the paths of the files that are being written.
var drafts sync.Map

// DiscardDrafts removes the unfinished files, for a process that ends without waiting for their writers.
func DiscardDrafts() {
	for draft := range drafts.Range {
		_ = os.Remove(draft.(string)) // Nobody is left to tell.
	}
}

func writeTo(ctx context.Context, path string, flags int, mode fs.FileMode, write func(io.Writer) error) error {
	file, err := os.OpenFile(path, flags, mode)
	if err != nil {
		return err
	}
	err = Write(ctx, file, write)
	if err == nil && flags&os.O_CREATE != 0 {
		err = file.Sync()
	}
	if closeErr := file.Close(); err == nil {
		err = closeErr
	}
	return err
}

// Write sends what write produces to w through a buffer, until ctx ends.
func Write(ctx context.Context, w io.Writer, write func(io.Writer) error) error {
	buffer := bufio.NewWriterSize(interruptible{ctx, w}, 64<<10)
	if err := write(buffer); err != nil {
		return err
	}
	return buffer.Flush()
}

type interruptible struct {
	ctx context.Context
	w   io.Writer
}

func (i interruptible) Write(p []byte) (int, error) {
	if err := i.ctx.Err(); err != nil {
		return 0, err
	}
	return i.w.Write(p)
}

// Cause strips the operation and the path from a file system's error, for a
// message that names the path itself.
func Cause(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	return err
}
