// Package source gets the bytes of an exchange file from a path or a stream,
// unpacks them if they are packed, and has them parsed.
package source

import (
	"context"
	"io"
	"os"

	"github.com/steplint/steplint/internal/loader/part21"
)

// Options adjust how a file is read. The zero value gives the defaults.
type Options = part21.Options

// Open reads the file at path.
func Open(ctx context.Context, path string, options Options) (*part21.File, error) {
	content, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return part21.Parse(ctx, content, options)
}

// Read reads a file from a stream.
func Read(ctx context.Context, _ string, r io.Reader, options Options) (*part21.File, error) {
	content, err := io.ReadAll(r)
	if err != nil {
		return nil, err
	}
	return part21.Parse(ctx, content, options)
}
