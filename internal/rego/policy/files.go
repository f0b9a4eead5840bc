// Package policy reads policies: it finds the Rego files, the built-in ones and
// the user's, and the rules that they define, with their METADATA and parameters.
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

	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/internal/text/textfile"
	"github.com/steplint/steplint/policies"
)

// holdsTests looks past the name, since a rule may well be about a pressure_test.
func holdsTests(s *program.Source) bool {
	return (strings.HasSuffix(s.Path, "_test.rego") || strings.HasSuffix(s.Package, "_test")) && len(ruleNames(s)) == 0
}

// BuiltIn returns the built-in files, without their tests. It takes each
// package from the file's path, to parse nothing.
var BuiltIn = sync.OnceValues(func() (sources []*program.Source, err error) {
	err = fs.WalkDir(policies.Files, ".", func(name string, _ fs.DirEntry, err error) error {
		if err != nil || path.Ext(name) != ".rego" || strings.HasSuffix(name, "_test.rego") {
			return err
		}
		text, err := policies.Files.ReadFile(name)
		s := program.NewSource("policies/"+name, string(textfile.Decode(text)), strings.ReplaceAll(strings.TrimSuffix(name, ".rego"), "/", "."))
		s.Trusted = true
		sources = append(sources, s)
		return err
	})
	return sources, err
})

// House reads and parses the Rego files in some folders.
func House(dirs []string) (sources, tests []*program.Source, err error) {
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
		case s.Family() != "custom" && s.Family() != "lib" || s.Package == s.Family() && !onlyDescribes(s):
			failures = append(failures, fmt.Errorf(
				"%s: package %s would never run: name it custom.NAME for a rule, or lib.NAME for shared code", path, s.Package))
		default:
			sources = append(sources, s)
		}
	}
	return sources, tests, errors.Join(failures...)
}

func readSource(path string) (*program.Source, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, output.Cause(err))
	}
	s, err := program.ParseSource(filepath.ToSlash(path), string(text))
	if err == nil {
		s.House = true
	}
	return s, err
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
