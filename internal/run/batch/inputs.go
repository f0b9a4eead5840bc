package batch

import (
	"context"
	"io"
	"path/filepath"
	"strings"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/schema"
)

// Inputs loads files as a configuration says. It is safe for concurrent use.
type Inputs struct {
	config *config.Config
	stdin  io.Reader
	// finders holds one for each list of schemas that the configuration gives.
	finders map[string]*schema.Finder
}

// NewInputs returns an error where a schema that the configuration names does
// not exist. Of options it reads only those about downloads.
func NewInputs(c *config.Config, options schema.Options, stdin io.Reader) (*Inputs, error) {
	in := &Inputs{config: c, stdin: stdin, finders: map[string]*schema.Finder{}}
	options.ShortNames, options.Mirror, options.Require = c.ShortNames, c.SchemaMirror, c.RequireSchema
	for _, options.Sources = range c.SchemaLists() {
		found, err := schema.NewFinder(options)
		if err != nil {
			return nil, err
		}
		in.finders[key(options.Sources)] = found
	}
	return in, nil
}

func key(sources []string) string { return strings.Join(sources, "\x00") }

// Name returns what reports call the file at path.
func Name(path string) string {
	if path == discover.Stdin {
		return "<stdin>"
	}
	return path
}

// Load reads a file, or standard input.
func (in *Inputs) Load(ctx context.Context, path string, progress func(done, total int64)) (*model.File, error) {
	settings := in.config.For(path)
	options := loader.Options{
		Schemas: in.finders[key(settings.Schemas)], Encoding: string(settings.Encoding), Limits: in.config.Limits.Loading(), Progress: progress,
	}
	var population *loader.Population
	var err error
	if path == discover.Stdin {
		population, err = loader.Read(ctx, Name(path), in.stdin, options)
	} else {
		population, err = loader.Load(ctx, path, options)
	}
	return (*model.File)(population), err
}

// Used returns the schemas of the files loaded so far.
func (in *Inputs) Used() (schemas []*dictionary.Schema) {
	for _, found := range in.finders {
		schemas = append(schemas, (*finder.Finder)(found).Used()...)
	}
	return schemas
}

// Finder returns the one for the files that no override covers.
func (in *Inputs) Finder() *finder.Finder {
	return (*finder.Finder)(in.finders[key(in.config.SchemaLists()[0])])
}

// tree returns the folder that bounds a file's external references: the
// outermost of the working folder and the folders named that holds the file.
func tree(path string, folders []string) string {
	path, _ = filepath.Abs(path)
	best := filepath.Dir(path)
	for _, folder := range append([]string{"."}, folders...) {
		folder, _ = filepath.Abs(folder)
		if inside, err := filepath.Rel(folder, best); err == nil && filepath.IsLocal(inside) {
			best = folder
		}
	}
	return best
}
