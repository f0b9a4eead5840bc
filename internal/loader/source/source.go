// Package source gets the bytes of an exchange file from a path or a stream,
// unpacks them if they are packed, and has them parsed.
package source

import (
	"context"
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/table"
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
func Read(ctx context.Context, _ string, r io.Reader, options Options) (*part21.File, error) {
	limits := options.Limits.WithDefaults()
	content, err := readAll(ctx, r, limits.FileSize)
	if err != nil {
		return nil, err
	}
	u := unpacker{limits: limits, stored: int64(len(content))}
	if content, err = u.unpack(ctx, content); err != nil {
		return nil, err
	}
	file, err := part21.Parse(ctx, content, options)
	if err != nil {
		return nil, err
	}
	u.annotate(file)
	return file, nil
}

// readAll reads a regular file into a buffer of its size, and any other stream to its end.
func readAll(ctx context.Context, r io.Reader, most int64) ([]byte, error) {
	tooLarge := limit.Exceeded(limit.FileSizeFlag, "the file is larger than %s", limit.Size(most))
	size := regularSize(r)
	if size > most {
		return nil, tooLarge
	}
	r = &watched{Reader: r, check: func(read int64) error {
		if read > most {
			return tooLarge
		}
		return ctx.Err()
	}}
	if size == 0 {
		content, err := io.ReadAll(r)
		table.Reclaim(len(content)) // The pieces in which it was read.
		return content, err
	}
	content, ended, err := fill(r, size)
	if ended {
		return content, err
	}
	rest, err := io.ReadAll(r) // The file is still being written.
	return append(content, rest...), err
}

func regularSize(r io.Reader) int64 {
	if file, ok := r.(fs.File); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return info.Size()
		}
	}
	return 0
}

// fill reads what should be size bytes, and reports whether the stream has ended.
func fill(r io.Reader, size int64) (content []byte, ended bool, err error) {
	content = table.Make[byte](int(size) + 1)[:0]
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
