package evaluator_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// agreeWithUnoptimised runs every rule with and without natives and plans, and
// returns the rules that both find broken. A rule that does not end as it is
// written has no verdict to agree with.
func agreeWithUnoptimised(t *testing.T, name string, p *population.Population) map[string]bool {
	t.Helper()
	broken := map[string]bool{}
	agreeOnInstances(t, name, p, broken)
	agreeOnGlobalRules(t, name, p, broken)
	return broken
}

func agreeOnInstances(t *testing.T, name string, p *population.Population, broken map[string]bool) {
	t.Helper()
	optimised, unoptimised := evaluator.New(p, nil), evaluator.New(p, nil).Unoptimised()
	for _, entity := range p.Schema.Entities {
		for _, w := range entity.Where {
			if len(p.Extent(entity)) == 0 || readsDim(w) {
				continue
			}
			a, b := optimised.EntityClause(entity, w), unoptimised.EntityClause(entity, w)
			for _, i := range p.Extent(entity) {
				self := evaluator.InstanceValue(i)
				if want := b.Decide(self, 5000); want.Err == nil {
					if got := a.Decide(self, optimised.Budget()); got.Outcome != want.Outcome {
						t.Errorf("%s: %s of %s is %+v, but as written %+v", name, w.ID, p.Label(i), got, want)
					}
					if want.Outcome == evaluator.Broken && !broken[w.ID] {
						broken[w.ID] = a.Explain(self, want).Part != nil
					}
				}
			}
		}
	}
}

func agreeOnGlobalRules(t *testing.T, name string, p *population.Population, broken map[string]bool) {
	t.Helper()
	optimised, unoptimised := evaluator.New(p, nil), evaluator.New(p, nil).Unoptimised()
	for _, rule := range p.Schema.Rules {
		a, b := optimised.Global(rule), unoptimised.Global(rule)
		for _, w := range rule.Where {
			if want := b.Decide(w); want.Err == nil && !readsDim(w) {
				if got := a.Decide(w); got.Err != nil || !sameViolators(rule, got, want) {
					t.Errorf("%s: %s blames %v (%v), but as written %v", name, w.ID, violators(got), got.Err, violators(want))
				}
				broken[w.ID] = broken[w.ID] || len(want.Violations) > 0 && want.Violations[0].Explain().Part != nil
			}
		}
	}
}

// readsDim reports whether a rule may take the first of a SET, whose order is anyone's choice.
func readsDim(w *dictionary.Where) bool {
	text := w.Scope.File.Source(w.Syntax.Expr())
	return strings.Contains(text, ".dim ") || strings.Contains(text, "dimension_of")
}

func violators(r evaluator.GlobalResult) (instances []part21.Instance) {
	for _, violation := range r.Violations {
		instances = append(instances, violation.Instance)
	}
	return instances
}

func sameViolators(rule *dictionary.Rule, got, want evaluator.GlobalResult) bool {
	// A function that is interpreted names no instance.
	if rule.Name == "compatible_dimension" && slices.Equal(violators(want), []part21.Instance{part21.None}) {
		return len(got.Violations) > 0
	}
	return slices.Equal(violators(got), violators(want))
}

