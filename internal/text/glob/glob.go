// Package glob matches rule ids and paths against the patterns that users write.
package glob

import (
	"path"
	"strings"
	"unicode/utf8"

	"github.com/bmatcuk/doublestar/v4"
	"github.com/steplint/steplint/internal/text/inert"
	"golang.org/x/text/unicode/norm"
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
//
// A letter matches whether it is composed or, as macOS writes it, decomposed. A byte that
// is not UTF-8 matches as its letter in Latin-1, and as a report shows it: \xe4 or U+FFFD.
func Path(pattern, name string) bool {
	pattern = norm.NFC.String(pattern)
	if utf8.ValidString(name) {
		return matchPath(pattern, norm.NFC.String(name))
	}
	spelt := inert.ReplaceBytes(pattern, func(b byte) string { return string(rune(b)) })
	return matchPath(norm.NFC.String(spelt), withLatin1(name)) || matchPath(pattern, norm.NFC.String(string([]rune(name))))
}

// withLatin1 reads the bytes that are not UTF-8 as Latin-1.
func withLatin1(name string) string {
	var letters []rune
	for i, letter := range name {
		if letter == utf8.RuneError && !strings.HasPrefix(name[i:], string(utf8.RuneError)) {
			letter = rune(name[i])
		}
		letters = append(letters, letter)
	}
	return norm.NFC.String(string(letters))
}

func matchPath(pattern, name string) bool {
	pattern = strings.TrimSuffix(pattern, "/")
	if !strings.Contains(pattern, "/") {
		pattern = "**/" + pattern
	}
	pattern = strings.TrimPrefix(path.Clean(pattern), "/")
	return doublestar.MatchUnvalidated(pattern, name) || doublestar.MatchUnvalidated(pattern+"/**", name)
}
