// Package inspect says what a file holds, or what one of its instances is, as
// text or as JSON. It judges nothing, and shows what it can of a damaged file.
package inspect

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/text/inert"
)

// version is that of the JSON format. It changes when a field is removed or changes its meaning.
const version = 1

// View is a Summary, an Instance, a Sheet or Several.
type View interface {
	print(*page)
}

// WriteText writes a view for people. It cuts long lists short.
func WriteText(w io.Writer, view View) error {
	out := &page{w: w}
	view.print(out)
	return out.err
}

// WriteJSON writes all of a view.
func WriteJSON(w io.Writer, view View) error { return inert.WriteJSON(w, view) }

// page writes lines that no terminal acts on, and keeps the first error.
type page struct {
	w   io.Writer
	err error
}

func (out *page) line(format string, values ...any) {
	if out.err == nil {
		_, out.err = fmt.Fprintln(out.w, inert.Text(strings.TrimRight(fmt.Sprintf(format, values...), " ")))
	}
}

func (out *page) heading(title string) {
	out.line("")
	out.line("%s", title)
}

// field writes values one below the other, after a name. It leaves out those that are empty.
func (out *page) field(name string, values ...string) {
	for _, value := range values {
		if value != "" {
			out.line("  %-10s %s", name, value)
			name = ""
		}
	}
}

// mostLines is the length at which text cuts a list short.
const mostLines = 20

// table is rows of a name and a value.
type table [][2]string

// print writes up to most rows under a title, unless there are none.
func (t table) print(out *page, title string, most int) {
	if len(t) == 0 {
		return
	}
	out.heading(title)
	shown, width := t[:min(len(t), most)], 0
	for _, row := range shown {
		width = max(width, len(row[0]))
	}
	for _, row := range shown {
		out.line("  %-*s  %s", width, row[0], row[1])
	}
	if len(t) > most {
		out.line("  … and %d more, which --format json lists", len(t)-most)
	}
}

// longestValue is the number of bytes that text shows of a value.
const longestValue = 240

func cut(value string) string {
	if len(value) <= longestValue {
		return value
	}
	end := longestValue
	for end > 0 && !utf8.RuneStart(value[end]) {
		end--
	}
	return fmt.Sprintf("%s… (%d characters in all)", value[:end], utf8.RuneCountInString(value))
}
