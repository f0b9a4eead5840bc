package rules

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// maxPerInstance keeps a list of a million wrong values from giving a million findings.
const maxPerInstance = 10

// valueWalk checks the value of one slot, and its members, against the rules of their types.
type valueWalk struct {
	*worker
	instance  part21.Instance
	attribute *dictionary.Attribute
	// first is the index in breaches of the instance's first breach.
	first int
}

func (w *worker) checkSlot(i part21.Instance, slot slotPlan, first int) {
	written := w.p.Parameters(i)[slot.index]
	if written.Kind() == part21.Unset {
		return
	}
	if w.damage.Has(i, slot.index) {
		w.skipped++
		return
	}
	var room [4]int
	walk := valueWalk{w, i, slot.attribute, first}
	walk.check(written, slot.typePlan, append(room[:0], slot.index))
}

// check reports whether a value meets the rules of a type, as far as can be told.
func (w *valueWalk) check(written part21.Value, t *typePlan, path []int) bool {
	if t == nil || written.Kind() == part21.Unset {
		return true
	}
	sound := true
	if len(t.rules) > 0 || t.computed != nil {
		v, trusted := w.e.Decode(written, t.Type, w.instance)
		if !trusted {
			w.skipped++
			return true
		}
		for _, r := range t.rules {
			sound = w.checkRule(r, v, path) && sound
		}
		if t.computed != nil {
			w.checkComputed(t, v, path)
		}
	}
	if t.element != nil {
		for n, member := range w.p.List(written) {
			sound = w.check(member, t.element, append(path, n)) && sound
		}
	}
	if t.nested {
		sound = w.checkSelected(written, t.Choice, path) && sound
	}
	return sound
}

// checkSelected checks a value against the member of a select that it belongs to.
func (w *valueWalk) checkSelected(written part21.Value, choice *dictionary.Choice, path []int) bool {
	types := w.totals.plan.types
	if written.Kind() == part21.Typed {
		name, inner := w.p.Typed(written)
		t := w.p.Schema.Type(name)
		return t == nil || w.check(inner, types[t.Type], path)
	}
	if written.Kind() != part21.Reference {
		return true
	}
	// An instance that several members admit needs to satisfy only one of them.
	shape, before, sound := w.p.Shape(written.Instance()), len(w.breaches), true
	for _, member := range choice.Members {
		admitted := false
		switch member := member.(type) {
		case *dictionary.Entity:
			admitted = shape.Is(member)
		case *dictionary.DefinedType:
			if member.Type.Kind == express.Select && member.Type.Choice.Entities.Meets(shape.Set) {
				admitted = w.check(written, types[member.Type], path)
				sound = false
			}
		}
		if admitted {
			w.breaches = w.breaches[:before]
			return true
		}
	}
	return sound
}

func (w *valueWalk) checkRule(r *rule, v evaluator.Value, path []int) bool {
	status := w.statusOf(r)
	budget := w.stepsLeft(status)
	if budget <= 0 {
		status.leaveUndecided(w.instance, 1, evaluator.ErrSteps)
		return true
	}
	verdict := w.compiled(r).Decide(v, budget)
	if !w.record(status, w.instance, verdict) {
		return true
	}
	if w.isNew(r, path) && w.hasRoom(status) {
		place := breach.At(w.instance, slices.Clone(path)...)
		w.report(status, w.messages.ofValue(r, place, w.attribute, v, w.compiled(r).Explain(v, verdict)))
	}
	return false
}

// isNew reports whether a breach is still to be listed. A redeclared attribute
// meets the same rule once through each of its types.
func (w *valueWalk) isNew(r *rule, path []int) bool {
	count := 0
	for _, b := range w.breaches[w.first:] {
		if b.Rule == r.id {
			if count++; count == maxPerInstance || slices.Equal(b.Path, path) {
				return false
			}
		}
	}
	return true
}

// checkComputed checks a size or a width whose bounds depend on the instance.
func (w *valueWalk) checkComputed(t *typePlan, v evaluator.Value, path []int) {
	status := w.statusOf(t.computed)
	bound := func(b dictionary.Bound) (int, bool) {
		value, verdict := w.e.Bound(evaluator.InstanceValue(w.instance), b, w.stepsLeft(status))
		w.record(status, w.instance, verdict)
		return int(value.Int()), verdict.Outcome == evaluator.Holds && value.Kind() == evaluator.Integer
	}
	var size int
	var noun, wanted string
	if t.Kind.IsAggregate() {
		low, hasLow := bound(t.Low)
		high, hasHigh := bound(t.High)
		switch size, noun = w.e.Len(v), "member"; {
		case t.Kind == express.Array:
			if hasLow && hasHigh && size != high-low+1 {
				wanted = fmt.Sprint("exactly ", high-low+1)
			}
		case hasLow && size < low && t.Low.Expr != nil:
			wanted = fmt.Sprint("at least ", low)
		case hasHigh && size > high && t.High.Expr != nil:
			wanted = fmt.Sprint("at most ", high)
		}
	} else {
		limit, known := bound(t.Width)
		if size, noun = utf8.RuneCountInString(v.Text()), "character"; t.Kind == express.Binary {
			noun = "bit"
		}
		switch {
		case known && t.Fixed && size != limit:
			wanted = fmt.Sprint("exactly ", limit)
		case known && size > limit:
			wanted = fmt.Sprint("at most ", limit)
		}
	}
	if wanted != "" && w.isNew(t.computed, path) && w.hasRoom(status) {
		w.report(status, breach.Breach{
			Rule: t.computed.id, Place: breach.At(w.instance, slices.Clone(path)...),
			Message: fmt.Sprintf("%s of %s has %s, but the bounds computed for it call for %s",
				w.attribute.Name, w.p.Label(w.instance), phrase.Count(size, noun), wanted),
		})
	}
}
