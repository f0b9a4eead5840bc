package finder

import (
	"context"
	"os"
	"path/filepath"
	"unsafe"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/textfile"
)

// text is one EXPRESS file, which is read and parsed only as far as it is needed.
type text struct {
	// label is its name in reports: a path or a catalogue name.
	label string
	// installed is the entry of a text in the cache, and nil for a user's file.
	installed *catalogue.Entry
	fetch     func(context.Context) ([]byte, error)

	content once[content]
	syntax  once[*express.File]
}

type content struct {
	source    string
	published bool
	// entry is the long form that the text is, or nil.
	entry *catalogue.Entry
	// verbatim marks the very bytes of that long form, which are known to parse.
	verbatim bool
}

func (f *Finder) file(path string) *text {
	path = filepath.Clean(path)
	return f.texts.intern("file "+path, func() *text {
		return &text{label: filepath.ToSlash(path), fetch: func(context.Context) ([]byte, error) {
			return express.ReadFile(path, express.MaxSize+1)
		}}
	})
}

func (f *Finder) installed(entry *catalogue.Entry) *text {
	return f.texts.intern("entry "+entry.Name, func() *text {
		return &text{label: entry.Name, installed: entry, fetch: func(ctx context.Context) ([]byte, error) {
			raw, err := f.cache.Read(entry)
			if err == nil || !f.options.Download {
				return raw, err
			}
			downloader := catalogue.Downloader{Mirror: f.options.Mirror, Progress: f.options.Progress}
			if err := downloader.Install(ctx, f.cache, entry); err != nil {
				return nil, err
			}
			return f.cache.Read(entry)
		}}
	})
}

func (t *text) read(ctx context.Context) (content, error) {
	return t.content.get(func() (content, error) {
		raw, err := t.fetch(ctx)
		c := content{entry: t.installed, published: true}
		if c.entry == nil {
			c.entry = catalogue.OfContent(raw)
		}
		raw = textfile.Decode(raw)
		// Nothing else holds these megabytes, so they need no copy.
		c.source = unsafe.String(unsafe.SliceData(raw), len(raw))
		if c.verbatim = c.entry != nil; !c.verbatim {
			c.entry, c.published = catalogue.Identify(c.source)
		}
		return c, err
	})
}

func (t *text) parse(ctx context.Context) (*express.File, error) {
	return t.syntax.get(func() (*express.File, error) {
		c, err := t.read(ctx)
		if err != nil {
			return nil, err
		}
		parse := express.Parse
		if c.verbatim {
			parse = express.ParseSound
		}
		file, err := parse(t.label, c.source)
		if err == nil {
			file.Published = c.published
		}
		return file, err
	})
}

// declares reports whether the text holds a schema of that name.
func (t *text) declares(ctx context.Context, name string) (bool, error) {
	if t.installed != nil {
		return t.installed.Schema == name, nil
	}
	file, err := t.parse(ctx)
	return err == nil && file.Named(name) != nil, err
}

// presumedEntry returns the long form that the text seems to be, or nil. A file
// of the published size is taken at its word, which spares reading every edition.
func (t *text) presumedEntry(ctx context.Context) (*catalogue.Entry, error) {
	if t.installed != nil {
		return t.installed, nil
	}
	if info, err := os.Stat(t.label); err == nil && catalogue.OfSize(info.Size()) != nil {
		return catalogue.OfSize(info.Size()), nil
	}
	c, err := t.read(ctx)
	return c.entry, err
}

func (t *text) presumedPublished(ctx context.Context) (bool, error) {
	if entry, err := t.presumedEntry(ctx); entry != nil || err != nil {
		return err == nil, err
	}
	c, err := t.read(ctx)
	return c.published, err
}
