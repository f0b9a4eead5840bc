package report

import (
	"strings"

	"github.com/mattn/go-runewidth"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

const (
	ellipsis = "..."
	// excerptLength is the most characters of a line that are shown, and
	// excerptLead the most before the region in a line that must be cut.
	excerptLength = 100
	excerptLead   = 40
)

// cells measures text on a terminal, whatever the locale says of ambiguous characters.
var cells = &runewidth.Condition{StrictEmojiNeutral: true}

// excerpt is a line of the file made inert, in three pieces around the region.
type excerpt struct {
	before, marked, after string
}

func excerptOf(f *finding.Finding) (e excerpt, ok bool) {
	if f.Line == 0 || f.Excerpt.Text == "" {
		return excerpt{}, false
	}
	text, offset := f.Excerpt.Text, max(f.Excerpt.Column, 1)
	// starts holds the byte at which each column starts, and then the end of the text.
	starts := make([]int, 0, len(text)+1)
	for i := range text {
		starts = append(starts, i)
	}
	length := len(starts)
	starts = append(starts, len(text))

	start, end := min(max(f.Column-offset, 0), length), length
	if f.EndLine <= f.Line {
		end = min(max(f.EndColumn-offset, start+1), length)
	}
	from := max(min(start-excerptLead, length-excerptLength), 0)
	if end <= excerptLength {
		from = 0
	}
	to := min(from+excerptLength, length)

	// Each piece is cut from the inert line, since an escape depends on what precedes it.
	upTo := func(column int) string {
		return inert.Text(strings.ReplaceAll(text[starts[from]:starts[column]], "\t", "    "))
	}
	line, left, right := upTo(to), len(upTo(start)), len(upTo(min(end, to)))
	e = excerpt{line[:left], line[left:right], line[right:]}
	if from > 0 || offset > 1 {
		e.before = ellipsis + e.before
	}
	if to < length || f.Excerpt.Cut {
		e.after += ellipsis
	}
	return e, true
}

func (e excerpt) line() string { return e.before + e.marked + e.after }

// underline returns the indent and the carets that mark the region from the line below.
func (e excerpt) underline() (indent, carets string) {
	return strings.Repeat(" ", cells.StringWidth(e.before)), strings.Repeat("^", max(cells.StringWidth(e.marked), 1))
}
