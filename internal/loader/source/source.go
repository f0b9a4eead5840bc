// Package source gets the bytes of an exchange file from a path or a stream,
// unpacks them if they are packed, and has them parsed.
package source

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/spread"
)

// Options adjust how a file is read. The zero value gives the defaults.
type Options = part21.Options

// Open reads the file at path.
func Open(ctx context.Context, path string, options Options) (*part21.File, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return Read(ctx, path, file, options)
}

// Read reads a file from a stream. Its name plays no part: content alone tells what it is.
// Of a zip archive it reads only the root: see Each.
func Read(ctx context.Context, _ string, r io.Reader, options Options) (*part21.File, error) {
	content, err := ReadStored(ctx, r, options.Limits)
	u := newUnpacker(content, options.Limits)
	if err == nil {
		content, err = u.unpack(ctx, content)
	}
	if err != nil {
		return nil, err
	}
	if u.archive != nil {
		u.unopened = len(u.others)
	}
	return Entry{content: content, unpacker: u}.Parse(ctx, options)
}

// ReadStored reads a stream to its end, and unpacks nothing.
func ReadStored(ctx context.Context, r io.Reader, limits limit.Limits) ([]byte, error) {
	return readAll(ctx, r, limits.WithDefaults().FileSize)
}

// readAll reads a regular file into a buffer of its size, and any other stream to its end.
func readAll(ctx context.Context, r io.Reader, most int64) ([]byte, error) {
	tooLarge := limit.Exceeded(limit.FileSizeFlag, "the file is larger than %s", limit.Size(most))
	size := regularSize(r)
	if size > most {
		return nil, tooLarge
	}
	var start []byte
	if file, ok := r.(*os.File); ok && size > 2*readStep {
		var err error
		if start, err = readInParallel(ctx, file, size); err != nil {
			return nil, err
		}
	}
	r = &watched{Reader: r, read: int64(len(start)), check: func(read int64) error {
		if read > most {
			return tooLarge
		}
		return ctx.Err()
	}}
	if size == 0 {
		return readStream(ctx, r)
	}
	if start == nil {
		start = newBuffer(size)
	}
	content, ended, err := fill(r, start)
	if ended {
		return content, err
	}
	rest, err := io.ReadAll(r) // The file is still being written.
	return append(content, rest...), err
}

// readStream gives up when ctx ends, even on a pipe or a terminal that sends nothing.
func readStream(ctx context.Context, r io.Reader) ([]byte, error) {
	var content []byte
	ended := make(chan error, 1)
	go func() {
		var err error
		content, err = io.ReadAll(r)
		ended <- err
	}()
	select {
	case err := <-ended:
		return content, err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}

func regularSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// newBuffer has room for size bytes, and for one more, by which to see the end.
func newBuffer(size int64) []byte { return make([]byte, 0, size+1) }

// readInParallel reads what it can of a regular file, on all processors, and moves past that.
func readInParallel(ctx context.Context, file *os.File, size int64) ([]byte, error) {
	origin, err := file.Seek(0, io.SeekCurrent)
	if err != nil {
		return nil, err
	}
	content := newBuffer(size)[:size]
	blocks := slices.Collect(slices.Chunk(content, readStep))
	whole := make([]bool, len(blocks))
	spread.Over(len(blocks), func(_, i int) {
		if ctx.Err() == nil {
			// Whatever goes wrong here will do so again, and be reported, when the rest is read.
			n, _ := file.ReadAt(blocks[i], origin+int64(i)*readStep)
			whole[i] = n == len(blocks[i])
		}
	})
	if first := slices.Index(whole, false); first >= 0 {
		content = content[:first*readStep]
	}
	_, err = file.Seek(origin+int64(len(content)), io.SeekStart)
	return content, err
}

// fill reads until content is at its capacity, and reports whether the stream has ended.
func fill(r io.Reader, content []byte) (_ []byte, ended bool, err error) {
	for err == nil && len(content) < cap(content) {
		var n int
		n, err = r.Read(content[len(content):cap(content)])
		content = content[:len(content)+n]
	}
	if errors.Is(err, io.EOF) {
		return content, true, nil
	}
	return content, err != nil, err
}

// watched is a stream that fails as soon as check does, given the bytes read so far.
type watched struct {
	io.Reader
	check func(read int64) error
	read  int64
}

// readStep is the most bytes read between two checks.
const readStep = 4 << 20

func (w *watched) Read(buffer []byte) (int, error) {
	n, err := w.Reader.Read(buffer[:min(len(buffer), readStep)])
	w.read += int64(n)
	if failure := w.check(w.read); failure != nil {
		return n, failure
	}
	return n, err
}
