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

	"github.com/open-policy-agent/opa/v1/ast"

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

// House is the user's files.
type House struct {
	Sources, Tests []*program.Source
	// Data is nil where there is no data file.
	Data ast.Object
}

// ReadHouse reads and parses the Rego files and the data files in some folders.
func ReadHouse(dirs []string) (house House, _ error) {
	files, err := policyFiles(dirs)
	if err != nil {
		return house, err
	}
	var failures []error
	var foreign []*program.Source
	for _, f := range files {
		if f.isData() {
			failures = append(failures, house.addData(f))
			continue
		}
		switch s, err := readSource(f.path); {
		case err != nil:
			failures = append(failures, err)
		case holdsTests(s):
			house.Tests = append(house.Tests, s)
		case !isOurs(s) || s.Package == s.Family() && !onlyDescribes(s):
			foreign = append(foreign, s)
		default:
			house.Sources = append(house.Sources, s)
		}
	}
	if err := errors.Join(failures...); err != nil {
		return house, err
	}
	return house, house.addConftest(foreign)
}

func isOurs(s *program.Source) bool { return s.Family() == "custom" || s.Family() == "lib" }

// readSource lets a policy for Conftest have the syntax from before OPA 1.0, as many still do.
func readSource(path string) (*program.Source, error) {
	text, err := textfile.Read(path)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, output.Cause(err))
	}
	s, err := program.ParseSource(filepath.ToSlash(path), string(text))
	if err != nil {
		if s, _ = program.ParseOldSource(filepath.ToSlash(path), string(text)); s == nil || s.Family() == "custom" {
			return nil, err
		}
	}
	s.House = true
	return s, nil
}

// policyFile is a Rego file or a data file.
type policyFile struct {
	path string
	// within holds the folders that lead to it from the one that the user named.
	within []string
}

func (f policyFile) isData() bool {
	return slices.Contains([]string{"data.json", "data.yaml", "data.yml"}, filepath.Base(f.path))
}

// policyFiles lists each file once, however many of the folders hold it.
func policyFiles(dirs []string) (files []policyFile, _ error) {
	var seen []fs.FileInfo
	for _, dir := range dirs {
		found, err := policyFilesIn(dir)
		if err != nil {
			return nil, fmt.Errorf("policies in %s: %w", dir, output.Cause(err))
		}
		for _, f := range found {
			info, err := os.Stat(f.path)
			if err != nil {
				return nil, fmt.Errorf("%s: %w", f.path, output.Cause(err))
			}
			if info.Mode().IsRegular() && !slices.ContainsFunc(seen, func(other fs.FileInfo) bool { return os.SameFile(info, other) }) {
				files, seen = append(files, f), append(seen, info)
			}
		}
	}
	return files, nil
}

// policyFilesIn passes over hidden files, which editors leave beside those they edit.
func policyFilesIn(dir string) (files []policyFile, err error) {
	if info, err := os.Stat(dir); err != nil || !info.IsDir() {
		return []policyFile{{path: dir}}, err
	}
	err = fs.WalkDir(os.DirFS(dir), ".", func(name string, entry fs.DirEntry, err error) error {
		steps := strings.Split(name, "/")
		f := policyFile{filepath.Join(dir, name), steps[:len(steps)-1]}
		switch hidden := name != "." && strings.HasPrefix(path.Base(name), "."); {
		case err != nil:
			return err
		case hidden && entry.IsDir():
			return fs.SkipDir
		case !hidden && !entry.IsDir() && (strings.EqualFold(path.Ext(name), ".rego") || f.isData()):
			files = append(files, f)
		}
		return nil
	})
	if err == nil && files == nil {
		err = errors.New("there is no .rego file")
	}
	return files, err
}
