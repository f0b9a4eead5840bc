package config

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/steplint/steplint/internal/text/glob"
)

// Paths are patterns, relative to the configuration's folder.
type Paths []Pattern

// readings returns the ways to read a pattern. A backslash escapes a wildcard, or parts folders as on Windows.
func (p Pattern) readings() []string {
	if strings.Contains(p.Text, `\`) {
		return []string{p.Text, strings.ReplaceAll(p.Text, `\`, "/")}
	}
	return []string{p.Text}
}

// match reports whether a path from the configuration's folder matches any of the patterns.
func (patterns Paths) match(relative string) bool {
	return slices.ContainsFunc(patterns, func(p Pattern) bool {
		return slices.ContainsFunc(p.readings(), func(reading string) bool { return glob.Path(reading, relative) })
	})
}

// relative returns a path from the configuration's folder, with forward slashes.
func (c *Config) relative(path string) string {
	path, _ = filepath.Abs(path)
	if relative, err := filepath.Rel(c.dir, path); err == nil {
		path = relative
	}
	return filepath.ToSlash(path)
}

const wildcards = `*?[{\`

// leadNowhere reports whether patterns all spell out a path, and none of those exists.
func (c *Config) leadNowhere(patterns Paths) bool {
	return !slices.ContainsFunc(patterns, func(p Pattern) bool {
		name := strings.ReplaceAll(p.Text, `\`, "/")
		exists := func(name string) bool {
			_, err := os.Stat(filepath.Join(c.dir, filepath.FromSlash(name)))
			return err == nil
		}
		return strings.ContainsAny(name, wildcards) || !strings.Contains(strings.TrimSuffix(name, "/"), "/") || exists(name) || exists(norm.NFD.String(name))
	})
}

// pathIndex finds the paths that patterns match, without trying each pattern on each path.
type pathIndex struct {
	paths []string
	// byName holds the positions of the paths that have a file or a folder of some name. odd holds those that are not UTF-8.
	byName   map[string][]int
	all, odd []int
}

func newPathIndex(paths []string) *pathIndex {
	x := &pathIndex{paths: paths, byName: map[string][]int{}}
	for i, p := range paths {
		if x.all = append(x.all, i); !utf8.ValidString(p) {
			x.odd = append(x.odd, i)
		}
		for name := range strings.SplitSeq(norm.NFC.String(p), "/") {
			x.byName[name] = append(x.byName[name], i)
		}
	}
	return x
}

// matching returns the positions of the paths that match, in order. No pattern at all matches every path.
func (x *pathIndex) matching(patterns Paths) (found []int) {
	if len(patterns) == 0 {
		return x.all
	}
	for _, p := range patterns {
		for _, reading := range p.readings() {
			for _, i := range slices.Concat(x.candidates(reading), x.odd) {
				if glob.Path(reading, x.paths[i]) {
					found = append(found, i)
				}
			}
		}
	}
	slices.Sort(found)
	return slices.Compact(found)
}

var escaped = strings.NewReplacer(`\\`, `\`, `\`, "")

// candidates returns the paths that have the rarest of the names that a pattern spells out.
func (x *pathIndex) candidates(pattern string) []int {
	fewest := x.all
	if strings.ContainsAny(pattern, "[{") {
		return fewest
	}
	for name := range strings.SplitSeq(path.Clean(norm.NFC.String(pattern)), "/") {
		if holders := x.byName[escaped.Replace(name)]; name != "" && name != "." && !strings.ContainsAny(name, "*?") && len(holders) < len(fewest) {
			fewest = holders
		}
	}
	return fewest
}
