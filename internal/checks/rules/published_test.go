package rules_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/checks/breach"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/checks/structure"
	"github.com/steplint/steplint/internal/fixture"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/testenv"
)

// check runs all rules, after the check of structure that marks the damage.
func check(t testing.TB, p *population.Population) breach.Outcome {
	t.Helper()
	_, damage := structure.Check(t.Context(), p, structure.Options{})
	outcome, err := rules.Check(t.Context(), p, damage, rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// ifcDifferences holds the files that the suite passes and we do not.
var ifcDifferences = map[string]string{
	"pass-3-box-alignment-CENTER-uppercase-ifc2x3.ifc": "the rule lists 'center', and strings compare by character code (ISO 10303-11, 12.2.1)",
}

func TestIfcOpenShellSuite(t *testing.T) {
	for _, row := range testenv.Table(t, "suites", "ifcopenshell-rules", "EXPECTED.tsv") {
		name := row["file"]
		file := fixture.File(t, testenv.Path(t, "suites", "ifcopenshell-rules", name))
		schema, _, _ := strings.Cut(strings.ToLower(file.Schemas()[0]), "_")
		outcome := check(t, fixture.Bind(file, fixture.Published(t, schema)))
		formal := slices.DeleteFunc(outcome.Breaches, func(b breach.Breach) bool {
			return !strings.HasPrefix(b.Rule, "where/") && !strings.HasPrefix(b.Rule, "global/")
		})
		if len(formal) > 0 != (row["verdict"] == "fail" || ifcDifferences[name] != "") || len(outcome.NotEvaluated) > 0 {
			t.Errorf("%s: breaches %v, skipped %d, not evaluated %v", name, formal, outcome.Skipped, outcome.NotEvaluated)
		}
	}
}
