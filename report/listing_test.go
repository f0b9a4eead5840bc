package report_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

var allFormats = []report.Format{report.Text, report.JSON, report.SARIF, report.GitHub, report.GitLab, report.JUnit, report.HTML}

func TestEveryFormatSaysWhatIsAffectedAndWhatWasNotChecked(t *testing.T) {
	result := finding.Result{
		Path: "a.stp", Schema: finding.Schema{Used: "core", Unchecked: "most rules of AP214, which this file declares"},
		Findings: []finding.Finding{{Rule: "a/b", Level: finding.Warning, Affects: finding.AffectsAdministration, Message: "it is unset"}},
	}
	for _, format := range allFormats {
		got := pageAssets.ReplaceAllString(write(t, format, report.Options{}, result), "")
		if !strings.Contains(got, "administration") || !strings.Contains(got, result.Schema.Unchecked) {
			t.Errorf("%s: %s", format, got)
		}
	}
}

func TestMinLevel(t *testing.T) {
	for _, format := range allFormats {
		got := write(t, format, report.Options{MinLevel: finding.Error}, brake())
		if strings.Contains(got, "has no name") || !strings.Contains(got, "the shell has a hole") {
			t.Errorf("%s lists a warning, or no error", format)
		}
		if got := write(t, format, report.Options{MinLevel: finding.Error, FailOn: finding.Warning}, brake()); !strings.Contains(got, "has no name") {
			t.Errorf("%s hides a finding that fails the check", format)
		}
	}
	if got := write(t, report.Text, report.Options{MinLevel: finding.Error}, brake()); !strings.Contains(got, "2 errors, 8 warnings, 1 note") {
		t.Errorf("the verdict does not count them all: %s", got)
	}
}

func TestACauseThatFilesShareIsToldOnce(t *testing.T) {
	var results []finding.Result
	for _, path := range []string{"a.stp", "b.stp", "c.stp"} {
		results = append(results, finding.Result{
			Path: path, Schema: finding.Schema{Used: "core"}, Failure: "custom/x: x.rego:3: no such entity",
			Coverage: finding.Coverage{RulesNotEvaluated: []finding.NotEvaluated{{Rule: "custom/x", Reason: "x.rego:3: no such entity"}}},
		})
	}
	for _, format := range []report.Format{report.Text, report.GitHub} {
		if got := write(t, format, report.Options{}, results...); strings.Count(got, "no such entity") != 1 || !strings.Contains(got, "a.stp, b.stp and c.stp") {
			t.Errorf("%s: %s", format, got)
		}
	}
}

func TestSARIFNamesTheFileBehindALink(t *testing.T) {
	root := t.TempDir()
	if err := os.WriteFile(filepath.Join(root, "real.stp"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	result := brake()
	result.Path = filepath.Join(root, "link.stp")
	if err := os.Symlink("real.stp", result.Path); err != nil {
		t.Skip(err)
	}
	if got := write(t, report.SARIF, report.Options{Root: root}, result); !strings.Contains(got, `"uri":"real.stp"`) || strings.Contains(got, `"uri":"link.stp"`) {
		t.Error(got)
	}
}
