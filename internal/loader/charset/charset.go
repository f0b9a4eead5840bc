// Package charset turns the bytes of an exchange file into UTF-8.
//
// That comes before parsing, because in GBK and Shift-JIS the second byte of a
// character may be a backslash. Line ends stay where they are, so that lines
// and columns are those that an editor shows.
package charset

import (
	"bytes"
	"slices"
	"unicode/utf8"

	"golang.org/x/text/encoding"
)

// UTF8 is the encoding of Decoded.Text.
const UTF8 Encoding = "utf-8"

// ByteOrderMark is U+FEFF in UTF-8.
const ByteOrderMark = "\uFEFF"

// Decoded is a file's text, and how it was encoded.
type Decoded struct {
	// Text is valid UTF-8 without a leading byte-order mark. It may be part of the input.
	Text []byte
	// Marked says that the file starts with a byte-order mark.
	Marked bool
	// Wide is "UTF-16" or "UTF-32" if the file is that, from the offset WideFrom of Text.
	Wide     string
	WideFrom int
	// Legacy is the code page of the text that was not Unicode.
	Legacy Encoding
	// Guessed says that Legacy was detected, not given.
	Guessed bool
	// Doubtful says that the guess is not good enough to rewrite the text by.
	Doubtful bool

	// converted holds the offset in Text of each run that was in Legacy.
	converted []int
	// rewritten holds the runs that are not stored as Text has them, and originals their bytes in a row.
	rewritten []rewrite
	originals []byte
}

// Converted reports whether the characters beyond ASCII that start at an offset were in Legacy.
func (d *Decoded) Converted(offset int) bool {
	_, found := slices.BinarySearch(d.converted, offset)
	return found
}

// AnyConverted reports whether any text in Legacy starts between two offsets.
func (d *Decoded) AnyConverted(start, end int) bool {
	n, _ := slices.BinarySearch(d.converted, start)
	return n < len(d.converted) && d.converted[n] < end
}

// Decode returns content as UTF-8. The given encoding, which comes from Lookup,
// yields only to a byte-order mark. Without one, the code page is detected.
func Decode(content []byte, given Encoding) Decoded {
	if isPlain(content) {
		return Decoded{Text: content}
	}
	var d Decoded
	content, d.Wide, d.WideFrom = narrow(content)
	d.Text, d.Marked = bytes.CutPrefix(content, []byte(ByteOrderMark))
	if d.Marked && d.WideFrom > 0 {
		d.WideFrom -= len(ByteOrderMark)
	}
	unicode := given == "" || given == UTF8 || d.Marked || d.Wide != ""
	if unicode && utf8.Valid(d.Text) || nextHigh(d.Text, 0) == len(d.Text) {
		return d
	}
	mixed := unicode
	if d.Legacy = given; given == "" {
		g := detect(d.Text)
		d.Legacy, mixed, d.Guessed, d.Doubtful = g.encoding, g.mixed, true, g.doubtful
	}
	d.convert(mixed)
	return d
}

// convert decodes each run as Legacy, but for those of a mixed file that are UTF-8.
func (d *Decoded) convert(mixed bool) {
	source, done := d.Text, 0
	legacy, unicode := d.Legacy.decoder(), UTF8.decoder()
	text := make([]byte, 0, len(source)+2*countHigh(source))
	for start, end := range runs(source) {
		text, done = append(text, source[done:start]...), end
		run, at := source[start:end], len(text)
		isLegacy := !isMark(run) && (!mixed || !utf8.Valid(unwrap(run)))
		if isLegacy {
			text = appendDecoded(text, run, legacy)
			d.converted = append(d.converted, nextHigh(text, at))
		} else {
			text = appendDecoded(text, run, unicode)
		}
		if !bytes.Equal(run, text[at:]) {
			d.rewritten = append(d.rewritten, rewrite{at, len(text), len(d.originals), len(d.originals) + len(run), isLegacy})
			d.originals = append(d.originals, run...)
		}
	}
	text = append(text, source[done:]...)
	if d.Text = text; d.converted == nil {
		d.Legacy, d.Guessed = "", false
	}
}

func isMark(run []byte) bool { return bytes.HasPrefix(run, []byte(ByteOrderMark)) && utf8.Valid(run) }

// appendDecoded decodes a run. A character that a line end cuts in two moves to the later line.
func appendDecoded(text, run []byte, decoder *encoding.Decoder) []byte {
	var pending []byte
	for len(run) > 0 {
		end := bytes.IndexAny(run, lineEnds)
		if end < 0 {
			end = len(run)
		}
		pending = append(pending, run[:end]...)
		text = slices.Grow(text, 3*len(pending))
		// With room for the worst case, the only error is that a character is incomplete.
		written, read, _ := decoder.Transform(text[len(text):cap(text)], pending, end == len(run))
		rest := bytes.TrimLeft(run[end:], lineEnds)
		text = append(text[:len(text)+written], run[end:len(run)-len(rest)]...)
		pending, run = pending[read:], rest
	}
	return text
}
