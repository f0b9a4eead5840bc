package batch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/output"
	"github.com/steplint/steplint/report"
)

// Report is a format and the file that it goes to: standard output where Path is empty.
type Report struct {
	Format report.Format
	Path   string
}

// Reports are all that one run writes. The last is the main one.
type Reports []Report

// ParseReports reads the values of --format and --output. "sarif=FILE" adds a
// report beside the main one, which is text unless a bare format names another.
func ParseReports(formats []string, mainPath string) (Reports, error) {
	var reports Reports
	main := Report{}
	if mainPath != "-" {
		main.Path = mainPath
	}
	for _, value := range formats {
		name, path, isExtra := strings.Cut(value, "=")
		format, err := report.ParseFormat(name)
		switch {
		case err != nil:
			return nil, fmt.Errorf("--format: %w", err)
		case isExtra && path == "":
			return nil, fmt.Errorf("--format %s needs a file after the =", value)
		case isExtra && path != "-":
			reports = append(reports, Report{format, path})
		case main.Format != "" && main.Format != format:
			return nil, fmt.Errorf("%s and %s cannot share one output; write --format %[2]s=FILE", main.Format, format)
		default:
			main.Format = format
		}
	}
	if main.Format == "" {
		main.Format = report.Text
	}
	return append(reports, main), nil
}

// Paths returns the files that the reports go to.
func (r Reports) Paths() []string {
	var paths []string
	for _, each := range r {
		if each.Path != "" {
			paths = append(paths, each.Path)
		}
	}
	return paths
}

// Has reports whether any report is in a format.
func (r Reports) Has(format report.Format) bool {
	return slices.ContainsFunc(r, func(each Report) bool { return each.Format == format })
}

// Write writes every report that it can. Colour goes to stdout alone. A reader
// that closes stdout early changes no verdict.
func (r Reports) Write(ctx context.Context, stdout io.Writer, results []finding.Result, options report.Options) error {
	var failures []error
	for _, each := range r {
		options := options
		options.Colour = options.Colour && each.Path == ""
		write := func(w io.Writer) error { return report.Write(w, each.Format, results, options) }
		if each.Path != "" {
			failures = append(failures, output.WriteFile(ctx, each.Path, write))
		} else if err := output.Write(ctx, stdout, write); err != nil && !output.IsClosedPipe(err) {
			failures = append(failures, fmt.Errorf("cannot write the report: %w", output.Cause(err)))
		}
	}
	return errors.Join(failures...)
}
