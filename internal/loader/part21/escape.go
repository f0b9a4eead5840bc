package part21

import (
	"bytes"
	"fmt"
	"regexp"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// A repair of a string keeps the text that it is read as. Each also mends the string's
// backslashes, since a lone one would join with an escape that is put after it.
var (
	escapeBackslashes = stringRepair(func(byte) bool { return false })
	escapeControls    = stringRepair(func(b byte) bool { return b < utf8.RuneSelf && !isLineEnd(b) && (b < ' ' || b > '~') })
	escapeRaw         = stringRepair(func(b byte) bool { return b >= utf8.RuneSelf })
)

// growth is the most bytes that escaping makes of one, in a string whose characters are escaped one by one.
const growth = len(`\X2\0000\X0\`) / 2

// stringRepair escapes the bytes that picks accepts.
func stringRepair(picks func(byte) bool) *repair {
	// The letters of such text are lost, or may be others than they seem.
	inDoubt := func(f *File, token Span) bool {
		return bytes.ContainsRune(f.text[token.Start:token.End], utf8.RuneError) && picks(utf8.RuneSelf) ||
			f.encoding.Doubtful && f.encoding.AnyConverted(token.Start, token.End)
	}
	return &repair{
		plainly: func(f *File, token Span) bool {
			return !inDoubt(f, token) && fitsWhenEscaped(token) && bytes.IndexByte(f.text[token.Start:token.End], '\\') < 0
		},
		edits: func(f *File, token Span) []Edit {
			edits, sure := f.escapes(token, picks)
			if !sure || inDoubt(f, token) || f.outgrows(token) {
				return nil
			}
			return edits
		},
	}
}

func fitsWhenEscaped(token Span) bool { return (token.End-token.Start)*growth <= longestString }

// outgrows reports whether a string would be too long once all that is wrong in it is escaped.
func (f *File) outgrows(token Span) bool {
	if fitsWhenEscaped(token) {
		return false
	}
	edits, _ := f.escapes(token, func(b byte) bool { return !isLineEnd(b) && (b < ' ' || b > '~') })
	return len(unwrap([]byte(f.Edited(token, edits)))) > longestString
}

var (
	// attempt matches what was meant as an escape, in this language or in another, and is none.
	attempt = regexp.MustCompile(`^\\(?:(?i:x[024]\\|x\\[0-9a-f]{2}|x[24] ?[0-9a-f]{4}|u\+?[0-9a-f]{4})|S\\|'')`)
	// hexEscape matches the start of the only escapes that a path is unlikely to spell by chance.
	hexEscape = regexp.MustCompile(`^\\X[24]?\\`)
)

// escapes returns the edits of one string, and whether its backslashes leave no doubt.
func (f *File) escapes(token Span, picks func(byte) bool) (edits []Edit, sure bool) {
	var lone, chance bool
	for pos, end := token.Start+1, token.End-1; pos < end; {
		start := pos
		switch pos++; {
		case f.text[start] == '\\':
			r := stringReader{cursor: cursor{text: f.text[:token.End], pos: pos}, keep: true}
			r.readEscape(start)
			written := f.Source(Span{start, r.pos})
			switch pos = r.pos; {
			case r.backslash.End > 0 && !attempt.MatchString(unwrap(f.text[start:min(start+16, token.End)])):
				lone, edits = true, append(edits, Edit{Span: Span{start, pos}, Text: `\\`})
			case r.backslash.End > 0, r.escape.End > 0 && (pos == start+1 || bytes.ContainsRune(r.decoded, utf8.RuneError)):
				return nil, false
			case r.escape.End > 0:
				edits = append(edits, Edit{Span: Span{start, pos}, Text: strings.ToUpper(written)})
			default:
				chance = chance || !hexEscape.MatchString(unwrap([]byte(written)))
			}
		case picks(f.text[start]):
			for f.text[start] >= utf8.RuneSelf && f.text[pos] >= utf8.RuneSelf {
				pos++
			}
			edits = append(edits, Edit{Span: Span{start, pos}, Text: escape(f.Source(Span{start, pos}))})
		}
	}
	// A writer that leaves one backslash single may not have meant \\ or \S\ as escapes either.
	return edits, !lone || !chance
}

// escape writes text as a \X2\ escape, or as \X4\ where that is needed. A control character takes \X\.
func escape(text string) string {
	if len(text) == 1 {
		return fmt.Sprintf(`\X\%02X`, text[0])
	}
	prefix, format := `\X2\`, "%04X"
	if len(utf16.Encode([]rune(text))) > utf8.RuneCountInString(text) {
		prefix, format = `\X4\`, "%08X"
	}
	var digits []byte
	for _, char := range text {
		digits = fmt.Appendf(digits, format, char)
	}
	return prefix + string(digits) + `\X0\`
}

var unprintable, doubled = regexp.MustCompile(`[^\x00-\x7F]+|[^ -~]`), strings.NewReplacer(`'`, `''`, `\`, `\\`)

// Quote writes a text as a string that every edition allows.
func Quote(text string) string {
	return "'" + unprintable.ReplaceAllStringFunc(doubled.Replace(text), escape) + "'"
}
