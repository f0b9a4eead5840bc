package rules_test

import (
	"fmt"
	"maps"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// verdict is a broken rule, as the peers' tables name it.
type verdict struct{ file, rule, instance string }

// page returns the manual's page on EXPRESS rules, which publishes the figures that these tests measure.
func page(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile("../../../docs/reference/express-rules.md")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// publishedColumn returns the column of the page with a heading, by the first cell of each row.
func publishedColumn(t *testing.T, heading string) map[string]string {
	t.Helper()
	cells, column := map[string]string{}, -1
	for line := range strings.Lines(page(t)) {
		switch row := strings.Split(strings.Trim(line, "| \r\n"), " | "); {
		case line[0] != '|':
			column = -1
		case column < 0:
			column = slices.Index(row, heading)
		case column < len(row):
			cells[strings.Trim(row[0], "`")] = row[column]
		}
	}
	return cells
}

// isAsPublished holds a peer's row of the page against what was measured.
func isAsPublished(t *testing.T, peer string, files, shared, all int) {
	t.Helper()
	for heading, measured := range map[string]string{"Files": strconv.Itoa(files), "Agreement": fmt.Sprint(shared, " of ", all)} {
		if published := publishedColumn(t, heading)[peer]; strings.ReplaceAll(published, ",", "") != measured {
			t.Errorf("%s, %s: measured %s, but the page says %q", peer, heading, measured, published)
		}
	}
}

// only returns the verdicts of one set that the other lacks.
func only(one, other map[verdict]bool) []verdict {
	return slices.DeleteFunc(slices.Collect(maps.Keys(one)), func(v verdict) bool { return other[v] })
}

func TestAgreesWithJSDAI(t *testing.T) {
	ours, theirs := map[verdict]bool{}, map[verdict]bool{}
	compared, unjudged := map[string]bool{}, map[verdict]bool{}
	schemas := map[string]string{"ap203": "ap203", "ap214": "ap214e3"}
	for _, run := range testenv.Table(t, "suites", "verdicts", "jsdai-runs.tsv") {
		file, schema := run["file"], schemas[run["schema"]]
		if schema == "" || run["reader_errors"] != "0" {
			continue
		}
		compared[file] = true
		p := fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, schema))
		outcome := check(t, p)
		for _, b := range slices.Concat(outcome.Breaches, checktest.Run(t, unique.Family{}, p).Breaches) {
			if rule := peerName(b.Rule); rule != run["skipped_rule"] && !strings.HasPrefix(b.Rule, "inverse/") {
				ours[verdict{file: file, rule: rule}] = true
			}
		}
	}
	for _, row := range testenv.Table(t, "suites", "verdicts", "jsdai.tsv") {
		v := verdict{file: row["file"], rule: peerName(row["kind"] + "/" + row["rule"])}
		switch {
		case !compared[v.file] || !slices.Contains([]string{"where", "global", "unique"}, row["kind"]):
		case row["verdict"] == "FALSE":
			theirs[v] = true
		case row["verdict"] == "ERROR":
			unjudged[v] = true
		}
	}
	maps.DeleteFunc(ours, func(v verdict, _ bool) bool { return unjudged[v] && !theirs[v] })
	onlyOurs, onlyTheirs := only(ours, theirs), only(theirs, ours)
	if len(onlyOurs)+len(onlyTheirs) > 0 {
		t.Errorf("only steplint finds %v, and only JSDAI finds %v", onlyOurs, onlyTheirs)
	}
	isAsPublished(t, "JSDAI 4.5", len(compared), len(ours)-len(onlyOurs), len(ours)+len(onlyTheirs))
}

// peerName drops a rule's family and, from a global rule, the label.
func peerName(id string) string {
	family, name, _ := strings.Cut(strings.ToLower(id), "/")
	if family == "global" {
		name, _, _ = strings.Cut(name, ".")
	}
	return name
}

func TestAgreesWithSwiftSDAI(t *testing.T) {
	ours, theirs := map[verdict]bool{}, map[verdict]bool{}
	files := map[string]bool{}
	for _, row := range testenv.Table(t, "suites", "verdicts", "swiftsdai.tsv") {
		files[row["file"]] = true
		// The rule of a defined type is logged as another kind, after the attribute that holds the value.
		attribute, rule, ofType := strings.Cut(row["rule"], `\t`)
		if !ofType {
			rule = attribute
		}
		if (row["kind"] == "where" || ofType) && row["result"] == "FALSE" {
			theirs[verdict{row["file"], strings.ToLower(rule), row["instance"]}] = true
		}
	}
	for file := range files {
		p := fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, "ap242e4"))
		for _, b := range check(t, p).Breaches {
			if rule, ok := strings.CutPrefix(b.Rule, "where/"); ok {
				ours[verdict{file, rule, p.Label(b.Instance)}] = true
			}
		}
	}
	if onlyOurs := only(ours, theirs); len(onlyOurs) > 0 {
		t.Fatalf("only steplint finds %v", onlyOurs)
	}
	counts, differences := map[string]int{}, map[string]string{}
	for _, v := range only(theirs, ours) {
		counts[v.rule]++
		differences[v.rule] = strconv.Itoa(counts[v.rule])
	}
	if diff := cmp.Diff(publishedColumn(t, "Differences"), differences); diff != "" {
		t.Errorf("the differences by rule (-published +measured): %s", diff)
	}
	isAsPublished(t, "SwiftSDAI", len(files), len(ours), len(theirs))
	isListed := func(v verdict, _ bool) bool { return counts[v.rule] > 0 }
	maps.DeleteFunc(ours, isListed)
	maps.DeleteFunc(theirs, isListed)
	isAsPublished(t, "SwiftSDAI, without the rules below", len(files), len(ours), len(theirs))
}

func TestAgreesWithIfcOpenShell(t *testing.T) {
	rows, agreed := testenv.Table(t, "suites", "ifcopenshell-rules", "EXPECTED.tsv"), 0
	for _, row := range rows {
		name := row["file"]
		file := fixture.File(t, testenv.Path(t, "suites", "ifcopenshell-rules", name))
		schema, _, _ := strings.Cut(strings.ToLower(file.Schemas()[0]), "_")
		outcome := check(t, fixture.Bind(file, fixture.Published(t, schema)))
		fails := slices.ContainsFunc(outcome.Breaches, func(b breach.Breach) bool {
			return strings.HasPrefix(b.Rule, "where/") || strings.HasPrefix(b.Rule, "global/")
		})
		switch {
		case len(outcome.NotEvaluated) > 0:
			t.Errorf("%s: not evaluated: %v", name, outcome.NotEvaluated)
		case fails == (row["verdict"] == "fail"):
			agreed++
		case !strings.Contains(page(t), name):
			t.Errorf("%s should %s, and the page does not say why it differs: %v", name, row["verdict"], outcome.Breaches)
		}
	}
	isAsPublished(t, "IfcOpenShell", len(rows), agreed, len(rows))
}
