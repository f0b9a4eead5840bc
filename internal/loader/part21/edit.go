package part21

import (
	"bytes"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/charset"
)

// Edit puts other text in the place of a span. No edit adds or removes a line
// end, so a file has as many lines after it as before.
type Edit struct {
	Span
	// Text is ASCII.
	Text string
	// From, where it is not zero, is a stretch of the file that is copied in the place of Text.
	From Span
	// Plain asks for the file to be stored without a byte-order mark. Such an edit has no place.
	Plain bool
}

// Insert returns the edit that adds text at an offset.
func Insert(offset int, text string) Edit { return Edit{Span: Span{offset, offset}, Text: text} }

// Replace returns the edit that puts text in the place of a span, and after it the line ends that the span held.
func (f *File) Replace(span Span, text string) Edit {
	ends := slices.DeleteFunc(slices.Clone(f.text[span.Start:span.End]), func(b byte) bool { return !isLineEnd(b) })
	return Edit{Span: span, Text: text + string(ends)}
}

// Frozen says why the file must not be edited at all, or returns "".
func (f *File) Frozen() string {
	switch {
	case f.Unverified > 0:
		return "it is signed, and any change would make the signature invalid"
	case f.Unreadable, len(f.Faults) > 0 && f.Faults[0].Rule == RuleArchive:
		return f.Faults[0].Message
	case f.encoding.Wide != "" && (f.Truncated || bytes.ContainsRune(f.text, utf8.RuneError)):
		return "it is saved as " + f.encoding.Wide + ", and not all of it can be decoded"
	}
	return ""
}

// Legacy returns the code page of the file's raw 8-bit text, if it has any, and whether that was detected and not given.
func (f *File) Legacy() (_ charset.Encoding, guessed bool) {
	return f.encoding.Legacy, f.encoding.Guessed
}

// Size returns the length of the text, of which a Span is a stretch.
func (f *File) Size() int { return len(f.text) }

// Splice returns the file's bytes with some edits, which are in order and do not overlap.
// All other bytes stay as they are stored, but that a file in UTF-16 or UTF-32 becomes ASCII.
func (f *File) Splice(edits []Edit) []byte {
	size := len(charset.ByteOrderMark) + len(f.text)
	for _, e := range edits {
		size += len(e.Text)
	}
	stored, done := make([]byte, 0, size), 0
	if f.encoding.Marked && f.encoding.Wide == "" && !slices.ContainsFunc(edits, func(e Edit) bool { return e.Plain }) {
		stored = append(stored, charset.ByteOrderMark...)
	}
	for _, e := range edits {
		stored = append(f.encoding.AppendStored(stored, done, e.Start), e.Text...)
		stored, done = f.encoding.AppendStored(stored, e.From.Start, e.From.End), e.End
	}
	return f.encoding.AppendStored(stored, done, len(f.text))
}

// Edited returns the text of a span with some edits, which are in order and lie inside it.
func (f *File) Edited(span Span, edits []Edit) string {
	var text strings.Builder
	for _, e := range edits {
		text.WriteString(f.Source(Span{span.Start, e.Start}) + e.Text + f.Source(e.From))
		span.Start = e.End
	}
	return text.String() + f.Source(span)
}

// Around widens a span to the ends of its lines, but by no more than some bytes on each side.
func (f *File) Around(span Span, most int) (wider Span, cutBefore, cutAfter bool) {
	start, end := span.Start, span.End
	for start > 0 && !isLineEnd(f.text[start-1]) && (span.Start-start < most || isContinuation(f.text[start])) {
		start--
	}
	for end < len(f.text) && !isLineEnd(f.text[end]) && (end-span.End < most || isContinuation(f.text[end])) {
		end++
	}
	return Span{start, end}, start > 0 && !isLineEnd(f.text[start-1]), end < len(f.text) && !isLineEnd(f.text[end])
}
