package part21

import (
	"bytes"
	"strings"

	"github.com/steplint/steplint/finding"
)

// A position is a line and a column, from 1.
type position struct{ line, column int }

// gridStep is the number of bytes between the offsets whose position is kept,
// so that finding any other takes the same time however long the lines are.
const gridStep = 1024

// How many bytes an excerpt shows before and after the start of a span.
const (
	excerptBefore = 160
	excerptAfter  = 240
)

// Source returns the text of a span, as it is written.
func (f *File) Source(span Span) string { return string(f.text[span.Start:span.End]) }

// Region returns the lines and columns of a span. LF, CRLF and CR each end a line.
func (f *File) Region(span Span) finding.Region {
	start, end := f.position(span.Start), f.position(max(span.Start, span.End))
	return finding.Region{Line: start.line, Column: start.column, EndLine: end.line, EndColumn: end.column}
}

// Excerpt returns the line on which a span starts, cut around that place if it is long.
func (f *File) Excerpt(span Span) finding.Excerpt {
	text := f.text
	at := min(span.Start, len(text))
	start, end := max(at-excerptBefore, 0), min(at+excerptAfter, len(text))
	start += bytes.LastIndexAny(text[start:at], "\r\n") + 1
	if i := bytes.IndexAny(text[at:end], "\r\n"); i >= 0 {
		end = at + i
	}
	for start < at && isContinuation(text[start]) {
		start++
	}
	for at < end && end < len(text) && isContinuation(text[end]) {
		end--
	}
	return finding.Excerpt{
		Text:   strings.ToValidUTF8(string(text[start:end]), "\uFFFD"),
		Column: f.position(start).column,
		Cut:    end < len(text) && !isLineEnd(text[end]),
	}
}

func (f *File) position(offset int) position {
	offset = min(offset, len(f.text))
	return f.advance(f.grid()[offset/gridStep], offset-offset%gridStep, offset)
}

func (f *File) layGrid() []position {
	grid := make([]position, len(f.text)/gridStep+1)
	grid[0] = position{1, 1}
	for i := 1; i < len(grid); i++ {
		grid[i] = f.advance(grid[i-1], (i-1)*gridStep, i*gridStep)
	}
	return grid
}

// advance returns the position of end, given that of start.
func (f *File) advance(at position, start, end int) position {
	text := f.text[start:end]
	if end > start && end < len(f.text) && f.text[end-1] == '\r' && f.text[end] == '\n' {
		text = text[:len(text)-1]
	}
	lines := bytes.Count(text, []byte("\n"))
	if returns := bytes.Count(text, []byte("\r")); returns > 0 {
		lines += returns - bytes.Count(text, []byte("\r\n"))
	}
	if lines > 0 {
		at = position{at.line + lines, 1}
	}
	for i := len(text) - 1; i >= 0 && !isLineEnd(text[i]); i-- {
		if !isContinuation(text[i]) {
			at.column++
		}
	}
	return at
}
