package report

import (
	"bufio"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/text/inert"
)

// Code Quality has no place for what was not checked, so that goes in as issues under these names.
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
			Description: inert.Markdown(headline(f)),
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
	for i := range result.Findings {
		add(severities[result.Findings[i].Level], &result.Findings[i])
	}
	for _, r := range coverage(shortList, result) {
		if r.Topic == topicUnchecked {
			add("info", &finding.Finding{Rule: checkUnchecked, Message: r.String(), Fingerprint: checkUnchecked})
		}
	}
	return issues
}
