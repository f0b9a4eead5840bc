package core_test

import (
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/schema"
)

const testdata = "../../../testdata"

// checking returns a function that checks a file against one source of schemas.
func checking(t *testing.T, source string, settings checks.Settings) func(path string) finding.Result {
	t.Helper()
	schemas, err := schema.NewFinder(schema.Options{Sources: []string{source}, CacheDir: t.TempDir()})
	if err != nil {
		t.Fatal(err)
	}
	checker, err := checks.New(checks.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return func(path string) finding.Result {
		population, err := loader.Load(t.Context(), path, loader.Options{Schemas: schemas})
		if err != nil {
			t.Fatal(err)
		}
		result, err := checker.Check(t.Context(), population, settings)
		if err != nil {
			t.Fatal(err)
		}
		return result
	}
}

// breaches returns each finding as its instance and rule.
func breaches(result finding.Result) []string {
	var found []string
	for _, f := range result.Findings {
		found = append(found, f.Instance+" "+f.Rule)
	}
	return found
}

// In an example, a comment names the rule that the next instance breaks.
var expectation = regexp.MustCompile(`/\* (\w+/\S+) \*/\n(#\d+)=`)

func TestModuleExamples(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testdata, "modules", "*.stp"))
	if len(paths) != 20 {
		t.Fatalf("there are %d examples, want one that passes and one that fails for five ARMs and five MIMs", len(paths))
	}
	check := checking(t, "core", checks.Settings{Profile: checks.Strict})
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		var want []string
		for _, match := range expectation.FindAllStringSubmatch(string(text), -1) {
			want = append(want, match[2]+" "+match[1])
		}
		if strings.HasSuffix(path, "-fail.stp") != (len(want) > 0) {
			t.Errorf("%s: its name and its comments disagree", path)
		}
		result := check(path)
		if diff := cmp.Diff(want, breaches(result)); diff != "" || result.Coverage.UntypedInstances > 0 {
			t.Errorf("%s: %d untyped instances; findings (-want +got):\n%s", path, result.Coverage.UntypedInstances, diff)
		}
	}
}

func TestBicycleAndBrake(t *testing.T) {
	check := checking(t, "core", checks.Settings{Profile: checks.Strict})
	for name, want := range map[string][]string{
		"bicycle.stp": nil,
		"brake.stp": {
			"#18 global/restrict_configuration_design_for_design_constraint.wr1",
			"#22 global/design_constraint_requires_product_definition.wr1",
			"#25 mapping/certification-role",
		},
	} {
		if got := breaches(check(filepath.Join(testdata, "examples", name))); !slices.Equal(got, want) {
			t.Errorf("%s: got %v, want %v", name, got, want)
		}
	}
}

func TestPassingExamplesPassUnderTheLibrary(t *testing.T) {
	check := checking(t, testenv.Path(t, "schemas", "library"), checks.Settings{Profile: checks.Strict})
	paths, _ := filepath.Glob(filepath.Join(testdata, "modules", "*-pass.stp"))
	for _, path := range paths {
		result := check(path)
		for _, breach := range breaches(result) {
			// The packages of Altered part lack the terminals that the modules which declare them ask for.
			if !strings.Contains(breach, " where/package") {
				t.Errorf("%s under %s: %s", path, result.Schema.Used, breach)
			}
		}
	}
}

func TestThePageOnModulesNamesTheirRules(t *testing.T) {
	page, err := os.ReadFile("../../../docs/reference/modules.md")
	if err != nil {
		t.Fatal(err)
	}
	checker, err := checks.New(checks.Options{})
	if err != nil {
		t.Fatal(err)
	}
	named := map[string]bool{}
	for _, match := range regexp.MustCompile("`((?:where|global|mapping|structure)/[\\w.-]+)`").FindAllSubmatch(page, -1) {
		named[string(match[1])] = true
	}
	for _, rule := range checker.Rules() {
		if kind, _, _ := strings.Cut(rule.ID, "/"); !named[rule.ID] && (kind == "where" || kind == "global" || kind == "mapping") {
			t.Errorf("the page lacks %s", rule.ID)
		}
		delete(named, rule.ID)
	}
	if len(named) > 0 {
		t.Errorf("the page names rules that do not exist: %v", named)
	}
}
