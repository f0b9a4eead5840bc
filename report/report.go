// Package report writes the results of a check, for people and for machines.
//
// Every format says what could not be checked, names the part that a finding
// belongs to, and keeps text from a file inert. Equal results give equal bytes.
package report

import (
	"bufio"
	"cmp"
	"io"

	"github.com/steplint/steplint/finding"
)

// Options shape a report. The zero value gives plain text that fails on errors.
type Options struct {
	// Colour adds terminal colours to the text format.
	Colour bool
	// ShowNotes lists notes in the text and github formats, which otherwise count them.
	ShowNotes bool
	// MinLevel, unless it is zero, is the least level that any format lists. Lesser findings
	// are only counted, but for those that fail the check.
	MinLevel finding.Level
	// Verbose shows every finding of the text format in full, with no grouping.
	Verbose bool
	// Version is that of the program that made the results.
	Version string
	// Root is the repository's root, to which the formats for CI systems make
	// paths relative. It defaults to the working folder.
	Root string
	// FailOn is the lowest level that fails the check. It defaults to
	// finding.Error, and with any level above that no finding fails it.
	FailOn finding.Level
	// Profile names the profile of the check. Under "strict", a rule that was
	// not evaluated keeps the verdict from being a pass.
	Profile string
}

// Write writes one report on all the results, in their order.
func Write(w io.Writer, format Format, results []finding.Result, options Options) error {
	write, err := format.writer()
	if err != nil {
		return err
	}
	// A bufio.Writer keeps its first error, so the formats need not check each write.
	out := bufio.NewWriter(w)
	if err := write(out, results, options); err != nil {
		return err
	}
	return out.Flush()
}

// fails reports whether a finding of that level fails the check.
func (o Options) fails(level finding.Level) bool { return level >= cmp.Or(o.FailOn, finding.Error) }

// lists reports whether findings of that level are listed, and not just counted.
func (o Options) lists(level finding.Level) bool {
	return o.keeps(level) && (level > finding.Note || o.ShowNotes || o.MinLevel != 0 || o.fails(level))
}

// keeps reports whether findings of that level stand in the formats that otherwise hold them all.
func (o Options) keeps(level finding.Level) bool { return level >= o.MinLevel || o.fails(level) }

// kept returns the findings of a result that keeps admits.
func (o Options) kept(result *finding.Result) []*finding.Finding {
	findings := make([]*finding.Finding, 0, len(result.Findings))
	for i := range result.Findings {
		if f := &result.Findings[i]; o.keeps(f.Level) {
			findings = append(findings, f)
		}
	}
	return findings
}

func (o Options) strict() bool { return o.Profile == "strict" }
