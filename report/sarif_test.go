package report_test

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/santhosh-tekuri/jsonschema/v6"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/report"
)

type sarifText struct{ Text string }

type sarifLocation struct {
	ID               int
	PhysicalLocation struct {
		ArtifactLocation struct{ URI string }
		Region           struct{ StartLine, StartColumn, EndLine, EndColumn int }
	}
}

type sarifRun struct {
	ColumnKind string
	Tool       struct {
		Driver struct {
			Rules []struct {
				ID                                      string
				ShortDescription, FullDescription, Help sarifText
			}
		}
	}
	Invocations []struct {
		ExecutionSuccessful        bool
		ToolExecutionNotifications []struct{ Message sarifText }
	}
	Results []struct {
		RuleID, Level               string
		RuleIndex                   int
		Message                     sarifText
		Locations, RelatedLocations []sarifLocation
		PartialFingerprints         map[string]string
	}
}

// sarifOf returns the run of a report, which must be its only one.
func sarifOf(t *testing.T, options report.Options, results ...finding.Result) sarifRun {
	t.Helper()
	log := decode[struct{ Runs []sarifRun }](t, write(t, report.SARIF, options, results...))
	if len(log.Runs) != 1 {
		t.Fatalf("%d runs, want one for all files", len(log.Runs))
	}
	return log.Runs[0]
}

func (run sarifRun) notifications() string {
	return fmt.Sprint(run.Invocations[0].ToolExecutionNotifications)
}

func TestSARIFPassesItsSchema(t *testing.T) {
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	schema, err := compiler.Compile(testenv.Path(t, "schemas", "sarif-schema-2.1.0.json"))
	if err != nil {
		t.Fatal(err)
	}
	runs := [][]finding.Result{nil, sample()}
	for _, text := range hostile {
		runs = append(runs, []finding.Result{everywhere(text)})
	}
	for _, results := range runs {
		if err := schema.Validate(decode[any](t, write(t, report.SARIF, report.Options{}, results...))); err != nil {
			t.Error(err)
		}
	}
}

func TestSARIFHoldsNothingThatGitHubRefusesOrIgnores(t *testing.T) {
	got := write(t, report.SARIF, report.Options{}, sample()...)
	for _, unwanted := range []string{"automationDetails", "security-severity", "suppressions", ":null", `"ruleIndex":-1`, `"id":-1`} {
		if strings.Contains(got, unwanted) {
			t.Errorf("the report holds %s", unwanted)
		}
	}
}

func TestSARIFResultsHaveARuleAndAWholeRegion(t *testing.T) {
	run := sarifOf(t, report.Options{}, sample()...)
	if run.ColumnKind != "unicodeCodePoints" || len(run.Results) != len(brake().Findings)+1 {
		t.Errorf("columnKind %q, %d results", run.ColumnKind, len(run.Results))
	}
	for _, result := range run.Results {
		if id := run.Tool.Driver.Rules[result.RuleIndex].ID; id != result.RuleID {
			t.Errorf("the index of %s leads to %s", result.RuleID, id)
		}
		for id, location := range slices.Concat(result.Locations, result.RelatedLocations) {
			r := location.PhysicalLocation.Region
			if location.ID != id || min(r.StartLine, r.StartColumn, r.EndLine, r.EndColumn) < 1 {
				t.Errorf("%s: %+v", result.RuleID, location)
			}
		}
	}
}

func TestSARIFDescribesOnlyTheRulesWithResults(t *testing.T) {
	result := crowded("a.stp", finding.Error, 2, 1)
	long := strings.Repeat("{[é]} ", 500)
	result.Rules = []finding.Rule{{ID: "custom/error-0", Title: long, Description: long}, {ID: "custom/unbroken"}}
	rules := sarifOf(t, report.Options{}, result).Tool.Driver.Rules
	if len(rules) != 2 {
		t.Errorf("%d rules, want 2", len(rules))
	}
	for _, rule := range rules {
		short, full := utf8.RuneCountInString(rule.ShortDescription.Text), utf8.RuneCountInString(rule.FullDescription.Text)
		if min(short, full) == 0 || max(short, full) > 1024 || rule.Help.Text == "" {
			t.Errorf("%s: descriptions of %d and %d characters, help %q", rule.ID, short, full, rule.Help.Text)
		}
	}
}

func TestSARIFCapsRepeatsForEachRuleAndFile(t *testing.T) {
	run := sarifOf(t, report.Options{}, crowded("a.stp", finding.Error, 2, 80), crowded("b.stp", finding.Error, 1, 80))
	if len(run.Results) != 3*50 {
		t.Fatalf("%d results, want 50 of each rule in each file", len(run.Results))
	}
	if last := run.Results[49].Message.Text; !strings.Contains(last, "Left out: 30 more findings") {
		t.Errorf("the last of a rule says %q", last)
	}
	if !strings.Contains(run.notifications(), "90 findings left out") {
		t.Errorf("notifications: %s", run.notifications())
	}
}

