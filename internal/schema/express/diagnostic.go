package express

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Diagnostic is a flaw at a place in a schema's text.
type Diagnostic struct {
	Path string
	// Line and Column count from 1, and Column counts characters.
	Line, Column int
	Message      string
}

// Place returns "path:line:column".
func (d Diagnostic) Place() string { return fmt.Sprintf("%s:%d:%d", d.Path, d.Line, d.Column) }

func (d Diagnostic) Error() string { return d.Place() + ": " + d.Message }

// Position returns the line and column at which a node starts.
func (f *File) Position(n Node) (line, column int) {
	before := f.Text[:n.Extent().Start]
	line = 1 + strings.Count(before, "\n") + strings.Count(before, "\r") - strings.Count(before, "\r\n")
	return line, 1 + utf8.RuneCountInString(before[strings.LastIndexAny(before, "\r\n")+1:])
}

// Diagnose returns a diagnostic at the start of a node.
func (f *File) Diagnose(n Node, format string, args ...any) Diagnostic {
	line, column := f.Position(n)
	return Diagnostic{Path: f.Path, Line: line, Column: column, Message: fmt.Sprintf(format, args...)}
}
