package engine_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/populate"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func isFormal(id string) bool {
	return strings.HasPrefix(id, "where/") || strings.HasPrefix(id, "global/")
}

func formalRules(e *engine.Engine) (ids []string) {
	for _, rule := range e.Rules() {
		if isFormal(rule.ID) {
			ids = append(ids, rule.ID)
		}
	}
	return ids
}

// places lists the findings as "rule #id", sorted.
func places(p *population.Population, outcome breach.Outcome) (found []string) {
	for _, b := range outcome.Breaches {
		found = append(found, b.Rule+" "+label(p, b))
	}
	slices.Sort(found)
	return found
}

func TestModuleCases(t *testing.T) {
	expected := map[string][]string{}
	for _, row := range testenv.Table(t, "cases", "modules", "EXPECTED.tsv") {
		expected[row["file"]] = append(expected[row["file"]], row["rule"]+" "+row["instance"])
	}
	e := newEngine(t, engine.Options{})
	for name, want := range expected {
		file := fixture.File(t, testenv.Path(t, "cases", "modules", name))
		published := "ap242e2"
		if strings.Contains(name, "-arm-") {
			published = "ap210-arm"
		}
		for schema, p := range map[string]*population.Population{
			"the core": underCore(t, file), published: fixture.Bind(file, fixture.Published(t, published)),
		} {
			slices.Sort(want)
			if diff := cmp.Diff(want, places(p, mustCheck(t, e, p, isFormal))); diff != "" {
				t.Errorf("%s under %s (-want +got):\n%s", name, schema, diff)
			}
		}
	}
}

// holders are published schemas that have some of the rules.
var holders = []string{"ap203e2", "ap214e3", "ap242e2", "ap242e4", "ap210-arm", "ap210e2-arm", "ap239-arm"}

// classUsageItems finds the items of a class usage, which break its WR2 only by being of the wrong type.
var classUsageItems = regexp.MustCompile(`(?m)^(#\d*[05]=CLASS_USAGE_EFFECTIVITY_CONTEXT_ASSIGNMENT\(.*,\()`)

// Each is the other's test: the policy as written by hand, and the schema's own text.
func TestPoliciesAgreeWithTheEvaluator(t *testing.T) {
	const populations = 25
	e := newEngine(t, engine.Options{})
	breaches, passes := map[string]int{}, map[string]int{}
	for _, name := range holders {
		schema := fixture.Published(t, name)
		decides := e.Decides(schema)
		for seed := range uint64(populations) {
			data := classUsageItems.ReplaceAllString(populate.Modules(schema, seed), "${1}#1,")
			p := fixture.Population(t, schema, data)
			literal, err := rules.Family{}.Check(t.Context(), checktest.Model(p), family.Request{Run: decides})
			encoded := mustCheck(t, e, p, isFormal)
			if err != nil || encoded.Skipped > 0 {
				t.Fatalf("%s, seed %d: %d checks skipped, error %v\n%s", name, seed, encoded.Skipped, err, data)
			}
			if diff := cmp.Diff(places(p, literal), places(p, encoded)); diff != "" {
				t.Fatalf("%s, seed %d (-evaluator +policy):\n%s\n%s", name, seed, diff, data)
			}
			for _, id := range formalRules(e) {
				if slices.ContainsFunc(encoded.Breaches, func(b breach.Breach) bool { return b.Rule == id }) {
					breaches[id]++
				} else if decides(id) {
					passes[id]++
				}
			}
		}
	}
	if broken := slices.Sorted(maps.Keys(breaches)); len(broken) != 19 {
		t.Errorf("the populations break only %v", broken)
	}
	if kept := slices.Sorted(maps.Keys(passes)); len(kept) != 19 {
		t.Errorf("the populations keep only %v", kept)
	}
}

func TestTheCoreGivesThePublishedVerdicts(t *testing.T) {
	e := newEngine(t, engine.Options{})
	for _, name := range holders {
		schema := fixture.Published(t, name)
		known := underCore(t, fixture.Population(t, schema, "").File).Schema
		for seed := range uint64(15) {
			p := fixture.Population(t, schema, populate.ModulesWithin(known, schema, seed))
			core := underCore(t, p.File)
			if diff := cmp.Diff(places(p, mustCheck(t, e, p, isFormal)), places(core, mustCheck(t, e, core, isFormal))); diff != "" {
				t.Errorf("%s, seed %d (-published +core):\n%s", name, seed, diff)
			}
		}
	}
}

func TestAnotherTextDecides(t *testing.T) {
	const rule = "global/restrict_product_definitions_for_design_constraint_association.wr1"
	data := products + `#8=PRODUCT_DEFINITION_CONTEXT('design constraint definition',#1,''); #9=PRODUCT_DEFINITION('',$,#5,#8);
#10=PRODUCT_DEFINITION_CONTEXT('alternative definition',#1,''); #11=PRODUCT_DEFINITION('',$,#6,#10);
#12=PRODUCT_DEFINITION_CONTEXT('optional definition',#1,''); #13=PRODUCT_DEFINITION('',$,#6,#12);
#20=PRODUCT_DEFINITION_RELATIONSHIP('','design constraint association',$,#9,#11);
#21=PRODUCT_DEFINITION_RELATIONSHIP('','design constraint association',$,#9,#13);`
	e, text := newEngine(t, engine.Options{}), string(testenv.Read(t, "schemas", "long", "ap203e2.exp"))
	for context, want := range map[string]string{"'alternative definition'": "#21", "'optional definition'": "#20"} {
		schema := fixture.Schema(t, strings.ReplaceAll(text, "'alternative definition'", context))
		p, decides := fixture.Population(t, schema, data), e.Decides(schema)
		literal, err := rules.Family{}.Check(t.Context(), checktest.Model(p), family.Request{Run: func(id string) bool { return id == rule && !decides(id) }})
		encoded := mustCheck(t, e, p, func(id string) bool { return id == rule })
		if got := slices.Concat(places(p, literal), places(p, encoded)); err != nil || !slices.Equal(got, []string{rule + " " + want}) {
			t.Errorf("where the rule admits %s: got %v and %v, want %s", context, got, err, want)
		}
	}
}
