package syntax_test

import (
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/syntax"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// check returns a file's breaches, each of which must be of a described rule.
func check(t *testing.T, file *part21.File) []breach.Breach {
	t.Helper()
	outcome := checktest.OnText(t, syntax.Family{}, file)
	for _, b := range outcome.Breaches {
		if !slices.ContainsFunc(outcome.Rules, func(r finding.Rule) bool { return r.ID == b.Rule }) {
			t.Errorf("%s is not described", b.Rule)
		}
	}
	return outcome.Breaches
}

func rulesOf(breaches []breach.Breach) string {
	var rules []string
	for _, b := range breaches {
		rules = append(rules, strings.TrimPrefix(b.Rule, "syntax/"))
	}
	return strings.Join(rules, " ")
}

func TestADuplicateIDShowsBothPlaces(t *testing.T) {
	file := fixture.Parse(t, fixture.Exchange("S", "#1=A();\n#1=A();"))
	b := check(t, file)[0]
	if here, there := file.Region(b.Span).Line, file.Region(b.Related[0].Span).Line; here != 9 || there != 8 {
		t.Errorf("the places are lines %d and %d", here, there)
	}
}

func TestTheRestOfAnArchiveIsReportedAsNotChecked(t *testing.T) {
	if left := checktest.OnText(t, syntax.Family{}, &part21.File{Unopened: 2}).NotEvaluated; len(left) != 1 || !strings.Contains(left[0].Reason, "(2)") {
		t.Errorf("not evaluated: %v", left)
	}
}

func TestInputCases(t *testing.T) {
	words := map[string]string{
		"bom.stp": "byte-order mark", "utf16.stp": "UTF-16", "cp1251-name.stp": `CP1251, Cyrillic): write \X2\041A`,
		"windows-path.stp": "must be doubled", "unquoted-timestamp.stp": "needs quotes", "real-without-point.stp": "write 1.E-06",
		"not-a-number.stp": "NaN", "missing-semicolon.stp": "(;) is missing", "unterminated-string.stp": "quote is missing",
		"truncated.stp": "ends early", "duplicate-id.stp": "here and on line 28", "empty.stp": "is empty",
		"lfs-pointer.stp": "git lfs pull", "web-page.stp": "saved web page", "merge-conflict.stp": "merge conflict markers",
	}
	for _, row := range testenv.Table(t, "cases", "input", "EXPECTED.tsv") {
		t.Run(row["file"], func(t *testing.T) {
			file := fixture.File(t, testenv.Path(t, "cases", "input", row["file"]))
			breaches := check(t, file)
			if row["rule"] != "syntax/" {
				if len(breaches) > 0 {
					t.Errorf("the syntax is sound, but gives %s", rulesOf(breaches))
				}
				return
			}
			if len(breaches) != 1 {
				t.Fatalf("want one breach, got %q", rulesOf(breaches))
			}
			b := breaches[0]
			if want := row["instance"]; want != "" && (b.Instance == part21.None || "#"+strconv.FormatUint(file.ID(b.Instance), 10) != want) {
				t.Errorf("%q is not at %s", b.Message, want)
			}
			if want, listed := words[row["file"]]; !listed || !strings.Contains(b.Message+b.Help, want) {
				t.Errorf("%q does not say %q", b.Message, want)
			}
		})
	}
}

func TestStepFileParserSuite(t *testing.T) {
	// These have sound syntax. What is wrong with them is for the header check to find.
	inHeader := []string{"fail_invalid_header_entity.ifc", "fail_multiple_wrong_header_fields.ifc", "fail_too_many_header_entity_fields.ifc"}
	for _, row := range testenv.Table(t, "suites", "step-file-parser", "EXPECTED.tsv") {
		breaches := check(t, fixture.File(t, testenv.Path(t, "suites", "step-file-parser", row["file"])))
		fails, count := row["verdict"] == "fail" && !slices.Contains(inHeader, row["file"]), row["exact_error_count"]
		if fails != (len(breaches) > 0) || fails && count != "" && count != strconv.Itoa(len(breaches)) {
			t.Errorf("%s gives %q", row["file"], rulesOf(breaches))
		}
	}
}

func TestCorpus(t *testing.T) {
	flawed := map[string]string{
		"ap210-unknown-merge-conflict.stp":        "merge-conflict",
		"ap210arm-expressengine-test.p21":         "lone-backslash unquoted-string",
		"ap214-freecad-utf8.step":                 "raw-utf-8",
		"ap214-solidworks-replacement-chars.step": "raw-utf-8",
		"ap214-solidworks2010-gbk.step":           "raw-8-bit-text",
		"ap214-solidworks2023-cp1251.step":        "raw-8-bit-text",
		"ap242-catiav5-signed-trace.stp":          "trailing-text",
		"ap242-catiav5-tessellated-signed.stp":    "undeclared-feature",
		"ap242-handedited-box-guid.stp":           "byte-order-mark",
		"ap242-handwritten-ed3-sections.p21":      "misplaced-resource",
		// Its FILE_DESCRIPTION is closed after the implementation level, and then has another.
		"ap242-nx2027-plate-draft-oid.stp":    "unbalanced-parenthesis",
		"ap242e1-coretechnologie-d2mi904.stp": "lone-backslash",
	}
	counts := map[string]string{}
	for _, run := range testenv.Table(t, "suites", "verdicts", "jsdai-runs.tsv") {
		if run["reader_errors"] == "0" {
			counts[run["file"]] = run["instances"]
		}
	}
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		name := row["file"]
		file := fixture.File(t, testenv.Path(t, "corpus", name))
		if got := rulesOf(check(t, file)); got != flawed[name] {
			t.Errorf("%s gives %q, want %q", name, got, flawed[name])
		}
		if want, counted := counts[name]; counted && strconv.Itoa(file.Len()) != want {
			t.Errorf("%s has %d instances, and for JSDAI %s", name, file.Len(), want)
		}
		if signed := strings.Contains(strings.ToLower(row["oddity"]), "signature"); signed != (file.Unverified > 0) {
			t.Errorf("%s has %d signatures", name, file.Unverified)
		}
	}
}
