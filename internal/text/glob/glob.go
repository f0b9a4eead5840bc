// Package glob matches rule ids and paths against the patterns that users write.
package glob

import (
	"path"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Valid reports whether a pattern is well formed.
func Valid(pattern string) bool { return pattern != "" && doublestar.ValidatePattern(pattern) }

// Rule reports whether a rule id matches a pattern, in which `*` also matches
// the slash, and case does not matter.
func Rule(pattern, id string) bool {
	pattern = strings.ToLower(pattern)
	literal := strings.IndexAny(pattern, wildcards)
	if literal < 0 {
		return pattern == id
	}
	return strings.HasPrefix(id, pattern[:literal]) &&
		doublestar.MatchUnvalidated(strings.ReplaceAll(pattern, "/", ":"), strings.ReplaceAll(id, "/", ":"))
}

const wildcards = `*?[{\`

// Specificity orders the patterns that match one rule: a plain id is the most
// specific, and then the pattern that spells out the most.
func Specificity(pattern string) int {
	if !strings.ContainsAny(pattern, wildcards) {
		return 1 << 16
	}
	return len(pattern) - strings.Count(pattern, "*") - strings.Count(pattern, "?")
}

// Path reports whether a relative, slash-separated path matches a pattern, read
// as in .gitignore: a pattern with no inner slash matches at any depth, and one
// that matches a folder matches all that is in it.
func Path(pattern, name string) bool {
	pattern = strings.TrimSuffix(pattern, "/")
	if !strings.Contains(pattern, "/") {
		pattern = "**/" + pattern
	}
	pattern = strings.TrimPrefix(path.Clean(pattern), "/")
	return doublestar.MatchUnvalidated(pattern, name) || doublestar.MatchUnvalidated(pattern+"/**", name)
}
