package part21

import (
	"bytes"
	"strings"

	"github.com/steplint/steplint/internal/loader/charset"
)

// The classes of a byte.
const (
	digit = 1 << iota
	// letter is what a keyword may start with.
	letter
	lower
	// wordy is what may stand in a token that has no quotes.
	wordy
	// plain is what stands for itself in a string.
	plain
	// closer ends a parameter beyond doubt.
	closer
	// blank is what space, a comment or a stray character may start with.
	blank
)

var classes = func() (table [256]uint8) {
	for b := range table {
		for class, has := range map[uint8]bool{
			digit:  '0' <= b && b <= '9',
			letter: 'A' <= b && b <= 'Z' || 'a' <= b && b <= 'z' || b == '_',
			lower:  'a' <= b && b <= 'z',
			wordy:  ' ' < b && b <= '~' && !strings.ContainsRune(`,();'"=/\{}<>`, rune(b)),
			plain:  ' ' <= b && b <= '~' && b != '\'' && b != '\\',
			closer: b == ',' || b == ')' || b == ' ',
			blank:  b <= ' ' || b > '~' || b == '/' || b == '\\',
		} {
			if has {
				table[b] |= class
			}
		}
	}
	return table
}()

func is(b byte, class uint8) bool { return classes[b]&class != 0 }

func isLineEnd(b byte) bool { return b == '\n' || b == '\r' }

// run returns the end of the bytes of a class that start at i.
func run(text []byte, i int, class uint8) int {
	for i < len(text) && is(text[i], class) {
		i++
	}
	return i
}

var lineEnds = strings.NewReplacer("\r", "", "\n", "")

// unwrap returns text without its line ends.
func unwrap(text []byte) string { return lineEnds.Replace(string(text)) }

// A cursor reads tokens. Line ends may fall anywhere and mean nothing, so each
// of its methods reads through them.
type cursor struct {
	text []byte
	pos  int
	// scratch holds the latest word that had a line end in it.
	scratch []byte
	// unclosed, unless zero, is an offset past which no comment ends.
	unclosed int
	strays   strays
}

// strays holds the first of each sort of character that was passed over as
// space although it is none.
type strays struct {
	mark, other Span
	// marks holds every byte-order mark.
	marks *spanList
}

// A spanList is never changed, so that going back to an earlier state of the cursor costs nothing.
type spanList struct {
	Span
	earlier *spanList
}

func (f *File) cursorAt(pos int) cursor { return cursor{text: f.text, pos: pos} }

func (c *cursor) atEnd() bool { return c.pos >= len(c.text) }

// ahead returns the next byte and the offset past it, or 0 at the end of the text.
func (c *cursor) ahead() (byte, int) {
	for i := c.pos; i < len(c.text); i++ {
		if b := c.text[i]; !isLineEnd(b) {
			return b, i + 1
		}
	}
	return 0, len(c.text)
}

func (c *cursor) peek() byte {
	b, _ := c.ahead()
	return b
}

func (c *cursor) take() (b byte) {
	b, c.pos = c.ahead()
	return b
}

// accept moves past literal if that is next, in either case. Its letters are upper case.
func (c *cursor) accept(literal string) bool {
	start := c.pos
	for i := range len(literal) {
		if b := c.take(); b != literal[i] && (!is(b, lower) || b-'a'+'A' != literal[i]) {
			c.pos = start
			return false
		}
	}
	return true
}

// sees reports whether literal is next.
func (c *cursor) sees(literal string) bool {
	start := c.pos
	found := c.accept(literal)
	c.pos = start
	return found
}

// word reads a token that has no quotes. The result is good until the next call.
func (c *cursor) word() []byte { return c.read(wordy) }

// read moves past the bytes of a class, and returns them.
func (c *cursor) read(class uint8) []byte {
	start := c.pos
	c.pos = run(c.text, start, class)
	if c.atEnd() || !isLineEnd(c.text[c.pos]) {
		return c.text[start:c.pos]
	}
	c.scratch = append(c.scratch[:0], c.text[start:c.pos]...)
	for is(c.peek(), class) {
		c.scratch = append(c.scratch, c.take())
	}
	return c.scratch
}

// here returns the next byte, or 0 at the end of the text. Unlike space it is
// inlined, so the commonest paths try it first.
func (c *cursor) here() byte {
	if uint(c.pos) < uint(len(c.text)) {
		return c.text[c.pos]
	}
	return 0
}

// space moves to the next token and returns its first byte, or 0 at the end of the text.
func (c *cursor) space() byte {
	for !c.atEnd() {
		switch b := c.text[c.pos]; {
		case b == ' ' || '\t' <= b && b <= '\r':
			c.pos++
		case !is(b, blank) || !c.skipFiller(b):
			return b
		}
	}
	return 0
}

// skipFiller moves past a comment, a print directive or a stray character that starts with b.
func (c *cursor) skipFiller(b byte) bool {
	start, first := c.pos, &c.strays.other
	switch {
	case b == '/':
		return c.skipComment()
	case b == '\\':
		return c.accept(`\N\`) || c.accept(`\F\`)
	case b < ' ' || b == 0x7F:
		c.pos++
	case c.accept(charset.ByteOrderMark):
		first, c.strays.marks = &c.strays.mark, &spanList{Span{start, c.pos}, c.strays.marks}
	case !c.accept("\u00A0") && !c.accept("\u200B") && !c.accept("\u3000"):
		return false
	}
	if first.End == 0 {
		*first = Span{start, c.pos}
	}
	return true
}

// skipComment moves past a comment, if one starts here and has an end.
func (c *cursor) skipComment() bool {
	start := c.pos
	if c.unclosed > 0 && start >= c.unclosed || !c.accept("/*") {
		return false
	}
	for c.skipPast('*') {
		if c.accept("/") {
			return true
		}
	}
	c.pos, c.unclosed = start, max(start, 1)
	return false
}

// skipPast moves past the next b, if there is one.
func (c *cursor) skipPast(b byte) bool {
	i := bytes.IndexByte(c.text[c.pos:], b)
	c.pos += i + 1
	return i >= 0
}

// skipResource moves past a URI in angle brackets, if one starts here.
func (c *cursor) skipResource() bool {
	start := c.pos
	if c.accept("<") {
		for b := c.take(); b > ' ' && b != '<'; b = c.take() {
			if b == '>' {
				return true
			}
		}
	}
	c.pos = start
	return false
}

// skipToken moves past the token that starts here, or at least past one character.
func (c *cursor) skipToken() {
	switch b := c.peek(); {
	case b == '\'':
		c.skipString()
	case b == '"':
		c.take()
		c.word()
		c.accept(`"`)
	case is(b, wordy):
		c.word()
	case !c.skipResource():
		c.take()
		for !c.atEnd() && isContinuation(c.text[c.pos]) {
			c.pos++
		}
	}
}

func isContinuation(b byte) bool { return b&0xC0 == 0x80 }
