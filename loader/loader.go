// Package loader reads a STEP file (ISO 10303-21) into a typed, indexed
// population, and gives each instance as a JSON document.
//
// A malformed file loads: what is wrong with it becomes findings when it is
// checked. An error means that the file could not be read, was past a limit, or
// has no usable schema.
package loader

import (
	"context"
	"io"

	"github.com/steplint/steplint/internal/loader/charset"
	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/source"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/schema"
)

// Options adjust how a file is loaded. The zero value gives the defaults.
type Options struct {
	// Schemas chooses the file's schema. Share one between files, so that each
	// schema is read once. Nil stands for a Finder with the zero schema.Options.
	Schemas *schema.Finder
	// Encoding names the code page of raw 8-bit text, which is otherwise detected.
	Encoding string
	Limits   Limits
	// Progress, if set, is told now and then how many bytes have been parsed.
	Progress func(done, total int64)
}

// Limits bound what loading one file may cost. A zero field stands for its default.
type Limits struct {
	// FileSize is the most bytes in a file as it is stored.
	FileSize int64
	// UnpackedSize is the most bytes that a gzip or zip file may unpack to.
	UnpackedSize int64
	// UnpackRatio is the most unpacked bytes for each packed one.
	UnpackRatio int64
	// ArchiveEntries is the most entries in a zip archive.
	ArchiveEntries int64
	// Nesting is the most parentheses open at once in an instance.
	Nesting int64
	// SyntaxFindings is the most findings kept for each syntax rule. The rest are counted.
	SyntaxFindings int64
}

// Load reads the file at path, which may be packed with gzip or zip.
func Load(ctx context.Context, path string, options Options) (*Population, error) {
	return options.load(ctx, path, func(o source.Options) (*part21.File, error) { return source.Open(ctx, path, o) })
}

// Read is Load for a stream, which reports will call name.
func Read(ctx context.Context, name string, r io.Reader, options Options) (*Population, error) {
	return options.load(ctx, name, func(o source.Options) (*part21.File, error) { return source.Read(ctx, name, r, o) })
}

func (o Options) load(ctx context.Context, name string, parse func(source.Options) (*part21.File, error)) (*Population, error) {
	encoding, err := charset.Lookup(o.Encoding)
	if err != nil {
		return nil, err
	}
	if o.Schemas == nil {
		if o.Schemas, err = schema.NewFinder(schema.Options{}); err != nil {
			return nil, err
		}
	}
	file, err := parse(source.Options{Encoding: encoding, Limits: limit.Limits(o.Limits), Progress: o.Progress})
	if err != nil {
		return nil, err
	}
	bound, err := model.Open(ctx, name, file, (*finder.Finder)(o.Schemas))
	return (*Population)(bound), err
}
