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

// miscounted words a record of an instance that has the wrong number of parameters.
func miscounted(p *population.Population, i part21.Instance, m damage.Miscount) breach.Breach {
	values := p.Parameters(i)[m.First:][:m.Written]
	b := breach.Breach{
		Rule: attributeCount, Place: breach.At(i), Key: m.Entity.Name,
		Message: fmt.Sprintf("%s has %s, but takes %d", m.Entity.Name, phrase.Count(m.Written, "parameter"), len(m.Wanted)),
	}
	if len(m.Wanted) > 0 {
		b.Details = []string{"the attributes are, in order: " + phrase.List(names(m.Wanted), "and", len(m.Wanted))}
	}
	switch surplus := m.Written - len(m.Wanted); {
	case surplus < 0:
		b.Message += ": " + missing(p, m.Wanted, values)
	case p.Shape(i).Signature.Complex && m.Written == allAttributes(m.Entity):
		b.Message += ": a part of a complex instance lists only the attributes that its own entity declares"
	case hasDecimalCommas(values, m):
		b.Message += decimalCommas
		b.Help = decimalCommaHelp
	default:
		b.Place, b.Label = breach.At(i, m.First+len(m.Wanted)), "one too many"
	}
	return b
}

// allAttributes returns the number of parameters in a simple record of an entity.
func allAttributes(e *dictionary.Entity) (all int) {
	for _, ancestor := range e.Lineage {
		all += len(ancestor.Explicit)
	}
	return all
}

// missing names the last run of attributes without which the values fit.
func missing(p *population.Population, layout []*damage.Slot, values []part21.Value) string {
	gap := len(layout) - len(values)
	var fitting []int
	for at := len(values); at >= 0; at-- {
		if damage.Fits(p, values[:at], layout) && damage.Fits(p, values[at:], layout[at+gap:]) {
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
		candidates = append(candidates, layout[at].Name)
	}
	return phrase.List(candidates, "or", maxListed) + verb
}

const (
	decimalCommas    = "; this looks like decimal commas"
	decimalCommaHelp = "write 0.5, not 0,5: export again with a locale whose decimal sign is a point"
)

// hasDecimalCommas reports whether those would explain the surplus of a record's values.
func hasDecimalCommas(values []part21.Value, m damage.Miscount) bool {
	surplus := m.Written - len(m.Wanted)
	return surplus > 0 && integerPairs(values) >= surplus && slices.ContainsFunc(m.Wanted, wantsReal)
}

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

func wantsReal(slot *damage.Slot) bool {
	return len(slot.Types) > 0 && slot.Types[0].Kind == express.Real
}

func names(layout []*damage.Slot) []string {
	result := make([]string, len(layout))
	for i, slot := range layout {
		result[i] = slot.Name
	}
	return result
}
