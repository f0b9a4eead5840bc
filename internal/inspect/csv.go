package inspect

import (
	"encoding/csv"
	"io"
	"regexp"

	"github.com/steplint/steplint/internal/text/inert"
)

// Sheet is a View that is one table, and so can be written as CSV.
type Sheet interface {
	View
	// source returns the path of the file.
	source() string
	// rows returns the names of the columns first.
	rows() [][]string
}

// WriteCSV writes a table for a spreadsheet, as RFC 4180 has it. It starts with
// a byte-order mark, without which Excel does not take a file for UTF-8.
func WriteCSV(w io.Writer, sheet Sheet) error {
	rows := sheet.rows()
	for _, row := range rows {
		for n, text := range row {
			row[n] = cell(text)
		}
	}
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	return out.WriteAll(rows)
}

var (
	plainNumber = regexp.MustCompile(`^-?\d+(\.\d+)?(e[-+]\d+)?$`)
	// formula finds where one would start: at the start of a cell, or after a
	// semicolon, at which a spreadsheet splits the line in much of Europe.
	formula = regexp.MustCompile(`(^|;)([\s\p{Z}"]*[-=+@＝＋－＠])`)
)

// cell puts an apostrophe before any text that a spreadsheet would take for a formula.
func cell(text string) string {
	if plainNumber.MatchString(text) {
		return text
	}
	return formula.ReplaceAllString(inert.Text(text), "$1'$2")
}
