package main

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/checks/levels"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/tester"
	"github.com/steplint/steplint/internal/run/rulebook"
	"github.com/steplint/steplint/internal/text/phrase"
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

var familyIntroductions = map[string]string{
	"geometry":  "These rules measure the curves, surfaces and solids of a part, to find a shape that an importer will build wrongly.",
	"global":    "These rules come from [the five modules](modules.md). Each is a condition on all the entries of a file together.",
	"header":    "The header is the first few lines of a file. It says who wrote the file, when, and which schema it follows.",
	"house":     "These are [ready-made house rules](../guide/house-rules.md#rules-that-need-no-rego). Each is off until your configuration gives its parameters.",
	"mapping":   "[The five modules](modules.md) say how their ideas, such as an altered part, are written in a file. These rules check that.",
	"pmi":       "PMI is product and manufacturing information: the dimensions, tolerances and datums of a part. These rules check that it makes sense.",
	"practice":  "A file can obey the standard and still arrive wrong, for example without units. These rules check what importers rely on.",
	"structure": "The schema says which values each type of entry has. These rules check that every entry has them, and that each is of the right sort.",
	"syntax":    "These rules check the text of the file: its quotes, parentheses and numbers, and the characters that it uses.",
	"topology":  "Topology is how the faces, edges and corners of a body are joined. These rules check that they make a whole.",
	"where":     "These rules come from [the five modules](modules.md). Each is a condition on one entry.",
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
			fmt.Fprintf(&page, "\n## %s\n\n%s\n\n| Rule | Level | What it demands | Why it matters |\n|---|---|---|---|\n", family, familyIntroductions[family])
			if familyIntroductions[family] == "" {
				t.Errorf("the family %s has no introduction", family)
			}
			last = family
		}
		entry := rulebook.Entry{Rule: rule, Module: (*families.List)(checker).IsOfModule(rule.ID)}
		span := strings.Replace(rulebook.Span(entry.Recommended()), "/", " to ", 1)
		fmt.Fprintf(&page, "| `%s` | %s | %s. | %s |\n", rule.ID, span, cell(rule.Title), cell(rule.Description))
	}
	return page.String()
}

func levelTable() string {
	var page strings.Builder
	for _, e := range levels.Exceptions() {
		condition := ""
		if e.When.Text != "" {
			condition = " where " + e.When.Text
		}
		fmt.Fprintf(&page, "\n### %s\n\nsteplint reports %s%s. %s\n\nThis applies to %s.\n", cell(e.Name), phrase.A(e.Level.String()), cell(condition), cell(e.Reason), quoted(e.Rules, "and"))
	}
	page.WriteString(`
## One cause, one finding

Some of steplint's own rules find the same fault as a rule of the schema. If both report the same entry, the default
profile shows one finding. It has the id in the right-hand column, with the words and the level of the rule on the left.
So a file gets the same verdict with its schema as without it. The strict profile shows both findings.

| steplint's rule | The rules that find the same fault |
|---|---|
`)
	for _, echo := range levels.Echoes() {
		fmt.Fprintf(&page, "| `%s` | %s |\n", echo.Rule, quoted(echo.Of, "and"))
	}
	return page.String()
}

func quoted(ids []string, conjunction string) string {
	marked := make([]string, len(ids))
	for i, id := range ids {
		marked[i] = "`" + id + "`"
	}
	return phrase.List(marked, conjunction, len(marked))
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
