package evaluator_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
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
