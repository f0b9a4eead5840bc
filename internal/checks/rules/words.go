package rules

import (
	"strings"

	"github.com/steplint/steplint/internal/checks/breach"
	"github.com/steplint/steplint/internal/checks/phrase"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// The most bytes of EXPRESS that a finding quotes of a rule, and of an operand.
const (
	maxQuote   = 400
	maxOperand = 80
)

// words turns evidence into breaches. It tidies each piece of EXPRESS once,
// since a rule may be broken a hundred thousand times.
type words struct {
	p        *population.Population
	e        *evaluator.Evaluator
	quotes   map[express.Expr]string
	operands map[string]string
}

func newWords(p *population.Population, e *evaluator.Evaluator) *words {
	return &words{p: p, e: e, quotes: map[express.Expr]string{}, operands: map[string]string{}}
}

// ofInstance words the breach of an entity's rule.
func (w *words) ofInstance(r *rule, i part21.Instance, evidence evaluator.Evidence) breach.Breach {
	opening := w.p.Label(i) + " breaks " + r.label() + " of " + r.owner()
	return w.breach(r, w.place(i, evidence.Attribute), opening, evidence)
}

// ofValue words the breach of a defined type's rule.
func (w *words) ofValue(r *rule, at breach.Place, a *dictionary.Attribute, v evaluator.Value, evidence evaluator.Evidence) breach.Breach {
	verb := " is "
	if len(at.Path) > 1 {
		verb = " holds "
	}
	b := breach.Breach{Rule: r.id, Place: at, Details: []string{w.quote(r, evidence.Part)}}
	b.Message = a.Name + " of " + w.p.Label(at.Instance) + verb + w.e.Show(v) + ", which is not allowed for " + phrase.A(r.owner())
	for _, fact := range evidence.Facts {
		if !strings.EqualFold(fact.Source, "self") {
			b.Details = append(b.Details, w.fact(fact))
		}
	}
	return b
}

// ofOffence words the breach of a global rule.
func (w *words) ofOffence(r *rule, offence evaluator.Offence) breach.Breach {
	subject := "the file"
	if offence.Instance != part21.None {
		subject = w.p.Label(offence.Instance)
	}
	opening := subject + " breaks " + r.label() + " of the global rule " + r.owner()
	return w.breach(r, w.place(offence.Instance, offence.Attribute), opening, offence.Evidence)
}

// place returns that of an attribute's value, or of the instance where it writes none.
func (w *words) place(i part21.Instance, a *dictionary.Attribute) breach.Place {
	if i != part21.None {
		if slot := w.p.Shape(i).Slot(a); slot >= 0 && !w.p.Shape(i).Slots[slot].Derived {
			return breach.At(i, slot)
		}
	}
	return breach.At(i)
}

// maxRelated is the most instances that a finding points to beside its own.
const maxRelated = 2

func (w *words) breach(r *rule, at breach.Place, opening string, evidence evaluator.Evidence) breach.Breach {
	b := breach.Breach{Rule: r.id, Place: at, Message: opening}
	b.Details = append(make([]string, 0, 1+len(evidence.Facts)), w.quote(r, evidence.Part))
	for _, fact := range evidence.Facts {
		b.Details = append(b.Details, w.fact(fact))
		if i := fact.Value.Instance(); fact.Witness && i != part21.None && i != at.Instance && len(b.Related) < maxRelated {
			b.Related = append(b.Related, breach.Related{Place: breach.At(i), Message: "is the " + fact.Source + " of the rule"})
		}
	}
	if n := len(b.Details); n > 1 {
		b.Message += ": " + b.Details[n-1]
	}
	return b
}

// quote returns the line that shows the part of a rule that is FALSE.
func (w *words) quote(r *rule, part express.Expr) string {
	if part == nil {
		part = r.where.Syntax.Expr
	}
	if w.quotes[part] == "" {
		w.quotes[part] = "the schema requires: " + shortened(oneLine(r.where.Scope.File.Source(part)), maxQuote)
	}
	return w.quotes[part]
}

func (w *words) fact(f evaluator.Fact) string {
	if w.operands[f.Source] == "" {
		w.operands[f.Source] = shortened(oneLine(f.Source), maxOperand)
	}
	source := w.operands[f.Source]
	switch kind := f.Value.Kind(); {
	case f.Witness:
		return "it fails for " + source + " = " + w.e.Show(f.Value)
	case kind == evaluator.Indeterminate:
		return source + " has no value"
	case kind >= evaluator.Array && w.e.Len(f.Value) == 0:
		return source + " is empty"
	}
	return source + " is " + w.e.Show(f.Value)
}
