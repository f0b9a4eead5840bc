package inert

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// Markdown is Text for a reader that may render GitHub's Markdown: nothing in
// s becomes a link, a mention, markup or a block. It escapes no more than it
// must, since other readers show the backslashes.
func Markdown(s string) string {
	s = strings.TrimSpace(Text(s))
	var out strings.Builder
	for i, r := range s {
		after := s[i+utf8.RuneLen(r):]
		if marksUp(s[:i], r, after) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
		if r == '@' && inWord(first(after)) {
			// Mentions and mail addresses are found after backslashes are read.
			const wordJoiner = '\u2060'
			out.WriteRune(wordJoiner)
		}
	}
	return out.String()
}

// marksUp reports whether Markdown would give r a meaning between before and after.
func marksUp(before string, r rune, after string) bool {
	previous, _ := utf8.DecodeLastRuneInString(before)
	next := first(after)
	switch r {
	case '[', ']', '*', '`', '~':
		return true
	case '\\':
		return next < utf8.RuneSelf && !inWord(next) && next != ' ' || after == ""
	case '_':
		return !inWord(previous) || !inWord(next)
	case '<':
		return unicode.IsLetter(next) || strings.ContainsRune("/!?", next)
	case '&':
		return unicode.IsLetter(next) || next == '#'
	case ':':
		return strings.HasPrefix(after, "//")
	case '.':
		return endsWith(before, "www")
	case '#':
		return before == "" && !inWord(next)
	case '>', '-', '+', '=', '|':
		return before == ""
	}
	return false
}

func first(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}