// randomGraph returns instances that refer to each other at random. Each takes the
// ids of one hundred, and {n} stands for any id of hundred n.
func randomGraph(random *rand.Rand) string {
	var data strings.Builder
	kinds := []struct {
		count  int
		record string
	}{
		1: {13, "GEOMETRIC_REPRESENTATION_CONTEXT('','',3)|GEOMETRIC_REPRESENTATION_CONTEXT('','',2)|REPRESENTATION_CONTEXT('','')"},
		2: {14, "CARTESIAN_POINT('',(0.,0.,1.))|CARTESIAN_POINT('detail level',(0.,1.))|POINT_REPLICA('',{2},{3})"},
		3: {6, "AXIS2_PLACEMENT_3D('',{2},$,$)|CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,{2},$,$)"},
		4: {8, "GEOMETRIC_SET('',({2},{2}))|MAPPED_ITEM('',{6},{3})|MAPPED_ITEM('',{6},{3})"},
		5: {13, "REPRESENTATION('document content',({4},{2}),{1})|SHAPE_REPRESENTATION('',({4},{3}),{1})|REPRESENTATION('',({2}),{1})"},
		6: {4, "REPRESENTATION_MAP({3},{5})"},
		7: {8, "PRODUCT_DEFINITION('',$,$,$)"},
		8: {7, "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,{7},{7},$)|PRODUCT_DEFINITION_RELATIONSHIP('','',$,{7},{7})"},
	}
	for hundred, kind := range kinds {
		for n := range kind.count {
			records := strings.Split(kind.record, "|")
			record := records[random.IntN(len(records))]
			for at := strings.IndexByte(record, '{'); at >= 0; at = strings.IndexByte(record, '{') {
				target := int(record[at+1] - '0')
				record = fmt.Sprint(record[:at], "#", 100*target+random.IntN(kinds[target].count), record[at+3:])
			}
			fmt.Fprintf(&data, "#%d=%s;\n", 100*hundred+n, record)
		}
	}
	return data.String()
}

func TestNativesAgreeWithTheirTextsOnRandomGraphs(t *testing.T) {
	for _, name := range []string{"ap203", "ap214e3", "ap242e1", "ap242e4"} {
		broken := map[string]bool{}
		for seed := range uint64(25) {
			p := fixture.Population(t, fixture.Published(t, name), randomGraph(rand.New(rand.NewPCG(seed, 1))))
			for rule, is := range agreeWithUnoptimised(t, fmt.Sprint(name, ", seed ", seed), p) {
				broken[rule] = broken[rule] || is
			}
		}
		for _, rule := range []string{
			"where/representation_item.wr1", "where/point_replica.wr2", "where/mapped_item.wr1",
			"where/representation_map.wr1", "where/product_definition_usage.wr1", "global/compatible_dimension.wr1",
		} {
			if !broken[rule] {
				t.Errorf("%s: no population breaks %s", name, rule)
			}
		}
	}
}

func TestNativesAgreeWithTheirTextsOnRealFiles(t *testing.T) {
	for file, schema := range map[string]string{
		"ap203-rpts-allied.stp": "ap203", "ap214-cocreate-io1.stp": "ap214e3", "ap214-lksoft-pdm-d14.stp": "ap214e3",
		"ap242-catiav5-signed-trace.stp": "ap242e1", "ap242e1-creo11-plate.stp": "ap242e4", "ap210arm-handwritten-wheatstone.210": "ap210-arm",
	} {
		agreeWithUnoptimised(t, file, fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", file)), fixture.Published(t, schema)))
	}
}

func TestAnEditedFunctionIsInterpreted(t *testing.T) {
	text := string(testenv.Read(t, "schemas", "long", "ap203.exp"))
	const data = "#1=CARTESIAN_POINT('',(0.,0.));#2=GEOMETRIC_SET('',(#1));#3=REPRESENTATION('',(#2),#4);#4=REPRESENTATION_CONTEXT('','');"
	// An edit to a function that the known one calls counts too.
	for function, want := range map[string]string{"": "[#3]", "using_representations": "[]", "using_items": "[]", "bag_to_set": "[]"} {
		edited := text
		if function != "" {
			before, after, _ := strings.Cut(text, "FUNCTION "+function+"(")
			edited = before + "FUNCTION " + function + "(" + strings.Replace(after, "END_LOCAL;", "END_LOCAL; RETURN ([]);", 1)
		}
		edited = strings.Replace(edited, "END_SCHEMA", "FUNCTION probe : GENERIC; RETURN (using_representations(point[1])); END_FUNCTION; END_SCHEMA", 1)
		if got, err := evaluator.New(fixture.Population(t, fixture.Schema(t, edited), data), nil).Call("probe", 1000); got != want || err != nil {
			t.Errorf("with %q edited: got %s (%v), want %s", function, got, err, want)
		}
	}
}
