package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/tester"
	"github.com/steplint/steplint/internal/run/rulebook"
	"github.com/steplint/steplint/policies"
)

// generated parts a page's own words from what is generated below them.
const generated = "<!-- Generated from here on by `go test ./cmd/steplint -update`. -->\n"

func TestGeneratedPages(t *testing.T) {
	for name, content := range map[string]string{"rules.md": ruleReference(t), "levels.md": levelTable()} {
		path := filepath.Join(repository, "docs", "reference", name)
		head, present, _ := strings.Cut(pages(t)[path], generated)
		if *update {
			writePage(t, path, head+generated+content)
		} else if present != content {
			t.Errorf("docs/reference/%s is out of date: run go test ./cmd/steplint -update", name)
		}
	}
}

func ruleReference(t *testing.T) string {
	checker, err := checks.New(checks.Options{})
	if err != nil {
		t.Fatal(err)
	}
	var page strings.Builder
	last := ""
	for _, rule := range checker.Rules() {
		if family, _, _ := strings.Cut(rule.ID, "/"); family != last {
			fmt.Fprintf(&page, "\n## %s\n\n| Rule | Level | What it demands |\n|---|---|---|\n", family)
			last = family
		}
		fmt.Fprintf(&page, "| `%s` | %s | %s |\n", rule.ID, rulebook.Span(rulebook.Entry{Rule: rule}.Recommended()), cell(rule.Title))
	}
	return page.String()
}

func levelTable() string {
	var page strings.Builder
	for _, e := range levels.Entries() {
		condition := ""
		if e.When.Text != "" {
			condition = ", where " + e.When.Text
		}
		fmt.Fprintf(&page, "\n### %s\n\n**%s**%s. %s\n\n`%s`\n", cell(e.Name), e.Level, cell(condition), cell(e.Reason), strings.Join(e.Rules, "`, `"))
	}
	page.WriteString("\n## One cause, one finding\n\nWhere the schema's rule reports the same instance, ours is left out, and lends its words if that rule has none.\n\n| Ours | The schema's |\n|---|---|\n")
	for _, echo := range levels.Echoes() {
		fmt.Fprintf(&page, "| `%s` | `%s` |\n", echo.Rule, strings.Join(echo.Of, "`, `"))
	}
	return page.String()
}

// builtinTables matches the rows of the page's tables of built-ins: those of policies, and then those of tests.
var builtinTables = regexp.MustCompile("(?m)(^\\| `step(test)?\\.\\w+\\(.*\n)+")

func TestThePageOnPoliciesListsEveryBuiltIn(t *testing.T) {
	path := filepath.Join(repository, "docs", "reference", "policies.md")
	present, tables := pages(t)[path], []string{builtinRows(builtin.Step), builtinRows(tester.Builtins)}
	if found := builtinTables.FindAllString(present, -1); len(found) != len(tables) {
		t.Fatalf("the page has %d tables of built-ins, want %d", len(found), len(tables))
	}
	page := builtinTables.ReplaceAllStringFunc(present, func(string) (table string) {
		table, tables = tables[0], tables[1:]
		return table
	})
	if *update {
		writePage(t, path, page)
	} else if page != present {
		t.Error("the page is out of date: run go test ./cmd/steplint -update")
	}
}

func builtinRows[State any](builtins []builtin.Builtin[State]) string {
	var rows strings.Builder
	for _, b := range builtins {
		fmt.Fprintf(&rows, "| `%s` | %s |\n", b.Signature(), b.Doc)
	}
	return rows.String()
}

var cell = strings.NewReplacer("\n", " ", "|", `\|`, "*", `\*`, "<", `\<`, "$", `\$`, `\`, `\\`).Replace

func TestContributingShowsARealRule(t *testing.T) {
	page := pages(t)[filepath.Join(repository, "docs", "contributing.md")]
	for _, name := range []string{"practice/empty_part_number.rego", "practice/empty_part_number_test.rego"} {
		if text, err := policies.Files.ReadFile(name); err != nil || !strings.Contains(page, "```rego\n"+string(text)+"```") {
			t.Errorf("the page does not show %s as it is (%v)", name, err)
		}
	}
}
