package batch

import (
	"context"
	"io"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/steplint/steplint/internal/loader/charset"
	"github.com/steplint/steplint/internal/loader/limit"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/source"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/run/config"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/finder"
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

// Load reads a file, or standard input. Of a zip archive it reads the root.
func (in *Inputs) Load(ctx context.Context, path string) (*model.File, error) {
	r, err := in.open(path)
	if err != nil {
		return nil, err
	}
	defer r.Close()
	return in.load(ctx, path, nil, func(ctx context.Context, o source.Options) (*part21.File, error) { return source.Read(ctx, path, r, o) })
}

// Input is one exchange file, which may be one of several in an archive.
type Input struct {
	// Path is that of the archive, followed by the path inside it.
	Path string
	// Rootless marks what stands for an archive that has no root, before its files.
	Rootless bool
	// Load takes a function that is told how many bytes have been parsed, or nil.
	Load func(progress func(done, total int64)) (*model.File, error)

	// entry is good unless there is an error.
	entry source.Entry
	err   error
}

// Each yields the file at a path, and the further STEP files in it if it is a zip archive, less those that are excluded.
func (in *Inputs) Each(ctx context.Context, path string) iter.Seq[Input] {
	return func(yield func(Input) bool) {
		r, err := in.open(path)
		if err != nil {
			yield(Input{Path: path, Load: func(func(_, _ int64)) (*model.File, error) { return nil, err }})
			return
		}
		defer r.Close()
		in.among(ctx, path, source.Each(ctx, r, in.limits()))(yield)
	}
}

// among yields the entries of the file at a path, less those that are excluded.
func (in *Inputs) among(ctx context.Context, path string, entries iter.Seq2[source.Entry, error]) iter.Seq[Input] {
	return func(yield func(Input) bool) {
		for entry, err := range entries {
			input := Input{Path: path, Rootless: entry.Rootless, entry: entry, err: err}
			if entry.Name != "" {
				if input.Path = filepath.Join(Name(path), entry.Name); in.config.Excludes(input.Path) {
					continue
				}
			}
			input.Load = func(progress func(done, total int64)) (*model.File, error) {
				if err != nil {
					return nil, err
				}
				return in.load(ctx, input.Path, progress, entry.Parse)
			}
			if !yield(input) {
				return
			}
		}
	}
}

func (in *Inputs) open(path string) (io.ReadCloser, error) {
	if path != discover.Stdin {
		return os.Open(path)
	}
	if file, ok := in.stdin.(*os.File); ok {
		return keptOpen{file}, nil
	}
	return io.NopCloser(in.stdin), nil
}

// keptOpen still tells its size, which io.NopCloser would hide.
type keptOpen struct{ *os.File }

func (keptOpen) Close() error { return nil }

func (in *Inputs) limits() limit.Limits { return limit.Limits(in.config.Limits.Loading()) }

// load parses a file with the settings for its path, and puts it under its schemas.
func (in *Inputs) load(
	ctx context.Context, path string, progress func(done, total int64), parse func(context.Context, source.Options) (*part21.File, error),
) (*model.File, error) {
	settings := in.config.For(path)
	parsed, err := parse(ctx, source.Options{Encoding: charset.Encoding(settings.Encoding), Limits: in.limits(), Progress: progress})
	if err != nil {
		return nil, err
	}
	return model.Open(ctx, Name(path), parsed, (*finder.Finder)(in.finders[key(settings.Schemas)]))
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

// Tree returns the folder that bounds a file's external references: the
// outermost of the working folder and the folders named that holds the file.
func Tree(path string, folders []string) string {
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
