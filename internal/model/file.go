package model

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/binding"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
	"github.com/steplint/steplint/internal/model/pmi"
	"github.com/steplint/steplint/internal/schema/finder"
)

// File is an exchange file whose instances have their types. It is the inside
// of the public loader.Population, which converts to and from File.
type File struct {
	source *part21.File
	models []*Model
}

// Open puts a parsed file under its schemas. Reports will call it by path.
func Open(ctx context.Context, path string, source *part21.File, schemas *finder.Finder) (*File, error) {
	bindings, err := binding.Bind(ctx, source, schemas)
	if err != nil {
		return nil, err
	}
	f := &File{source: source}
	for _, b := range bindings {
		f.models = append(f.models, New(path, b))
	}
	return f, nil
}

// Path returns the name under which the file was loaded.
func (f *File) Path() string { return f.models[0].Path }

// Source returns the parsed text.
func (f *File) Source() *part21.File { return f.source }

// Models returns one model, or one for each schema that DATA sections name.
func (f *File) Models() []*Model { return f.models }

// Of returns the model in which an instance has its types.
func (f *File) Of(i part21.Instance) *Model {
	for _, m := range f.models {
		if i == part21.None || !m.Population.Shape(i).Foreign {
			return m
		}
	}
	return f.models[0]
}

// Parts returns the products of all the models, each with those that it is assembled from.
func (f *File) Parts() (parts []finding.Part) {
	for _, m := range f.models {
		first := len(parts)
		for _, part := range m.Products.Tree() {
			part.Children = slices.Clone(part.Children)
			for n := range part.Children {
				part.Children[n].Part += first
			}
			parts = append(parts, part)
		}
	}
	return parts
}

// PMI returns that of all the models.
func (f *File) PMI() *pmi.PMI {
	all := f.models[0].PMI()
	for _, m := range f.models[1:] {
		all = all.With(m.PMI())
	}
	return all
}

// Readable returns an error for a file that is no exchange structure at all.
func (f *File) Readable() error {
	if f.source.Unreadable {
		return fmt.Errorf("%s: %s", f.Path(), f.source.Faults[0].Message)
	}
	return nil
}

// DumpLines writes the documents of all instances as JSON Lines.
func (f *File) DumpLines(ctx context.Context, w io.Writer) error {
	parts := make([]document.Part, len(f.models))
	for n, m := range f.models {
		parts[n] = m.Part()
	}
	return document.Dump(ctx, w, f.Path(), parts, true)
}
