package rules

import (
	"slices"

	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
)

// holder is the first instance with some values of a UNIQUE rule's attributes.
type holder struct {
	instance part21.Instance
	values   []evaluator.Value
}

// checkUnique runs a UNIQUE rule that needs a value to be derived.
func (w *worker) checkUnique(r *rule) {
	a := w.open(r)
	holders := map[uint64][]holder{}
	for _, i := range w.p.Extent(r.entity) {
		values := w.uniqueValues(a, i)
		if values == nil {
			continue
		}
		var key uint64
		for _, v := range values {
			key = key*31 + w.e.Key(v)
		}
		earlier := slices.IndexFunc(holders[key], func(h holder) bool { return slices.EqualFunc(h.values, values, w.e.Same) })
		a.steps += len(holders[key])
		if earlier < 0 {
			holders[key] = append(holders[key], holder{i, values})
			continue
		}
		shown := make([]string, len(values))
		for n, v := range values {
			shown[n] = w.e.Show(v)
		}
		w.report(a, unique.Repeat(w.p, r.entity, r.unique, holders[key][earlier].instance, i, shown))
	}
}

// uniqueValues returns nil where a value is unset, which makes every comparison
// UNKNOWN, or cannot be had.
func (w *worker) uniqueValues(a *account, i part21.Instance) []evaluator.Value {
	var values []evaluator.Value
	for _, attribute := range a.rule.unique.Attributes {
		if w.allowance(a) <= 0 {
			a.leaveUndecided(i, 1, evaluator.ErrSteps)
			return nil
		}
		v, verdict := w.e.Read(evaluator.InstanceValue(i), attribute, w.allowance(a))
		if w.enter(a, i, verdict); verdict.Outcome != evaluator.Holds || v.Kind() == evaluator.Indeterminate {
			return nil
		}
		values = append(values, v)
	}
	return values
}
