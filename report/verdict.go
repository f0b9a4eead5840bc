package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/phrase"
)

// verdict is the outcome of a check. It matches the exit status: 0, 1 or 2.
type verdict string

const (
	passed     verdict = "passed"
	failed     verdict = "failed"
	incomplete verdict = "incomplete"
)

// tally counts the results of a check.
type tally struct {
	Verdict verdict `json:"verdict"`
	Files   int     `json:"files"`
	// Failing counts the files with a finding that fails the check.
	Failing    int `json:"files_failing"`
	NotChecked int `json:"files_not_checked"`
	Errors     int `json:"errors"`
	Warnings   int `json:"warnings"`
	Notes      int `json:"notes"`
}

func tallyOf(options Options, results ...finding.Result) tally {
	t := tally{Files: len(results), Verdict: passed}
	unevaluated := false
	for _, result := range results {
		t.add(result, options)
		unevaluated = unevaluated || slices.ContainsFunc(result.Coverage.RulesNotEvaluated, finding.NotEvaluated.Conformance)
	}
	switch {
	case t.NotChecked > 0:
		t.Verdict = incomplete
	case t.Failing > 0:
		t.Verdict = failed
	case unevaluated && options.strict():
		t.Verdict = incomplete
	}
	return t
}

func (t *tally) add(result finding.Result, options Options) {
	var worst finding.Level
	for i := range result.Findings {
		level := result.Findings[i].Level
		worst = max(worst, level)
		switch level {
		case finding.Error:
			t.Errors++
		case finding.Warning:
			t.Warnings++
		case finding.Note:
			t.Notes++
		}
	}
	if options.fails(worst) {
		t.Failing++
	}
	if result.Failure != "" {
		t.NotChecked++
	}
}

// worst returns the highest level that has a finding, or 0.
func (t tally) worst() finding.Level {
	switch {
	case t.Errors > 0:
		return finding.Error
	case t.Warnings > 0:
		return finding.Warning
	case t.Notes > 0:
		return finding.Note
	}
	return 0
}

// findings says how many findings there are, as in "2 errors, 1 note".
func (t tally) findings() string {
	var counts []string
	for _, c := range []counted{{"error", t.Errors}, {"warning", t.Warnings}, {"note", t.Notes}} {
		if c.count > 0 {
			counts = append(counts, phrase.Count(c.count, c.name))
		}
	}
	if counts == nil {
		return "no findings"
	}
	return strings.Join(counts, ", ")
}

// reason is the sentence that follows the verdict.
func (t tally) reason() string {
	reason := t.findings() + " in " + phrase.Count(t.Files, "file")
	if t.Failing > 0 && t.Failing < t.Files {
		reason += fmt.Sprintf(", %s of them failing", phrase.Number(t.Failing))
	}
	switch {
	case t.NotChecked > 0 && t.NotChecked == t.Files && t.Errors+t.Warnings+t.Notes == 0:
		return phrase.Count(t.NotChecked, "file") + " could not be checked"
	case t.NotChecked > 0:
		return reason + "; " + phrase.Count(t.NotChecked, "file") + " could not be checked in full"
	case t.Verdict == incomplete:
		return reason + ", but the strict profile needs every rule evaluated"
	}
	return reason
}