func TestSARIFKeepsFiveThousandWithErrorsFirst(t *testing.T) {
	run := sarifOf(t, report.Options{},
		crowded("a.stp", finding.Note, 100, 50), crowded("b.stp", finding.Warning, 400, 50), crowded("c.stp", finding.Error, 20, 50))
	levels := map[string]int{}
	for _, result := range run.Results {
		levels[result.Level]++
	}
	if levels["error"] != 1000 || levels["warning"] != 4000 || levels["note"] != 0 || run.Results[0].Level != "error" {
		t.Errorf("kept %v, starting with a %s", levels, run.Results[0].Level)
	}
	if rules := len(run.Tool.Driver.Rules); rules != 420 {
		t.Errorf("%d rules, want each that has an error or a warning", rules)
	}
	if !strings.Contains(run.notifications(), "21,000 findings left out") {
		t.Errorf("notifications: %s", run.notifications())
	}
}

func TestSARIFStaysUnderTenMegabytesGzipped(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	noise := make([]byte, 1<<20)
	for i := range noise {
		noise[i] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789"[random.IntN(62)]
	}
	result, text := crowded("a.stp", finding.Error, 100, 50), string(noise)
	for i := range result.Findings {
		for range 5 {
			result.Findings[i].Details = append(result.Findings[i].Details, text[random.IntN(len(text)-1000):][:1000])
		}
	}
	var packed bytes.Buffer
	packer, _ := gzip.NewWriterLevel(&packed, gzip.HuffmanOnly)
	if err := report.Write(packer, report.SARIF, []finding.Result{result}, report.Options{}); err != nil {
		t.Fatal(err)
	}
	packer.Close()
	if packed.Len() > 10e6 {
		t.Errorf("%d bytes", packed.Len())
	}
}

func TestSARIFURIsAreRelativeToTheRepository(t *testing.T) {
	root := t.TempDir()
	models, link := filepath.Join(root, "models"), filepath.Join(t.TempDir(), "link")
	if err := os.Mkdir(models, 0o755); err != nil {
		t.Fatal(err)
	}
	t.Chdir(models)
	want := map[string]string{
		"a.stp":                            "models/a.stp",
		filepath.Join("..", "b", "a.stp"):  "b/a.stp",
		filepath.Join(models, "a.stp"):     "models/a.stp",
		"50% #1 болт?.stp":                 "models/50%25%20%231%20%D0%B1%D0%BE%D0%BB%D1%82%3F.stp",
		filepath.Join(root, "a:b.stp"):     "a%3Ab.stp",
		filepath.Join("..", "..", "a.stp"): "file:///" + strings.TrimPrefix(filepath.ToSlash(filepath.Dir(root)), "/") + "/a.stp",
	}
	if os.Symlink(root, link) == nil {
		want[filepath.Join(link, "models", "a.stp")] = "models/a.stp"
	}
	for path, uri := range want {
		run := sarifOf(t, report.Options{Root: root}, crowded(path, finding.Error, 1, 1))
		if got := run.Results[0].Locations[0].PhysicalLocation.ArtifactLocation.URI; got != uri {
			t.Errorf("%s: %s, want %s", path, got, uri)
		}
	}
}

func TestSARIFFingerprintsSurviveRenumbering(t *testing.T) {
	hashes := func(ids ...int) (all []string) {
		result := finding.Result{Path: "a.stp"}
		for _, id := range ids {
			result.Findings = append(result.Findings, face(finding.Error, "custom/a", id))
		}
		for _, r := range sarifOf(t, report.Options{}, result).Results {
			all = append(all, r.PartialFingerprints["primaryLocationLineHash"])
		}
		return all
	}
	before, after := hashes(1, 2), hashes(70, 90)
	if want := []string{"d4:1", "d4:2"}; !slices.Equal(before, want) || !slices.Equal(after, want) {
		t.Errorf("%v and then %v, want %v", before, after, want)
	}
}

func TestSARIFDoublesBraces(t *testing.T) {
	got := sarifOf(t, report.Options{}, everywhere("{ 1 0 10303 }")).Results[0].Message.Text
	if !strings.HasPrefix(got, "{{ 1 0 10303 }}") {
		t.Error(got)
	}
}

func TestSARIFOwnsUpToAFileThatWasNotChecked(t *testing.T) {
	if run := sarifOf(t, report.Options{}, brake()); !run.Invocations[0].ExecutionSuccessful {
		t.Error("findings count as a failed execution")
	}
	run := sarifOf(t, report.Options{}, sample()...)
	if first := run.Results[0]; !run.Invocations[0].ExecutionSuccessful || first.RuleID != "steplint/not-checked" ||
		!strings.Contains(first.Message.Text, "lost.stp could not be checked") {
		t.Errorf("%+v, %+v", run.Invocations, first)
	}
}
