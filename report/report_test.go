package report_test

import (
	"errors"
	"flag"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/report"
)

var update = flag.Bool("update", false, "rewrite the golden files")

// pageAssets are the style and script of a page, and their hashes. The browser tests cover them.
var pageAssets = regexp.MustCompile(`(?s)<style>.*?</style>|<script type="module">.*?</script>|sha256-[^ ]*`)

func TestGolden(t *testing.T) {
	standard := report.Options{Version: "v1.2.3", Profile: "recommended"}
	for _, c := range []struct {
		file    string
		format  report.Format
		options report.Options
	}{
		{"text.txt", report.Text, standard},
		{"text-verbose.txt", report.Text, report.Options{Verbose: true, ShowNotes: true}},
		{"text-colour.txt", report.Text, report.Options{Colour: true}},
		{"github.txt", report.GitHub, standard},
		{"report.json", report.JSON, standard},
		{"report.sarif", report.SARIF, standard},
		{"gitlab.json", report.GitLab, standard},
		{"junit.xml", report.JUnit, standard},
		{"page.html", report.HTML, standard},
	} {
		t.Run(c.file, func(t *testing.T) {
			got := pageAssets.ReplaceAllString(write(t, c.format, c.options, sample()...), "…")
			if c.format == report.SARIF {
				got = strings.ReplaceAll(got, "},{", "},\n{") // so that a change reads well in a diff
			}
			path := filepath.Join("testdata", c.file)
			if *update {
				if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
					t.Fatal(err)
				}
			}
			want, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if diff := cmp.Diff(string(want), got); diff != "" {
				t.Errorf("-want +got; -update accepts it:\n%s", diff)
			}
		})
	}
}

func TestEveryFormatSays(t *testing.T) {
	for what, words := range map[string]string{
		"the part of a finding":            "D-3 Disc",
		"the part of a finding in a shell": "P-4 Pad",
		"a file that could not be checked": "no such file",
		"a rule that was not evaluated":    "where/curve.wr3",
		"an entity that the schema lacks":  "vendor_note",
	} {
		for _, format := range formats {
			if !strings.Contains(write(t, format, report.Options{}, sample()...), words) {
				t.Errorf("%s does not name %s, %q", format, what, words)
			}
		}
	}
}

func TestWritingLeavesTheResultsAlone(t *testing.T) {
	for _, format := range formats {
		results := sample()
		write(t, format, report.Options{}, results...)
		if diff := cmp.Diff(sample(), results); diff != "" {
			t.Errorf("%s changed the results:\n%s", format, diff)
		}
	}
}

func TestNoResults(t *testing.T) {
	for format, want := range map[report.Format]string{
		report.Text: "PASSED", report.GitHub: "PASSED", report.JSON: `"files":[]`, report.SARIF: `"results":[]`,
		report.GitLab: "[]", report.JUnit: `tests="0"`, report.HTML: "no findings",
	} {
		if got := write(t, format, report.Options{}); !strings.Contains(got, want) {
			t.Errorf("%s lacks %s:\n%s", format, want, got)
		}
	}
}

func TestVerdict(t *testing.T) {
	warned := crowded("a.stp", finding.Warning, 1, 1)
	unevaluated := finding.Result{Coverage: finding.Coverage{RulesNotEvaluated: []finding.NotEvaluated{{Rule: "where/a.wr1"}}}}
	for _, c := range []struct {
		name    string
		options report.Options
		result  finding.Result
		want    string
	}{
		{"an error", report.Options{}, brake(), "failed"},
		{"an error where nothing fails", report.Options{FailOn: finding.Error + 1}, brake(), "passed"},
		{"a warning", report.Options{}, warned, "passed"},
		{"a warning where warnings fail", report.Options{FailOn: finding.Warning}, warned, "failed"},
		{"an unreadable file", report.Options{}, finding.Result{Failure: "no such file"}, "incomplete"},
		{"a rule not evaluated", report.Options{}, unevaluated, "passed"},
		{"a rule not evaluated, under strict", report.Options{Profile: "strict"}, unevaluated, "incomplete"},
	} {
		got := decode[struct{ Summary struct{ Verdict string } }](t, write(t, report.JSON, c.options, c.result))
		if got.Summary.Verdict != c.want {
			t.Errorf("%s: %s, want %s", c.name, got.Summary.Verdict, c.want)
		}
	}
}

func TestJSONIsNeverCapped(t *testing.T) {
	type file struct{ Findings []struct{} }
	got := decode[struct{ Files []file }](t, write(t, report.JSON, report.Options{}, crowded("a.stp", finding.Note, 1, 6000)))
	if n := len(got.Files[0].Findings); n != 6000 {
		t.Errorf("%d findings, want 6000", n)
	}
}

func TestGitLabFingerprintsAreUnique(t *testing.T) {
	alike := []finding.Result{crowded("a.stp", finding.Error, 2, 3), crowded("b.stp", finding.Error, 2, 3)}
	seen := map[string]bool{}
	for _, issue := range decode[[]struct{ Fingerprint string }](t, write(t, report.GitLab, report.Options{}, alike...)) {
		seen[issue.Fingerprint] = true
	}
	if len(seen) != 12 {
		t.Errorf("%d fingerprints for 12 findings", len(seen))
	}
}

func TestUnknownFormat(t *testing.T) {
	if format, err := report.ParseFormat("SARIF"); format != report.SARIF || err != nil {
		t.Errorf("SARIF: %q, %v", format, err)
	}
	if _, err := report.ParseFormat("pdf"); err == nil || !strings.Contains(err.Error(), "text, json, sarif") {
		t.Errorf("pdf: %v, want the list of formats", err)
	}
	if err := report.Write(io.Discard, "pdf", nil, report.Options{}); err == nil {
		t.Error("wrote a report as pdf")
	}
}

type fullDisk struct{}

var errFull = errors.New("no space left")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestAFailedWriteIsAnError(t *testing.T) {
	for _, format := range formats {
		if err := report.Write(fullDisk{}, format, sample(), report.Options{}); !errors.Is(err, errFull) {
			t.Errorf("%s: %v", format, err)
		}
	}
}

func BenchmarkHundredThousandFindings(b *testing.B) {
	results := []finding.Result{crowded("a.stp", finding.Error, 100, 1000)}
	for _, format := range formats {
		b.Run(string(format), func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if err := report.Write(io.Discard, format, results, report.Options{}); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(len(write(b, format, report.Options{}, results...))), "report-bytes")
		})
	}
}
