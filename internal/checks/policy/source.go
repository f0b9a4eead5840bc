package policy

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/textfile"
	"github.com/steplint/steplint/policies"
)

// source is one Rego file.
type source struct {
	path, text string
	// pkg is the package's path, such as "practice.missing_unit".
	pkg   string
	house bool
	// trusted marks a built-in file, which a test compiles with every check.
	trusted bool
	parse   func() (*ast.Module, error)
}

func newSource(path, text string) *source {
	return &source{path: path, text: text, parse: sync.OnceValues(func() (*ast.Module, error) {
		module, err := ast.ParseModuleWithOpts(path, text, ast.ParserOptions{Capabilities: capabilities()})
		return module, regoError(err)
	})}
}

// family returns the first name in the package's path.
func (s *source) family() string {
	family, _, _ := strings.Cut(s.pkg, ".")
	return family
}

// holdsTests looks past the name, since a rule may well be about a pressure_test.
func holdsTests(s *source) bool {
	return (strings.HasSuffix(s.path, "_test.rego") || strings.HasSuffix(s.pkg, "_test")) && ruleNames(s) == nil
}

// builtInSources takes each package from the file's path, to parse nothing.
var builtInSources = sync.OnceValues(func() (sources []*source, err error) {
	err = fs.WalkDir(policies.Files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".rego" || strings.HasSuffix(name, "_test.rego") {
			return err
		}
		text, err := policies.Files.ReadFile(name)
		s := newSource("policies/"+name, string(textfile.Decode(text)))
		s.pkg = strings.ReplaceAll(strings.TrimSuffix(name, ".rego"), "/", ".")
		s.trusted = true
		sources = append(sources, s)
		return err
	})
	return sources, err
})

// houseSources reads and parses the Rego files in some folders.
func houseSources(dirs []string) (sources, tests []*source, err error) {
	paths, err := regoFiles(dirs)
	if err != nil {
		return nil, nil, err
	}
	var failures []error
	for _, path := range paths {
		switch s, err := readSource(path); {
		case err != nil:
			failures = append(failures, err)
		case holdsTests(s):
			tests = append(tests, s)
		case s.family() != "custom" && s.family() != "lib" || s.pkg == s.family():
			failures = append(failures, fmt.Errorf(
				"%s: package %s would never run: name it custom.NAME for a rule, or lib.NAME for shared code", path, s.pkg))
		default:
			sources = append(sources, s)
		}
	}
	return sources, tests, errors.Join(failures...)
}

func readSource(path string) (*source, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, output.Cause(err))
	}
	s, err := parsedSource(filepath.ToSlash(path), text)
	if err == nil {
		s.house = true
	}
	return s, err
}

func parsedSource(path string, text []byte) (*source, error) {
	s := newSource(path, string(text))
	module, err := s.parse()
	if err != nil {
		return nil, err
	}
	s.pkg = strings.Join(constantPath(module.Package.Path[1:]), ".")
	return s, nil
}

// regoFiles lists each file once, however many of the folders hold it.
func regoFiles(dirs []string) ([]string, error) {
	var paths []string
	var seen []fs.FileInfo
	for _, dir := range dirs {
		found, err := regoFilesIn(dir)
		if err != nil {
			return nil, fmt.Errorf("policies in %s: %w", dir, output.Cause(err))
		}
		for _, path := range found {
			info, err := os.Stat(path)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", path, output.Cause(err))
			}
			if info.Mode().IsRegular() && !slices.ContainsFunc(seen, func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
				paths, seen = append(paths, path), append(seen, info)
			}
		}
	}
	return paths, nil
}

// regoFilesIn passes over hidden files, which editors leave beside those they edit.
func regoFilesIn(dir string) (paths []string, err error) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return []string{dir}, err
	}
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		switch hidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
		case err != nil:
			return err
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && strings.EqualFold(path.Ext(name), ".rego"):
			paths = append(paths, filepath.Join(dir, name))
		}
		return nil
	})
	if err == nil && paths == nil {
		err = errors.New("there is no .rego file")
	}
	return paths, err
}

// constantPath returns the strings that a reference starts with.
func constantPath(ref ast.Ref) []string {
	var names []string
	for _, term := range ref {
		name, ok := term.Value.(ast.String)
		if !ok {
			break
		}
		names = append(names, string(name))
	}
	return names
}
