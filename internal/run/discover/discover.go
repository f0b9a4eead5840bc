// Package discover turns the paths on a command line into the files to check.
package discover

import (
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/sniff"
	"github.com/steplint/steplint/internal/text/output"
)

// Stdin is the path that stands for standard input.
const Stdin = "-"

// Extensions are those of the files that a search of a folder finds, in any case.
var Extensions = []string{".stp", ".step", ".p21", ".210", ".stpz"}

// Entry is a file to check, or a path that leads to none.
type Entry struct {
	Path string
	Size int64
	// Err says why Path cannot be checked.
	Err error
}

// Options say what a search leaves out.
type Options struct {
	// Exclude picks files to leave out, even those that are named outright, as a hook names them.
	Exclude func(path string) bool
	// NoGitignore makes a search take the files that Git ignores too.
	NoGitignore bool
}

// Files returns what the paths lead to, in order and each file once, and how
// many files were excluded.
func Files(paths []string, options Options) (entries []Entry, excluded int) {
	s := search{Options: options, seen: map[string]bool{}}
	for _, path := range paths {
		s.argument(path)
	}
	return s.entries, s.excluded
}

type search struct {
	Options
	entries []Entry
	// seen holds the files and folders met so far, with symbolic links resolved.
	seen map[string]bool
	// found, excluded and ignored count the STEP files met, and what was left out.
	found, excluded, ignored int
}

func (s *search) argument(path string) {
	if path == Stdin {
		s.file(path, 0)
		return
	}
	info, err := os.Stat(path)
	switch {
	case err != nil:
		s.fail(path, err)
	case !info.IsDir():
		s.file(path, info.Size())
	default:
		found, ignored := s.found, s.ignored
		var ignores gitignores
		if !s.NoGitignore {
			ignores = inheritedIgnores(path)
		}
		s.folder(path, ignores)
		if s.found == found {
			s.fail(path, nothingFound(s.ignored > ignored))
		}
	}
}

func nothingFound(someIgnored bool) error {
	message := "no STEP file (" + strings.Join(Extensions, " ") + ") in this folder"
	if someIgnored {
		message += ", apart from what .gitignore hides; --no-gitignore searches that too"
	}
	return errors.New(message)
}

func (s *search) folder(dir string, ignores gitignores) {
	if !s.firstVisit(dir) {
		s.found++ // Whatever it holds has been dealt with.
		return
	}
	children, err := os.ReadDir(dir)
	if err != nil {
		s.fail(dir, err)
		return
	}
	if !s.NoGitignore {
		ignores = ignores.with(dir)
	}
	// Links go last, so that a file is reported under its own name where it can be.
	slices.SortStableFunc(children, func(a, b fs.DirEntry) int {
		return int(a.Type()&fs.ModeSymlink) - int(b.Type()&fs.ModeSymlink)
	})
	for _, child := range children {
		s.child(filepath.Join(dir, child.Name()), child, ignores)
	}
}

func (s *search) child(path string, entry fs.DirEntry, ignores gitignores) {
	isStep := HasStepExtension(path)
	if entry.Name() == ".git" || entry.Type().IsRegular() && !isStep {
		return
	}
	info, err := os.Stat(path)
	isDir := err == nil && info.IsDir()
	switch {
	case !isDir && !isStep:
	case ignores.hide(path, isDir):
		s.ignored++
	case err != nil:
		s.fail(path, err)
	case isDir:
		if !s.seen[identity(path)] {
			s.folder(path, ignores)
		}
	case info.Mode().IsRegular() && !isSidecar(path):
		s.file(path, info.Size())
	}
}

// HasStepExtension reports whether a search of a folder would take a file of that name.
func HasStepExtension(path string) bool {
	return slices.Contains(Extensions, strings.ToLower(filepath.Ext(path)))
}

// isSidecar knows the file, such as ._part.stp, in which macOS keeps the attributes of another on a foreign disk.
func isSidecar(path string) bool {
	if !strings.HasPrefix(filepath.Base(path), "._") {
		return false
	}
	file, err := os.Open(path)
	if err != nil {
		return false
	}
	defer file.Close()
	start, _ := io.ReadAll(io.LimitReader(file, int64(len(sniff.AppleDouble))))
	return string(start) == sniff.AppleDouble
}

func (s *search) file(path string, size int64) {
	s.found++
	switch {
	case s.excludes(path):
		s.excluded++
	case s.firstVisit(path):
		s.entries = append(s.entries, Entry{Path: path, Size: size})
	}
}

func (s *search) fail(path string, err error) {
	s.found++
	if !s.excludes(path) {
		s.entries = append(s.entries, Entry{Path: path, Err: output.Cause(err)})
	}
}

func (s *search) excludes(path string) bool {
	return path != Stdin && s.Exclude != nil && s.Exclude(path)
}

func (s *search) firstVisit(path string) bool {
	key := identity(path)
	first := !s.seen[key]
	s.seen[key] = true
	return first
}

// identity is the same for all the paths that lead to one file.
func identity(path string) string {
	absolute, err := filepath.Abs(path)
	if err != nil || path == Stdin {
		return path
	}
	if resolved, err := filepath.EvalSymlinks(absolute); err == nil {
		return resolved
	}
	return absolute
}

// Beyond returns entries for the STEP files among paths that are not among known.
func Beyond(known []Entry, paths []string, options Options) []Entry {
	s := search{Options: options, seen: map[string]bool{}}
	for _, entry := range known {
		s.firstVisit(entry.Path)
	}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && HasStepExtension(path) {
			s.file(path, info.Size())
		}
	}
	return s.entries
}
