package checks_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
	"github.com/steplint/steplint/schema"
)

func TestCases(t *testing.T) {
	for folder, source := range map[string]string{"input": "core", "model": "core", "schema": long(t, "ap214e3.exp"), "reported": "core", "geometry": "core"} {
		for _, row := range testenv.Table(t, "cases", folder, "EXPECTED.tsv") {
			t.Run(folder+"/"+row["file"], func(t *testing.T) {
				source := source
				if name := row["schema"]; name != "" && name != "core" {
					source = long(t, name+".exp")
				}
				result := check(t, string(testenv.Read(t, "cases", folder, row["file"])), source, checks.Settings{})
				if fails := len(brief(result, finding.Error)) > 0; fails != (row["exit"] == "1") {
					t.Errorf("want exit status %s, got %q", row["exit"], brief(result, finding.Warning))
				}
				expected := func(f finding.Finding) bool {
					named := slices.ContainsFunc(strings.Split(row["rule"], "|"), func(prefix string) bool { return strings.HasPrefix(f.Rule, prefix) })
					return named && (row["instance"] == "" || f.Instance == row["instance"])
				}
				if got := brief(result, finding.Warning); row["rule"] == "" && got != nil {
					t.Errorf("want no error and no warning, got %q", got)
				} else if row["rule"] != "" && !slices.ContainsFunc(result.Findings, expected) {
					t.Errorf("want %s %s, got %q", row["rule"], row["instance"], got)
				}
			})
		}
	}
}

// The module rules give the same errors whichever schema states them, and no profile lowers them.
func TestModuleCases(t *testing.T) {
	want, moduleRules := map[string][]string{}, map[string]bool{}
	for _, row := range testenv.Table(t, "cases", "modules", "EXPECTED.tsv") {
		want[row["file"]] = append(want[row["file"]], "error "+row["rule"]+" "+row["instance"])
		moduleRules[row["rule"]] = true
	}
	for file, want := range want {
		published := "ap210-arm.exp"
		if strings.Contains(file, "-mim-") {
			published = "ap242e2.exp"
		}
		for _, source := range []string{"core", long(t, published)} {
			result := check(t, string(testenv.Read(t, "cases", "modules", file)), source, checks.Settings{})
			if source == "core" && result.Coverage.UntypedInstances+result.Coverage.ChecksSkipped > 0 {
				t.Errorf("%s: the core leaves out %+v", file, result.Coverage)
			}
			result.Findings = slices.DeleteFunc(result.Findings, func(f finding.Finding) bool { return !moduleRules[f.Rule] })
			if diff := cmp.Diff(slices.Sorted(slices.Values(want)), slices.Sorted(slices.Values(brief(result, finding.Note)))); diff != "" {
				t.Errorf("%s under %s: %s", file, source, diff)
			}
		}
	}
}

func TestAHouseRuleSeesThePartsOfAnARM(t *testing.T) {
	checker, err := checks.New(checks.Options{Policies: []string{"../examples/policies/part_number.rego"}})
	if err != nil {
		t.Fatal(err)
	}
	population, err := loader.Load(t.Context(), testenv.Path(t, "cases", "modules", "altered-part-arm-1.stp"), loader.Options{Schemas: (*schema.Finder)(checktest.Core(t))})
	if err != nil {
		t.Fatal(err)
	}
	result, err := checker.Check(t.Context(), population, checks.Settings{Rules: []checks.RuleSetting{{Rules: "where/*", Off: true}}})
	if err != nil || len(result.Findings) != 22 || result.Findings[0].Rule != "custom/part-number" {
		t.Errorf("got %d findings and %v, want one for each of the 22 parts", len(result.Findings), err)
	}
}
