// Package inert makes text from a file safe to show: it stays text, whatever
// terminal, CI log or Markdown renderer reads it.
package inert

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Text returns s as one line that neither a terminal nor a CI runner acts on.
// Control characters, direction overrides and invalid bytes become escapes such
// as \x1b and \u202e, and so does the character that would open a command of a
// runner, as in "::error::" and "##[error]".
//
// An escape depends only on what comes before it, so the text of a prefix of s
// is a prefix of the text of s.
func Text(s string) string {
	var out strings.Builder
	copied := 0
	for i := 0; i < len(s); {
		r, size := utf8.DecodeRuneInString(s[i:])
		if escaped := escape(s[:i], r, s[i:i+size]); escaped != "" {
			out.WriteString(s[copied:i])
			out.WriteString(escaped)
			copied = i + size
		}
		i += size
	}
	if copied == 0 {
		return s
	}
	return out.String() + s[copied:]
}

// Lines is Text for a text of several lines, such as the source of a rule. It
// keeps line breaks, and turns tabs into spaces.
func Lines(s string) string {
	lines := strings.Split(strings.NewReplacer("\r\n", "\n", "\t", "    ").Replace(s), "\n")
	for i, line := range lines {
		lines[i] = Text(line)
	}
	return strings.Join(lines, "\n")
}

// escape returns what stands for the character r, or "" where it is harmless.
func escape(before string, r rune, encoded string) string {
	switch {
	case r == '\n':
		return `\n`
	case r == '\r':
		return `\r`
	case r == '\t':
		return `\t`
	case r == utf8.RuneError && len(encoded) == 1, opensCommand(before, r):
		return fmt.Sprintf(`\x%02x`, encoded[0])
	case !hidden(r):
		return ""
	case r < utf8.RuneSelf:
		return fmt.Sprintf(`\x%02x`, r)
	case r > 0xFFFF:
		return fmt.Sprintf(`\U%08x`, r)
	}
	return fmt.Sprintf(`\u%04x`, r)
}

// hidden reports whether r acts on the display and does not show in it. The two
// joiners stay, since Persian and the Indic scripts are spelt with them.
func hidden(r rune) bool {
	if r < utf8.RuneSelf {
		return r < ' ' || r == 0x7F
	}
	const nonJoiner, joiner = 0x200C, 0x200D
	return r != nonJoiner && r != joiner && unicode.In(r, unicode.Cc, unicode.Cf, unicode.Zl, unicode.Zp)
}

// opensCommand reports whether r completes the opening of a runner's command.
// GitHub obeys "::" at the start of a line, which a name such as "Body::Pad"
// can never be. It obeys "##[" anywhere, as Azure and TeamCity do their forms.
func opensCommand(before string, r rune) bool {
	switch r {
	case ':':
		rest, doubled := strings.CutSuffix(before, ":")
		last, _ := utf8.DecodeLastRuneInString(rest)
		return doubled && !inWord(last)
	case '[':
		return strings.HasSuffix(before, "##") || endsWith(before, "##vso") || endsWith(before, "##teamcity")
	}
	return false
}

func inWord(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }

// endsWith is strings.HasSuffix in any case.
func endsWith(s, suffix string) bool {
	return len(s) >= len(suffix) && strings.EqualFold(s[len(s)-len(suffix):], suffix)
}

var shownByte = regexp.MustCompile(`\\x[89a-f][0-9a-f]`)

// ReplaceBytes replaces each escape, such as \xe4, by which Text shows a byte that is not UTF-8.
func ReplaceBytes(s string, with func(byte) string) string {
	return shownByte.ReplaceAllStringFunc(s, func(escape string) string {
		b, _ := strconv.ParseUint(escape[2:], 16, 8) // The expression admits only what parses.
		return with(byte(b))
	})
}
