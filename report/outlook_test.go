package report_test

import (
	"html"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

var markup = regexp.MustCompile(`<[^>]*>`)

// said returns the words of the first element of a page that starts in some way.
func said(page, start, end string) string {
	_, rest, _ := strings.Cut(page, start)
	inner, _, _ := strings.Cut(rest, end)
	return html.UnescapeString(strings.Join(strings.Fields(markup.ReplaceAllString(inner, "")), " "))
}

func TestPageSaysWhetherAFileWillImport(t *testing.T) {
	with := func(rule string, level finding.Level, affects finding.Affects) []finding.Result {
		return []finding.Result{{Path: "a.stp", Findings: []finding.Finding{{Rule: rule, Level: level, Affects: affects}}}}
	}
	broken := with("topology/open-shell", finding.Error, finding.AffectsShape)
	for _, c := range []struct {
		results        []finding.Result
		options        report.Options
		reply, verdict string
	}{
		{broken, report.Options{}, "Not correctly", "failed 1 error in 1 file."},
		{broken, report.Options{FailOn: finding.Error + 1}, "Not correctly", "passed 1 error in 1 file. This check was set to pass whatever it finds."},
		{broken, report.Options{Profile: "strict"}, "Not sure: the standard is broken", "failed 1 error in 1 file."},
		{append(broken, finding.Result{}), report.Options{}, "1 of 2 will not import correctly", "failed 1 error in 2 files, 1 of them failing."},
		{with("custom/names", finding.Error, finding.AffectsShape), report.Options{}, "Probably, but a rule is broken", "failed 1 error in 1 file."},
		{
			with("syntax/long-string", finding.Warning, finding.AffectsProperties), report.Options{FailOn: finding.Warning},
			"Probably, but something may be lost", "failed 1 warning in 1 file. This check was set to fail on warnings.",
		},
		{with("header/width", finding.Note, finding.AffectsFile), report.Options{}, "Yes, as far as this check can tell", "passed 1 note in 1 file."},
		{[]finding.Result{{Baselined: 2}}, report.Options{}, "Not known from this report", "passed no findings in 1 file."},
		{[]finding.Result{{Failure: "no such file"}}, report.Options{}, "Not known", "incomplete 1 file could not be checked."},
	} {
		page := write(t, report.HTML, c.options, c.results...)
		if reply, verdict := said(page, `<p id="reply">`, "</p>"), said(page, `<p id="verdict">`, "</p>"); reply != c.reply || verdict != c.verdict {
			t.Errorf("the page says %q and %q, want %q and %q", reply, verdict, c.reply, c.verdict)
		}
	}
}

func TestPageKeepsTheSendersFoldersToItself(t *testing.T) {
	folder := filepath.Join(t.TempDir(), "private")
	a, b := brake(), finding.Result{Path: filepath.Join(folder, "lost.stp")}
	a.Path, b.Failure = filepath.Join(folder, "new", "brake.stp"), b.Path+": no such file"
	page := write(t, report.HTML, report.Options{}, a, b)
	if title := said(page, "<title>", "</title>"); title != "brake.stp and lost.stp: incomplete · steplint" || strings.Contains(page, "private") {
		t.Errorf("the title is %q, and the folder stands %d times", title, strings.Count(page, "private"))
	}
}

func TestPageOnAThousandFilesCanBeMailed(t *testing.T) {
	scene, results := make([]byte, 100_000), make([]finding.Result, 1000)
	for n := range results {
		results[n] = crowded("a.stp", finding.Warning, 4, 20)
		results[n].Instances, results[n].Parts = 10_000, brake().Parts
		results[n].Contents = &finding.Contents{Scene: scene, Bill: make([]finding.BillLine, 40)}
	}
	last := &results[len(results)-1]
	last.Findings[0].Level, last.Findings[0].Message = finding.Error, "the one error"
	last.Contents.Scene = []byte(strings.Repeat("own", 1000))
	page := write(t, report.HTML, report.Options{}, results...)
	if len(page) > 20_000_000 || len(page) < 15_000_000 {
		t.Errorf("the page has %d bytes", len(page))
	}
	want := regexp.MustCompile(`the parts and tolerances of \d+ files.*the pictures of \d+ files`)
	if leftOut := said(page, `<p id="left-out" class="hint">`, "</p>"); !want.MatchString(leftOut) {
		t.Errorf("of what it leaves out the page says %q", leftOut)
	}
	if !strings.Contains(page, `"the one error"`) || !strings.Contains(page, strings.Repeat("b3du", 1000)) {
		t.Error("the failing file has lost its finding or its picture")
	}
}
