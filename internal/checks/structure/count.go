package structure

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/damage"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// miscount is a record written with the wrong number of parameters.
type miscount struct {
	entity *dictionary.Entity
	// first is the record's first slot, and written its number of parameters.
	first, written int
	layout         []slotPlan
	// inherited reports whether a part of a complex instance has just as many
	// parameters as a simple record of its entity would.
	inherited bool
}

func newMiscount(pl *planner, shape *population.Shape, part, first int) miscount {
	m := miscount{entity: shape.Parts[part], first: first, written: shape.Signature.Parts[part].Parameters}
	for _, a := range shape.Layout(part) {
		m.layout = append(m.layout, *pl.planSlot(shape, shape.Declarations(a)))
	}
	all := 0
	for _, ancestor := range m.entity.Lineage {
		all += len(ancestor.Explicit)
	}
	m.inherited = shape.Signature.Complex && m.written == all
	return m
}

func (c *checker) reportCount(m miscount, values []part21.Value) {
	if slices.ContainsFunc(values, isInvalid) {
		return
	}
	b := breach.Breach{
		Rule: attributeCount, Place: breach.At(c.instance), Key: m.entity.Name,
		Message: fmt.Sprintf("%s has %s, but takes %d", m.entity.Name, phrase.Count(m.written, "parameter"), len(m.layout)),
	}
	if len(m.layout) > 0 {
		b.Details = []string{"the attributes are, in order: " + phrase.List(names(m.layout), "and", len(m.layout))}
	}
	switch surplus := m.written - len(m.layout); {
	case surplus < 0:
		b.Message += ": " + c.missing(m.layout, values)
	case m.inherited:
		b.Message += ": a part of a complex instance lists only the attributes that its own entity declares"
	case integerPairs(values) >= surplus && slices.ContainsFunc(m.layout, wantsReal):
		b.Message += decimalCommas
		b.Help = decimalCommaHelp
	default:
		b.Place, b.Label = breach.At(c.instance, m.first+len(m.layout)), "one too many"
	}
	c.breaches = append(c.breaches, b)
}

// missing names the last run of attributes without which the values fit.
func (c *checker) missing(layout []slotPlan, values []part21.Value) string {
	gap := len(layout) - len(values)
	var fitting []int
	for at := len(values); at >= 0; at-- {
		if c.fit(values[:at], layout) && c.fit(values[at:], layout[at+gap:]) {
			fitting = append(fitting, at)
		}
	}
	verb := " is missing"
	if gap > 1 {
		verb = " are missing"
	}
	switch {
	case len(fitting) == 0, len(fitting) > 3:
		return phrase.Count(gap, "value") + verb
	case gap > 1:
		return phrase.List(names(layout[fitting[0]:][:gap]), "and", maxListed) + verb
	}
	var candidates []string
	for _, at := range slices.Backward(fitting) {
		candidates = append(candidates, layout[at].name)
	}
	return phrase.List(candidates, "or", maxListed) + verb
}

// fit reports whether the values could stand for the first attributes of a layout.
func (c *checker) fit(values []part21.Value, layout []slotPlan) bool {
	trial := checker{p: c.p, damage: &damage.Set{}, path: []int{0}}
	for i, v := range values {
		if trial.checkSlot(v, &layout[i]); len(trial.breaches) > 0 && !trial.damage.Empty() {
			return false
		}
	}
	return true
}

const (
	decimalCommas    = "; this looks like decimal commas"
	decimalCommaHelp = "write 0.5, not 0,5: export again with a locale whose decimal sign is a point"
)

// integerPairs counts the neighbours that could be the two halves of a real
// written with a decimal comma.
func integerPairs(values []part21.Value) int {
	pairs := 0
	for i := 1; i < len(values); i++ {
		if values[i-1].Kind() == part21.Integer && values[i].Kind() == part21.Integer {
			pairs++
			i++
		}
	}
	return pairs
}

func wantsReal(slot slotPlan) bool { return len(slot.types) > 0 && slot.types[0].Kind == express.Real }

func isInvalid(v part21.Value) bool { return v.Kind() == part21.Invalid }

func names(layout []slotPlan) []string {
	result := make([]string, len(layout))
	for i, slot := range layout {
		result[i] = slot.name
	}
	return result
}
