// Package finder chooses the schema that governs a file: among those that the
// user names, in the user's folders, among the installed ones, or else the core.
package finder

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/output"
)

// Core is the source, and the name in reports, of the embedded schema.
const Core = "core"

// Options say where schemas come from.
type Options struct {
	// Sources are EXPRESS files, catalogue names, folders, or Core.
	Sources []string
	// CacheDir holds the installed schemas, and has a default.
	CacheDir string
	// Mirror is an address to download from instead of the catalogue's.
	Mirror string
	// ShortNames is the path of a table of short entity names.
	ShortNames string
	// Require makes it an error to fall back on the core.
	Require bool
	// Download installs a published schema that a file needs.
	Download bool
	// Progress, if set, is a terminal on which to show downloads.
	Progress io.Writer
}

// Choice is a schema, and what is known of it.
type Choice struct {
	Schema *dictionary.Schema
	Report finding.Schema
	// Published is false for a schema that is private or has been edited.
	Published bool
	// ShortNames maps short entity names to full ones, all in lower case.
	ShortNames map[string]string
	// Elsewhere names another schema that has an entity, or returns "".
	Elsewhere func(entity string) string

	// needed is the catalogue's schema for a file that got the core, or nil.
	needed *catalogue.Entry
}

// Needed returns the catalogue name of the schema for a file that got the core.
func (c Choice) Needed() (string, error) {
	switch ids := identifiers(c.Report.Declared); {
	case c.needed != nil:
		return c.needed.Name, nil
	case len(ids) == 0:
		return "", errors.New("the file declares no schema; name one with --schema")
	default:
		return "", fmt.Errorf("%s is not in the catalogue; name its file or folder with --schema", upper(ids[0]))
	}
}

// Finder reads each schema once, when it is first needed. It is safe for concurrent use.
type Finder struct {
	options    Options
	cache      catalogue.Cache
	shortNames map[string]string
	onlyCore   bool
	// named holds the files and the catalogue entries among the sources.
	named   []*text
	folders []*folder

	texts    memo[string, *text]
	beside   memo[string, *folder]
	resolved memo[candidate, resolved]
	joined   memo[string, resolved]

	mutex sync.Mutex
	used  []*dictionary.Schema
}

// New returns a Finder, or an error where a source does not exist.
func New(options Options) (*Finder, error) {
	f := &Finder{options: options, cache: catalogue.OpenCache(options.CacheDir)}
	var err error
	if f.shortNames, err = readShortNames(options.ShortNames); err != nil {
		return nil, err
	}
	for _, source := range options.Sources {
		if source == Core {
			f.onlyCore = true
			continue
		}
		if info, err := os.Stat(source); err == nil && info.IsDir() {
			f.folders = append(f.folders, f.newFolder(source, true))
			continue
		}
		t, err := f.source(source)
		if err != nil {
			return nil, err
		}
		f.named = append(f.named, t)
	}
	if f.onlyCore && len(f.named)+len(f.folders) > 0 {
		return nil, errors.New("the schema 'core' means that no other is used, but others are named too")
	}
	return f, nil
}

// source returns the file at a path, or else the catalogue entry of that name.
func (f *Finder) source(source string) (*text, error) {
	info, err := os.Stat(source)
	switch {
	case err == nil && info.IsDir():
		return nil, fmt.Errorf("%s is a folder, not one schema", source)
	case err == nil:
		return f.file(source), nil
	case !errors.Is(err, fs.ErrNotExist) || filepath.Base(source) != source || filepath.Ext(source) != "":
		return nil, fmt.Errorf("cannot read the schema %s: %w", source, output.Cause(err))
	}
	entry, err := catalogue.Lookup(source)
	if err != nil {
		return nil, fmt.Errorf("there is no file or folder %s, and %w", source, err)
	}
	return f.installed(entry), nil
}

// Load returns one schema: Core, a file, a catalogue name, or the name of a
// schema in one of the folders.
func (f *Finder) Load(ctx context.Context, source string) (Choice, error) {
	if source == Core {
		return f.core(nil, nil), nil
	}
	c, err := f.candidate(source)
	if err != nil {
		return Choice{}, err
	}
	return f.use(ctx, c)
}

func (f *Finder) candidate(source string) (candidate, error) {
	if _, err := os.Stat(source); err != nil && filepath.Ext(source) == "" {
		found, err := f.inFolders(strings.ToLower(source))
		if err != nil {
			return candidate{}, err
		}
		if len(found) > 0 {
			return found[0], nil
		}
	}
	t, err := f.source(source)
	return candidate{text: t}, err
}

// Named returns the schemas of the files and catalogue names among the sources.
func (f *Finder) Named(ctx context.Context) ([]Choice, error) {
	choices := make([]Choice, len(f.named))
	for i, t := range f.named {
		var err error
		if choices[i], err = f.use(ctx, candidate{text: t}); err != nil {
			return nil, err
		}
	}
	return choices, nil
}

// AtHand returns what Load takes for each schema that is named, in a folder or
// installed, in that order. It parses none of them.
func (f *Finder) AtHand() ([]string, error) {
	texts, err := f.atHand()
	sources := make([]string, len(texts))
	for i, t := range texts {
		sources[i] = t.label
	}
	return sources, err
}

func (f *Finder) atHand() ([]*text, error) {
	texts := slices.Clone(f.named)
	for _, folder := range f.folders {
		more, err := folder.texts()
		if err != nil {
			return nil, err
		}
		texts = append(texts, more...)
	}
	for _, entry := range catalogue.All() {
		if !f.onlyCore && f.cache.Has(entry) {
			texts = append(texts, f.installed(entry))
		}
	}
	return distinct(texts), nil
}

// Used returns the schemas that have been chosen or loaded so far, in no fixed order.
func (f *Finder) Used() []*dictionary.Schema {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	return slices.Clone(f.used)
}

// choice hands a schema out.
func (f *Finder) choice(r resolved) Choice {
	f.mutex.Lock()
	defer f.mutex.Unlock()
	if !slices.Contains(f.used, r.schema) {
		f.used = append(f.used, r.schema)
	}
	return Choice{
		Schema: r.schema, Report: finding.Schema{Used: r.label}, Published: r.published, ShortNames: f.shortNames,
		Elsewhere: func(entity string) string { return f.elsewhere(r, entity) },
	}
}
