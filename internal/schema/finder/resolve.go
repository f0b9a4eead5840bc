package finder

import (
	"context"
	"slices"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// candidate is a schema that might govern a file.
type candidate struct {
	text *text
	// name is one that the text declares, or empty for the one that governs there.
	name string
}

// resolved is a schema with all that it imports.
type resolved struct {
	schema    *dictionary.Schema
	label     string
	published bool
	// entry is the long form that the schema is, or nil.
	entry *catalogue.Entry
}

func (f *Finder) use(ctx context.Context, c candidate) (Choice, error) {
	r, err := f.resolve(ctx, c)
	if err != nil {
		return Choice{}, err
	}
	return f.choice(r), nil
}

func (f *Finder) resolve(ctx context.Context, c candidate) (resolved, error) {
	file, err := c.text.parse(ctx)
	if err != nil {
		return resolved{}, err
	}
	if c.name == "" {
		c.name = dictionary.Governing(file)
	}
	return f.resolved.get(c, func() (resolved, error) {
		own, _ := c.text.read(ctx)
		r, err := f.link(ctx, c.name, file, c.text)
		r.label, r.entry, r.published = c.text.label, own.entry, r.published && own.published
		return r, err
	})
}

// link resolves a schema that file declares, taking its imports from wherever they are.
func (f *Finder) link(ctx context.Context, name string, file *express.File, homes ...*text) (r resolved, err error) {
	r.published = true
	// near holds the texts in use that might declare more than they were sought for.
	near := slices.Concat(homes, f.named)
	r.schema, err = dictionary.Resolve(name, func(name string) (*express.File, error) {
		if file.Named(name) != nil {
			return file, nil
		}
		t, err := f.imported(ctx, name, near)
		if t == nil || err != nil {
			return nil, err
		}
		imported, err := t.parse(ctx)
		if err != nil {
			return nil, err
		}
		if len(imported.Schemas) > 1 && !slices.Contains(near, t) {
			near = append(near, t)
		}
		r.published = r.published && imported.Published
		return imported, nil
	})
	return r, err
}

// imported returns the text that declares an imported schema, or nil. The first
// of near is the importer's own.
func (f *Finder) imported(ctx context.Context, name string, near []*text) (*text, error) {
	for _, t := range near {
		if ok, err := t.declares(ctx, name); ok || err != nil {
			return t, err
		}
	}
	folders := f.folders
	if near[0].installed == nil {
		folders = append(slices.Clip(folders), f.around(near[0]))
	}
	for _, folder := range folders {
		texts, err := folder.lookup(name)
		if err != nil {
			return nil, err
		}
		if len(texts) > 0 {
			return newest(ctx, texts)
		}
	}
	for _, entry := range slices.Backward(catalogue.All()) {
		if entry.Schema == name && f.cache.Has(entry) {
			return f.installed(entry), nil
		}
	}
	return nil, nil
}

// newest returns the latest published edition among texts, or else the first of them.
func newest(ctx context.Context, texts []*text) (*text, error) {
	best, latest := texts[0], -1
	if len(texts) == 1 {
		return best, nil
	}
	for _, t := range texts {
		entry, err := t.presumedEntry(ctx)
		if err != nil {
			return nil, err
		}
		if age := slices.Index(catalogue.All(), entry); age > latest {
			best, latest = t, age
		}
	}
	return best, nil
}
