package rules

import (
	"slices"

	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
)

// firstUse is the first instance with some values of a UNIQUE rule's attributes.
type firstUse struct {
	instance part21.Instance
	values   []evaluator.Value
}

// checkUnique runs a UNIQUE rule that needs a value to be derived.
func (w *worker) checkUnique(r *rule) {
	status := w.statusOf(r)
	firstUses := map[uint64][]firstUse{}
	for _, i := range w.p.Extent(r.entity) {
		values := w.uniqueValues(status, i)
		if values == nil {
			continue
		}
		var key uint64
		for _, v := range values {
			key = key*31 + w.e.Key(v)
		}
		earlier := slices.IndexFunc(firstUses[key], func(h firstUse) bool { return slices.EqualFunc(h.values, values, w.e.Same) })
		status.steps += len(firstUses[key])
		if earlier < 0 {
			firstUses[key] = append(firstUses[key], firstUse{i, values})
			continue
		}
		if !w.hasRoom(status) {
			continue
		}
		shown := make([]string, len(values))
		for n, v := range values {
			shown[n] = w.e.Show(v)
		}
		w.report(status, unique.Repeat(w.p, r.entity, r.unique, firstUses[key][earlier].instance, i, shown))
	}
}

// uniqueValues returns nil where a value is unset, which makes every comparison
// UNKNOWN, or cannot be had.
func (w *worker) uniqueValues(status *ruleStatus, i part21.Instance) []evaluator.Value {
	var values []evaluator.Value
	for _, attribute := range status.rule.unique.Attributes {
		if w.stepsLeft(status) <= 0 {
			status.leaveUndecided(i, 1, evaluator.ErrSteps)
			return nil
		}
		v, verdict := w.e.Read(evaluator.InstanceValue(i), attribute, w.stepsLeft(status))
		if w.record(status, i, verdict); verdict.Outcome != evaluator.Holds || v.Kind() == evaluator.Indeterminate {
			return nil
		}
		values = append(values, v)
	}
	return values
}
