package checks_test

import (
	"context"
	"errors"
	"os"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/schema"
)

var (
	checker = sync.OnceValues(func() (*checks.Checker, error) { return checks.New(checks.Options{}) })
	finders sync.Map
)

// finder returns the one Finder for a source, so that the tests read each schema once.
func finder(t testing.TB, source string) *schema.Finder {
	t.Helper()
	found, err := schema.NewFinder(schema.Options{Sources: []string{source}, CacheDir: os.DevNull})
	if err != nil {
		t.Fatal(err)
	}
	shared, _ := finders.LoadOrStore(source, found)
	return shared.(*schema.Finder)
}

func long(t testing.TB, name ...string) string {
	return testenv.Path(t, append([]string{"schemas", "long"}, name...)...)
}

func read(t testing.TB, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func example(t testing.TB, name string) string { return read(t, "../testdata/examples/"+name) }

// edit makes pairs of replacements, each of which must apply.
func edit(t testing.TB, text string, pairs ...string) string {
	t.Helper()
	for pair := range slices.Chunk(pairs, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("the text has no %q", pair[0])
		}
		text = strings.Replace(text, pair[0], pair[1], 1)
	}
	return text
}

func load(t testing.TB, text, source string) *loader.Population {
	t.Helper()
	population, err := loader.Read(t.Context(), "test.stp", strings.NewReader(text), loader.Options{Schemas: finder(t, source)})
	if err != nil {
		t.Fatal(err)
	}
	return population
}

func tryCheck(ctx context.Context, population *loader.Population, settings checks.Settings) (finding.Result, error) {
	c, err := checker()
	if err != nil {
		return finding.Result{}, err
	}
	return c.Check(ctx, population, settings)
}

func check(t testing.TB, text, source string, settings checks.Settings) finding.Result {
	t.Helper()
	result, err := tryCheck(t.Context(), load(t, text, source), settings)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// brief gives the findings at or above a level as "error structure/missing-value #17".
func brief(result finding.Result, least finding.Level) []string {
	var lines []string
	for _, f := range result.Findings {
		if f.Level >= least {
			lines = append(lines, strings.TrimSpace(f.Level.String()+" "+f.Rule+" "+f.Instance))
		}
	}
	return lines
}

func TestSettings(t *testing.T) {
	text := edit(t, example(t, "wedge-with-hole.stp"), "'wedge',''", `'wedge','C:\parts'`)
	for name, test := range map[string]struct {
		settings checks.Settings
		want     []string
	}{
		"recommended lowers": {checks.Settings{}, []string{"warning syntax/lone-backslash #4", "error topology/open-shell #18"}},
		"strict does not":    {checks.Settings{Profile: checks.Strict}, []string{"error syntax/lone-backslash #4", "error topology/open-shell #18"}},
		"off":                {checks.Settings{Rules: []checks.RuleSetting{{Rules: "topology/*", Off: true}}}, []string{"warning syntax/lone-backslash #4"}},
		"the later one wins": {
			checks.Settings{Rules: []checks.RuleSetting{{Rules: "*", Off: true}, {Rules: "topology/open-shell", Level: finding.Note}}},
			[]string{"note topology/open-shell #18"},
		},
		"a level beats the profile": {
			checks.Settings{Rules: []checks.RuleSetting{{Rules: "syntax/*", Level: finding.Error}}},
			[]string{"error syntax/lone-backslash #4", "error topology/open-shell #18"},
		},
	} {
		if diff := cmp.Diff(test.want, brief(check(t, text, "core", test.settings), finding.Note)); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestDisabledRulesAreNotCountedAsEvaluated(t *testing.T) {
	settings := checks.Settings{Rules: []checks.RuleSetting{{Rules: "*", Off: true}, {Rules: "structure/missing-value"}}}
	if got := check(t, example(t, "wedge.stp"), "core", settings).Coverage.RulesEvaluated; got != 1 {
		t.Errorf("got %d rules evaluated, want 1", got)
	}
}

func TestBadSettings(t *testing.T) {
	population := load(t, example(t, "wedge.stp"), "core")
	for want, settings := range map[string]checks.Settings{
		"did you mean strict?":     {Profile: "strikt"},
		`"[" is not a valid patte`: {Rules: []checks.RuleSetting{{Rules: "["}}},
	} {
		if result, err := tryCheck(t.Context(), population, settings); err == nil || !strings.Contains(result.Failure, want) {
			t.Errorf("got %v, want a failure with %q", err, want)
		}
	}
}

func TestFindingNamesItsPart(t *testing.T) {
	f := check(t, example(t, "wedge-with-hole.stp"), "core", checks.Settings{}).Findings[0]
	if !strings.Contains(f.Part, "W-1") || f.Entity != "closed_shell" || f.Line != 25 {
		t.Errorf("got part %q, entity %q and line %d", f.Part, f.Entity, f.Line)
	}
}

func TestTooManyFindingsKeepsTheWorstAndFails(t *testing.T) {
	text := edit(t, example(t, "wedge-with-hole.stp"), "'wedge',''", `'wedge','C:\parts'`)
	result, err := tryCheck(t.Context(), load(t, text, "core"), checks.Settings{MaxFindings: 1})
	if err == nil || !strings.Contains(err.Error(), "--max-findings") {
		t.Errorf("got %v, want a refusal that names the limit", err)
	}
	if diff := cmp.Diff([]string{"error topology/open-shell #18"}, brief(result, finding.Note)); diff != "" {
		t.Error(diff)
	}
}

func TestCancellation(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, err := tryCheck(ctx, load(t, example(t, "wedge.stp"), "core"), checks.Settings{})
	if !errors.Is(err, context.Canceled) || result.Failure == "" {
		t.Errorf("a cancelled check gave %v, and the failure %q", err, result.Failure)
	}
}

func TestEveryRuleIsExplained(t *testing.T) {
	c, err := checker()
	if err != nil {
		t.Fatal(err)
	}
	rules := c.Rules()
	for i, rule := range rules {
		if rule.Title == "" || rule.Description == "" || rule.Help == "" || rule.Level == 0 {
			t.Errorf("%s lacks a title, a description, help or a level", rule.ID)
		}
		if i > 0 && rule.ID == rules[i-1].ID {
			t.Errorf("%s is described twice", rule.ID)
		}
	}
}

func TestEveryRuleHasAHeading(t *testing.T) {
	checker, err := checks.New(checks.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, rule := range checker.Rules() {
		if rule.Heading == "" || rule.Heading == rule.Title {
			t.Errorf("%s needs a heading that states its fault", rule.ID)
		}
	}
}
