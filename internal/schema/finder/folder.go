package finder

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/steplint/steplint/internal/schema/catalogue"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/textfile"
)

// folder finds schemas by name among a tree's files, with the least reading:
// first where ISO's module library would keep the name, then in the opening of
// each file, and last in the rest of those that might declare several schemas.
type folder struct {
	finder *Finder
	root   string
	texts  func() ([]*text, error)
	// first and later hold the texts that declare each name, by where they do.
	first, later func() (map[string][]*text, error)
}

func (f *Finder) newFolder(root string, deep bool) *folder {
	d := &folder{finder: f, root: root}
	d.texts = sync.OnceValues(func() ([]*text, error) {
		paths, err := express.Files(root, deep)
		if err == nil && len(paths) == 0 && deep {
			err = fmt.Errorf("the schema folder %s holds no .exp file", root)
		}
		texts := make([]*text, len(paths))
		for i, path := range paths {
			texts[i] = f.file(path)
		}
		return texts, err
	})
	d.first = sync.OnceValues(func() (map[string][]*text, error) { return d.index(firstName) })
	d.later = sync.OnceValues(func() (map[string][]*text, error) { return d.index(allNames) })
	return d
}

func isFile(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}

// lookup returns the texts that declare a schema, in the order of their paths.
func (d *folder) lookup(name string) ([]*text, error) {
	if path := d.libraryPath(name); isFile(path) {
		if names, _ := firstName(path); slices.Contains(names, name) {
			return []*text{d.finder.file(path)}, nil
		}
	}
	index, err := d.first()
	if err == nil && index[name] == nil {
		index, err = d.later()
	}
	return index[name], err
}

func (d *folder) libraryPath(name string) string {
	for _, model := range []string{"arm", "mim", "arm_lf", "mim_lf"} {
		if module, ok := strings.CutSuffix(name, "_"+model); ok {
			return filepath.Join(d.root, "modules", module, model+".exp")
		}
	}
	return filepath.Join(d.root, "resources", name, name+".exp")
}

func (d *folder) index(names func(path string) ([]string, error)) (map[string][]*text, error) {
	texts, err := d.texts()
	if err != nil {
		return nil, err
	}
	index := map[string][]*text{}
	for _, t := range texts {
		declared, err := names(t.label)
		if err != nil {
			return nil, err
		}
		for _, name := range declared {
			index[name] = append(index[name], t)
		}
	}
	return index, nil
}

// firstName returns the name of the schema that a file opens with, if it has one.
func firstName(path string) ([]string, error) {
	for limit := int64(4 << 10); ; limit *= 8 {
		raw, err := express.ReadFile(path, limit)
		for name := range express.SchemaNames(string(textfile.Decode(raw))) {
			return []string{name}, nil
		}
		if int64(len(raw)) < limit || limit > express.MaxSize/8 {
			return nil, err
		}
	}
}

func allNames(path string) ([]string, error) {
	if info, err := os.Stat(path); err == nil && catalogue.OfSize(info.Size()) != nil {
		return firstName(path)
	}
	raw, err := express.ReadFile(path, express.MaxSize)
	return slices.Collect(express.SchemaNames(string(textfile.Decode(raw)))), err
}

// inFolders returns the schemas of that name in the user's folders.
func (f *Finder) inFolders(name string) ([]candidate, error) {
	var found []candidate
	for _, folder := range f.folders {
		texts, err := folder.lookup(name)
		if err != nil {
			return nil, err
		}
		for _, t := range texts {
			found = append(found, candidate{t, name})
		}
	}
	return found, nil
}

// around returns the folder in which a file's imports are likely to be: the
// module library that it is part of, or else its own.
func (f *Finder) around(t *text) *folder {
	dir := filepath.Dir(t.label)
	section, _ := filepath.Abs(filepath.Join(dir, ".."))
	inLibrary := filepath.Base(section) == "modules" || filepath.Base(section) == "resources"
	if inLibrary {
		dir = filepath.Join(dir, "..", "..")
	}
	return f.beside.intern(fmt.Sprint(inLibrary, dir), func() *folder { return f.newFolder(dir, inLibrary) })
}
