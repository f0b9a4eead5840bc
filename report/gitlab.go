package report

import (
	"bufio"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

// What was not checked goes into Code Quality and SARIF as findings under these names.
const (
	checkFailure   = "steplint/not-checked"
	checkUnchecked = "steplint/unchecked"
)

var severities = map[finding.Level]string{finding.Error: "major", finding.Warning: "minor", finding.Note: "info"}

// qualityIssue is an entry of a GitLab Code Quality report.
type qualityIssue struct {
	Description string `json:"description"`
	CheckName   string `json:"check_name"`
	Fingerprint string `json:"fingerprint"`
	Severity    string `json:"severity"`
	Location    struct {
		Path  string `json:"path"`
		Lines struct {
			Begin int `json:"begin"`
			End   int `json:"end"`
		} `json:"lines"`
	} `json:"location"`
}

func writeGitLab(out *bufio.Writer, results []finding.Result, options Options) error {
	var issues []qualityIssue
	for _, result := range results {
		issues = append(issues, qualityIssues(result, options)...)
	}
	if err := streamArray(out, len(issues), func(i int) error { return streamValue(out, issues[i]) }); err != nil {
		return err
	}
	return out.WriteByte('\n')
}

func qualityIssues(result finding.Result, options Options) []qualityIssue {
	path, _ := repositoryPath(options.Root, result.Path)
	var issues []qualityIssue
	seen := identities{}
	add := func(severity string, f *finding.Finding) {
		issue := qualityIssue{
			Description: inert.Text(description(f)),
			CheckName:   f.Rule,
			// GitLab tells issues apart by fingerprint alone, across all files.
			Fingerprint: digest(path, f.Rule, seen.next(f)),
			Severity:    severity,
		}
		region := complete(f.Region)
		issue.Location.Path, issue.Location.Lines.Begin, issue.Location.Lines.End = path, region.Line, region.EndLine
		issues = append(issues, issue)
	}
	if result.Failure != "" {
		add("blocker", &finding.Finding{Rule: checkFailure, Message: failure(result)})
	}
	for _, f := range options.kept(&result) {
		add(severities[f.Level], f)
	}
	for _, r := range coverage(shortList, result) {
		if r.Topic == topicUnchecked {
			add("info", &finding.Finding{Rule: checkUnchecked, Message: r.String(), Fingerprint: checkUnchecked})
		}
	}
	return issues
}

// description is plain text, which GitLab prints as it is.
func description(f *finding.Finding) string {
	if f.Affects == 0 {
		return headline(f)
	}
	return headline(f) + " [affects: " + f.Affects.String() + "]"
}
