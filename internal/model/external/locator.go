// Package external finds the local files that an exchange file names. It reads
// no content, follows no URL, and never leaves the tree being checked.
package external

import (
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
)

// Status is the outcome of looking for a file.
type Status string

// The outcomes of a look-up.
const (
	Found   Status = "found"
	Missing Status = "missing"
	// CaseDiffers is a file that only a system blind to case would find.
	CaseDiffers Status = "case-differs"
	// Outside is a path that leaves the tree, by itself or by a symbolic link.
	Outside Status = "outside"
	URL     Status = "url"
	// Unknown stands where there is nowhere to look, as for standard input.
	Unknown Status = "unknown"
)

// Result is what a name led to.
type Result struct {
	Status Status
	// Path is that of a file that is there, spelt as on disk, with forward
	// slashes, and relative to the folder of the file that names it.
	Path string
}

// Locator looks for the files that one exchange file names. It lists each
// folder once, and is safe for concurrent use.
type Locator struct {
	// root and home are real paths: that of the tree, and that of the exchange
	// file's folder. They are empty where there is nowhere to look.
	root, home string
	folders    sync.Map
	// archive may be nil.
	archive *archive
}

// NewLocator returns the Locator for the exchange file at a path. Where root is
// empty, or does not hold the file, the tree is the file's own folder.
func NewLocator(root, file string) *Locator {
	if info, err := os.Stat(file); err != nil || !info.Mode().IsRegular() {
		return &Locator{}
	}
	l := &Locator{root: realPath(root), home: realPath(filepath.Dir(file))}
	if root == "" || !l.holds(l.home) {
		l.root = l.home
	}
	return l
}

var (
	urlScheme = regexp.MustCompile(`^(?i:[a-z][a-z0-9+.-]+://|urn:|file:|mailto:)`)
	absolute  = regexp.MustCompile(`^(/|[A-Za-z]:)`)
)

// Look finds a file by the name that the exchange file gives it, with either kind of slash.
func (l *Locator) Look(name string) Result {
	name = strings.ReplaceAll(name, `\`, "/")
	switch {
	case urlScheme.MatchString(name):
		return Result{Status: URL}
	case l.home == "" && (l.archive == nil || !l.archive.Several):
		return Result{Status: Unknown}
	case absolute.MatchString(name):
		return Result{Status: Outside}
	case l.archive != nil:
		// The root of an archive on disk may also refer to the files beside that.
		if inside := l.archive.look(name); l.home == "" || inside.Path != "" || inside.Status == Unknown {
			return inside
		}
	}
	result, at := Result{Status: Found}, l.home
	for step := range strings.SplitSeq(path.Clean(name), "/") {
		actual, status := l.entry(at, step)
		if status == Found || status == CaseDiffers {
			at, status = l.follow(filepath.Join(at, actual), status)
		}
		if status != Found && status != CaseDiffers {
			return Result{Status: status}
		}
		if result.Path = path.Join(result.Path, actual); status == CaseDiffers {
			result.Status = status
		}
	}
	if info, err := os.Stat(at); err != nil || !info.Mode().IsRegular() {
		return Result{Status: Missing}
	}
	return result
}

// listing holds a folder's names, exact and by their lower case.
type listing struct {
	exact  map[string]bool
	folded map[string]string
}

// entry finds a name by listing its folder, since asking for it would hide a
// difference of case on Windows and macOS.
func (l *Locator) entry(folder, name string) (string, Status) {
	if name == ".." {
		return name, Found
	}
	known, ok := l.folders.Load(folder)
	if !ok {
		known, _ = l.folders.LoadOrStore(folder, list(folder))
	}
	names, _ := known.(*listing)
	switch {
	case names == nil:
		return "", Unknown
	case names.exact[name]:
		return name, Found
	case names.folded[strings.ToLower(name)] != "":
		return names.folded[strings.ToLower(name)], CaseDiffers
	}
	return "", Missing
}

// list returns nil for a folder that may not be read.
func list(folder string) *listing {
	entries, err := os.ReadDir(folder)
	if os.IsPermission(err) {
		return nil
	}
	names := &listing{exact: map[string]bool{}, folded: map[string]string{}}
	for _, entry := range entries {
		names.exact[entry.Name()] = true
		names.folded[strings.ToLower(entry.Name())] = entry.Name()
	}
	return names
}

// follow returns the real path of an entry, and status unless that lies outside the tree or nowhere.
func (l *Locator) follow(entry string, status Status) (string, Status) {
	if info, err := os.Lstat(entry); err == nil && info.Mode()&(fs.ModeSymlink|fs.ModeIrregular) != 0 {
		if entry = realPath(entry); entry == "" {
			return "", Missing
		}
	}
	if !l.holds(entry) {
		return "", Outside
	}
	return entry, status
}

func (l *Locator) holds(realPath string) bool {
	relative, err := filepath.Rel(l.root, realPath)
	return l.root != "" && err == nil && filepath.IsLocal(relative)
}

// realPath returns an absolute path without symbolic links, or "" where there is none.
func realPath(name string) string {
	name, err := filepath.Abs(name)
	if err == nil {
		name, err = filepath.EvalSymlinks(name)
	}
	if err != nil {
		return ""
	}
	return name
}
