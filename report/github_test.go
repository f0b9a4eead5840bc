package report_test

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

func TestTenAnnotationsOfEachLevel(t *testing.T) {
	got := write(t, report.GitHub, report.Options{ShowNotes: true},
		crowded("a.stp", finding.Error, 1, 30), crowded("b.stp", finding.Error, 1, 1),
		crowded("c.stp", finding.Warning, 12, 1), crowded("d.stp", finding.Note, 3, 5))
	for words, want := range map[string]int{
		"::error ": 10, "::warning ": 10, "::notice ": 10,
		"::error file=b.stp":      1, // The repeats of a.stp do not crowd it out.
		"21 more errors left out": 1, "2 more warnings left out": 1, "5 more notes left out": 1,
	} {
		if count := strings.Count(got, words); count != want {
			t.Errorf("%q occurs %d times, want %d:\n%s", words, count, want, got)
		}
	}
}

func TestAnnotationsAreEscaped(t *testing.T) {
	got := write(t, report.GitHub, report.Options{}, finding.Result{Path: "50%, a:b.stp", Findings: []finding.Finding{
		{Rule: "custom/a", Level: finding.Error, Region: at(3, 5, 2), Message: "100%, or:\r\nless", Help: "mend it"},
	}})
	const want = `::error file=50%25%2C a%3Ab.stp,line=3,endLine=3,col=5,endColumn=6,title=custom/a::100%25, or:\r\nless%0Ahelp: mend it`
	if first, _, _ := strings.Cut(got, "\n"); first != want {
		t.Errorf("got  %s\nwant %s", first, want)
	}
}
