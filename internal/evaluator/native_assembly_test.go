package evaluator_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/fixture"
)

func decideAssemblyShape(e *evaluator.Evaluator, p *population.Population) evaluator.GlobalResult {
	rules := p.Schema.Rules
	rule := rules[slices.IndexFunc(rules, func(r *dictionary.Rule) bool { return r.Name == "coordinated_assembly_and_shape" })]
	return e.Global(rule).Decide(rule.Where[0])
}

func TestTheAssemblyShapeAgreesWithItsTexts(t *testing.T) {
	kinds := []recordKind{
		1: {3, "PRODUCT_DEFINITION('',$,$,$)"},
		2: {5, "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,{1},{1},$)|NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,{1},{1},$)|PRODUCT_DEFINITION_RELATIONSHIP('','',$,{1},{1})"},
		3: {8, "PRODUCT_DEFINITION_SHAPE('',$,{1})|PRODUCT_DEFINITION_SHAPE('',$,{2})|PROPERTY_DEFINITION('',$,{1})|PROPERTY_DEFINITION('',$,{2})"},
		4: {3, "SHAPE_REPRESENTATION('',(),$)"},
		5: {7, "SHAPE_DEFINITION_REPRESENTATION({3},{4})|SHAPE_DEFINITION_REPRESENTATION({3},{4})|SHAPE_DEFINITION_REPRESENTATION({1},{4})|PROPERTY_DEFINITION_REPRESENTATION({3},{4})"},
		6: {4, "SHAPE_REPRESENTATION_RELATIONSHIP('','',{4},{4})|SHAPE_REPRESENTATION_RELATIONSHIP('','',{4},{4})|REPRESENTATION_RELATIONSHIP('','',{4},{4})"},
		7: {6, "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION({6},{3})"},
	}
	for _, name := range []string{"ap203", "ap214e1", "ap214e3"} {
		broken := 0
		for seed := range uint64(300) {
			p := fixture.Population(t, fixture.Published(t, name), randomInstances(rand.New(rand.NewPCG(seed, 2)), kinds))
			got, want := decideAssemblyShape(evaluator.New(p, nil), p), decideAssemblyShape(evaluator.New(p, nil).Unoptimised(), p)
			if got.Err != nil || !slices.Equal(violators(got), violators(want)) {
				t.Errorf("%s, seed %d: blames %v (%v), but as written %v", name, seed, violators(got), got.Err, violators(want))
			}
			broken += min(len(want.Violations), 1)
		}
		if broken < 20 {
			t.Errorf("%s: only %d populations break the rule", name, broken)
		}
	}
}

func TestAPartPlacedManyTimesCostsTheSameEachTime(t *testing.T) {
	const placements = 3000
	var data strings.Builder
	data.WriteString(`#1=PRODUCT_DEFINITION('',$,$,$); #2=PRODUCT_DEFINITION_SHAPE('',$,#1); #3=SHAPE_REPRESENTATION('',(),$); #4=SHAPE_DEFINITION_REPRESENTATION(#2,#3);
#5=PRODUCT_DEFINITION('',$,$,$); #6=PRODUCT_DEFINITION_SHAPE('',$,#5); #7=SHAPE_REPRESENTATION('',(),$); #8=SHAPE_DEFINITION_REPRESENTATION(#6,#7);`)
	for n := 1; n <= placements; n++ {
		fmt.Fprintf(&data, `#%d0=NEXT_ASSEMBLY_USAGE_OCCURRENCE('','',$,#1,#5,$); #%[1]d1=PRODUCT_DEFINITION_SHAPE('',$,#%[1]d0);
#%[1]d2=SHAPE_REPRESENTATION_RELATIONSHIP('','',%s); #%[1]d3=CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(#%[1]d2,#%[1]d1);`, n, []string{"#7,#3", "#3,#7"}[n%2])
	}
	for name, reversed := range map[string]int{"ap203": 0, "ap214e3": placements / 2} {
		p := fixture.Population(t, fixture.Published(t, name), data.String())
		got := decideAssemblyShape(evaluator.New(p, nil), p)
		if got.Err != nil || len(got.Violations) != reversed || got.Steps > 50*placements {
			t.Errorf("%s: %d violations in %d steps (%v), want %d", name, len(got.Violations), got.Steps, got.Err, reversed)
		}
	}
}
