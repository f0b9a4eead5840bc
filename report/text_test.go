package report_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

func TestCaretsStandUnderTheRegion(t *testing.T) {
	for _, c := range []struct {
		name         string
		excerpt      finding.Excerpt
		column       int
		line, carets string
	}{
		{"plain", finding.Excerpt{Text: "#1=A(#22);", Column: 1}, 6,
			"#1=A(#22);",
			"     ^^^"},
		{"after a tab", finding.Excerpt{Text: "\tA(#22);", Column: 1}, 4,
			"    A(#22);",
			"      ^^^"},
		{"after wide characters", finding.Excerpt{Text: "A('螺栓',#22);", Column: 1}, 8,
			"A('螺栓',#22);",
			"         ^^^"},
		{"after an escape", finding.Excerpt{Text: "A('\x1b',#22);", Column: 1}, 7,
			`A('\x1b',#22);`,
			`         ^^^`},
		{"in a line that is cut", finding.Excerpt{Text: "#21,#22,#23", Column: 5000, Cut: true}, 5004,
			"...#21,#22,#23...",
			"       ^^^"},
		{"past the end", finding.Excerpt{Text: "#1=A()", Column: 1}, 7,
			"#1=A()",
			"      ^"},
	} {
		f := finding.Finding{Rule: "a/b", Level: finding.Error, Region: at(7, c.column, 3), Excerpt: c.excerpt}
		got := write(t, report.Text, report.Options{}, finding.Result{Findings: []finding.Finding{f}})
		if want := "7 | " + c.line + "\n  | " + c.carets + "\n"; !strings.Contains(got, want) {
			t.Errorf("%s: got\n%swant\n%s", c.name, got, want)
		}
	}
}

func TestRepeatsDoNotLengthenTheText(t *testing.T) {
	lines := func(repeats int) int {
		return strings.Count(write(t, report.Text, report.Options{}, crowded("a.stp", finding.Error, 2, repeats)), "\n")
	}
	if few, many := lines(10), lines(5000); few != many {
		t.Errorf("%d lines for 10 repeats, and %d for 5,000", few, many)
	}
}

func TestNotesAreListedOnRequestOrWhereTheyFail(t *testing.T) {
	for options, want := range map[report.Options]bool{{}: false, {ShowNotes: true}: true, {FailOn: finding.Note}: true} {
		got := write(t, report.Text, options, crowded("a.stp", finding.Note, 1, 2))
		if strings.Contains(got, "note[") != want || !strings.Contains(got, "2 notes") {
			t.Errorf("with %+v:\n%s", options, got)
		}
	}
}
