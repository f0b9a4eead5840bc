package discover

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-git/go-git/v5/plumbing/format/gitignore"
	"golang.org/x/text/unicode/norm"

	"github.com/steplint/steplint/internal/text/textfile"
)

// gitignores are the patterns in force in a folder, outermost first.
type gitignores []gitignore.Pattern

// Root returns the root of the Git repository that holds dir, or "" outside one.
func Root(dir string) string {
	dir, _ = filepath.Abs(dir)
	for ; ; dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, ".git")); err == nil {
			return dir
		}
		if dir == filepath.Dir(dir) {
			return ""
		}
	}
}

// inheritedIgnores returns the patterns of the folders above dir in its
// repository. Where they hide dir itself there are none: the user asked for it.
func inheritedIgnores(dir string) gitignores {
	dir, _ = filepath.Abs(dir)
	root := Root(dir)
	if root == "" || root == dir {
		return nil
	}
	parent := filepath.Dir(dir)
	ignores := inheritedIgnores(parent).with(parent)
	if ignores.hide(dir, true) {
		return nil
	}
	return ignores
}

// with adds the patterns of dir's own .gitignore.
func (g gitignores) with(dir string) gitignores {
	text, err := textfile.Read(filepath.Join(dir, ".gitignore"))
	if err != nil {
		return g
	}
	g = slices.Clip(g)
	for line := range strings.SplitSeq(string(text), "\n") {
		if strings.TrimSpace(line) != "" && !strings.HasPrefix(line, "#") {
			g = append(g, gitignore.ParsePattern(norm.NFC.String(line), elements(dir)))
		}
	}
	return g
}

func (g gitignores) hide(path string, isDir bool) bool {
	return len(g) > 0 && gitignore.NewMatcher(g).Match(elements(path), isDir)
}

// elements are composed, as Git has them on macOS.
func elements(path string) []string {
	path, _ = filepath.Abs(path)
	return strings.FieldsFunc(norm.NFC.String(filepath.ToSlash(path)), func(r rune) bool { return r == '/' })
}
