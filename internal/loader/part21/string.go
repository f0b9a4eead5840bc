package part21

import (
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// pages are the parts of ISO 8859 that \PA\ to \PI\ choose.
var pages = [...]*charmap.Charmap{
	charmap.ISO8859_1, charmap.ISO8859_2, charmap.ISO8859_3, charmap.ISO8859_4, charmap.ISO8859_5,
	charmap.ISO8859_6, charmap.ISO8859_7, charmap.ISO8859_8, charmap.ISO8859_9,
}

// Text returns a String with its escapes decoded, and "" for any other value.
// A backslash that starts no escape stands for itself.
func (f *File) Text(v Value) string {
	if v.Kind() != String {
		return ""
	}
	if end, ok := plainString(f.text, v.offset()); ok {
		return string(f.text[v.offset()+1 : end-1])
	}
	r := stringReader{cursor: f.cursorAt(v.offset()), keep: true}
	r.read()
	return string(r.decoded)
}

// plainString returns the end of the string at start, if it needs no decoding.
func plainString(text []byte, start int) (end int, ok bool) {
	i := run(text, start+1, plain)
	return i + 1, i+1 < len(text) && text[i] == '\'' && is(text[i+1], closer)
}

// skipString moves past the string that starts here.
func (c *cursor) skipString() {
	r := stringReader{cursor: cursor{text: c.text, pos: c.pos}}
	r.read()
	c.pos = r.pos
}

// A stringReader decodes one string from left to right.
type stringReader struct {
	cursor
	// keep asks for the text, which goes to decoded.
	keep    bool
	decoded []byte
	page    byte
	// The first of each flaw in the string, or a zero Span.
	backslash, escape, control, raw Span
}

// read moves from the opening quote past the closing one, and reports whether there is one.
func (r *stringReader) read() bool {
	r.take()
	for !r.atEnd() {
		start := r.pos
		r.pos++
		switch b := r.text[start]; {
		case b == '\'':
			if !r.accept("'") {
				return true
			}
		case b == '\\':
			r.readEscape(start)
			continue
		case isLineEnd(b):
			continue
		case b >= utf8.RuneSelf:
			for !r.atEnd() && r.text[r.pos] >= utf8.RuneSelf {
				r.pos++
			}
			r.flag(&r.raw, start)
		case !is(b, plain):
			r.flag(&r.control, start)
		default:
			r.pos = run(r.text, r.pos, plain)
		}
		if r.text[start] == '\'' {
			r.emit('\'')
		} else if r.keep {
			r.decoded = append(r.decoded, r.text[start:r.pos]...)
		}
	}
	return false
}

func (r *stringReader) flag(flaw *Span, start int) {
	if flaw.End == 0 {
		*flaw = Span{start, r.pos}
	}
}

func (r *stringReader) emit(char rune) {
	if r.keep {
		r.decoded = utf8.AppendRune(r.decoded, char)
	}
}

// readEscape reads what follows the backslash at start.
func (r *stringReader) readEscape(start int) {
	kept, flaw, sound := len(r.decoded), &r.backslash, false
	switch r.take() {
	case '\\':
		r.emit('\\')
		return
	case 'N', 'F':
		sound = r.accept(`\`)
	case 'S':
		sound = r.accept(`\`) && r.readShifted()
	case 'P':
		page := r.take() - 'A'
		if sound = int(page) < len(pages) && r.accept(`\`); sound {
			r.page = page
		}
	case 'X':
		if width := r.hexWidth(); width > 0 {
			flaw, sound = &r.escape, r.readHex(start, width)
		}
	}
	if sound {
		return
	}
	if flaw == &r.backslash {
		r.pos = start + 1
	}
	r.flag(flaw, start)
	r.decoded, r.pos = r.decoded[:kept], start+1
	r.emit('\\')
}

// readShifted reads the character after \S\, which stands for one in the upper half of the page.
func (r *stringReader) readShifted() bool {
	b := r.take()
	r.emit(pages[r.page].DecodeByte(b | 0x80))
	return ' ' <= b && b <= '~'
}

// hexWidth reads the rest of \X\, \X2\ or \X4\, and returns its digits for each character.
func (r *stringReader) hexWidth() int {
	switch {
	case r.accept(`\`):
		return 2
	case r.accept(`2\`):
		return 4
	case r.accept(`4\`):
		return 8
	}
	return 0
}

// readHex reads the characters of the \X escape at start, and reports whether
// they can be decoded. Those that can, but are wrongly written, are flagged.
func (r *stringReader) readHex(start, width int) bool {
	first := r.pos
	for {
		char, ok := r.readCode(width)
		if !ok {
			return false
		}
		if afterHigh := r.pos; width == 4 && utf16.IsSurrogate(char) {
			low, _ := r.readCode(width)
			if char = utf16.DecodeRune(char, low); char == utf8.RuneError {
				char, r.pos = -1, afterHigh
			}
		}
		if !utf8.ValidRune(char) {
			r.flag(&r.escape, start)
		}
		r.emit(char)
		if width == 2 || r.accept(`\X0\`) {
			break
		}
	}
	if hasLower(r.text[first:r.pos]) {
		r.flag(&r.escape, start)
	}
	return true
}

func (r *stringReader) readCode(width int) (code rune, ok bool) {
	for range width {
		nibble := hexValue(r.peek())
		if nibble > 0xF {
			return 0, false
		}
		r.take()
		code = code<<4 | rune(nibble)
	}
	return code, true
}

// hexValue returns the value of a hexadecimal digit, and 0xFF for any other byte.
func hexValue(b byte) byte {
	switch {
	case is(b, digit):
		return b - '0'
	case 'a' <= b|0x20 && b|0x20 <= 'f':
		return b | 0x20 - 'a' + 10
	}
	return 0xFF
}

func hasLower(text []byte) bool {
	for _, b := range text {
		if is(b, lower) {
			return true
		}
	}
	return false
}
