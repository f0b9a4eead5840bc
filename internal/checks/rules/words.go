package rules

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/checks/breach"
	"github.com/steplint/steplint/internal/checks/phrase"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// The most bytes of EXPRESS that a finding quotes of a rule, of a condition and of an operand.
const (
	maxQuote     = 480
	maxCondition = 160
	maxOperand   = 80
)

// words turns evidence into breaches. It tidies each piece of EXPRESS once,
// since a rule may be broken a hundred thousand times.
type words struct {
	p         *population.Population
	e         *evaluator.Evaluator
	quotes    map[express.Expr]string
	operands  map[string]string
	templates map[*rule][]*template
	scratch   []byte
}

func newWords(p *population.Population, e *evaluator.Evaluator) *words {
	return &words{p: p, e: e, quotes: map[express.Expr]string{}, operands: map[string]string{}, templates: map[*rule][]*template{}}
}

// ofValue words the breach of a defined type's rule.
func (w *words) ofValue(r *rule, at breach.Place, a *dictionary.Attribute, v evaluator.Value, evidence evaluator.Evidence) breach.Breach {
	verb := " is "
	if len(at.Path) > 1 {
		verb = " holds "
	}
	evidence.Facts = slices.DeleteFunc(evidence.Facts, func(f evaluator.Fact) bool { return f.Value == v })
	return breach.Breach{
		Rule: r.id, Place: at, Details: w.details(r, evidence),
		Message: a.Name + " of " + w.p.Label(at.Instance) + verb + w.e.Show(v) + ", which is not allowed for " + phrase.A(r.owner()),
	}
}

// ofInstance words the breach of an entity's rule or a global rule. I may be part21.None.
func (w *words) ofInstance(r *rule, i part21.Instance, evidence evaluator.Evidence) breach.Breach {
	var self, found evaluator.Value
	if i != part21.None {
		self = evaluator.InstanceValue(i)
	}
	// The first witness of a global rule is the instance at fault, which needs no introduction.
	evidence.Facts = slices.DeleteFunc(evidence.Facts, func(f evaluator.Fact) bool {
		return f.Role == evaluator.Witness && f.Value == self && r.global != nil
	})
	b := breach.Breach{Rule: r.id, Place: w.place(i, evidence.Attribute), Details: w.details(r, evidence)}
	for _, fact := range evidence.Facts {
		if fact.Role == evaluator.Witness {
			found = fact.Value
		}
	}
	if j := found.Instance(); j != part21.None && j != i {
		b.Related = []breach.Related{{Place: breach.At(j), Message: "is where the rule fails"}}
	}
	for n, t := range w.templatesOf(r) {
		if b.Message = w.fill(t, self, found); b.Message == "" {
			continue
		}
		if b.Key = t.Key; n > 0 {
			b.Help = t.Help
		}
		if t.At != "" {
			b.Place = w.place(i, w.p.Attribute(r.owner(), t.At))
		}
		return b
	}
	b.Message, b.Unworded = w.opening(r, i)+": "+gist(evidence.Facts, b.Details), true
	return b
}

func (w *words) templatesOf(r *rule) []*template {
	templates, known := w.templates[r]
	if !known {
		for _, e := range r.entries() {
			templates = append(templates, newTemplate(w.e, r.where.Scope, e))
		}
		w.templates[r] = templates
	}
	return templates
}

func (w *words) opening(r *rule, i part21.Instance) string {
	subject, owner := "the file", r.owner()
	if i != part21.None {
		subject = w.p.Label(i)
	}
	if r.global != nil {
		owner = "the global rule " + owner
	}
	return subject + " breaks " + r.label() + " of " + owner
}

// gist picks the details to put in a message: the first two values that were
// read after the last witness or condition, which is where the rule gave way.
func gist(facts []evaluator.Fact, details []string) string {
	if len(facts) == 0 {
		return shortened(details[0], maxCondition)
	}
	lines, start := details[1:], 0
	for n, fact := range facts {
		if fact.Role != evaluator.Operand {
			start = n + 1
		}
	}
	start = min(start, len(lines)-1)
	// A query that came out wrong says more than the values beside it.
	for n := len(facts) - 1; n >= start; n-- {
		if facts[n].Among != "" && (n == start || facts[n-1].Among == "") {
			return lines[n]
		}
	}
	text := strings.Join(lines[start:min(start+2, len(lines))], ", and ")
	if len(text)+len(details[0]) < maxCondition {
		text += ", but " + details[0]
	}
	return text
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

// details returns the part of a rule that is FALSE, and then a line for each fact.
func (w *words) details(r *rule, evidence evaluator.Evidence) []string {
	part := evidence.Part
	if part == nil {
		part = r.where.Syntax.Expr()
	}
	if w.quotes[part] == "" {
		w.quotes[part] = "the rule requires " + shortened(oneLine(r.where.Scope.File.Source(part)), maxQuote)
	}
	details := append(make([]string, 0, 1+len(evidence.Facts)), w.quotes[part])
	for _, fact := range evidence.Facts {
		details = append(details, w.fact(fact))
	}
	return details
}

func (w *words) operand(source string) string {
	if w.operands[source] == "" {
		w.operands[source] = unqualified(oneLine(source))
	}
	return w.operands[source]
}

// selection words the result of a QUERY.
func (w *words) selection(source, condition string, selected evaluator.Value) string {
	switch w.e.Len(selected) {
	case 0:
		return "nothing in " + source + " satisfies " + condition
	case 1:
		return "in " + source + ", only " + w.e.Show(selected) + " satisfies " + condition
	}
	return "in " + source + ", all of " + w.e.Show(selected) + " satisfy " + condition
}

func (w *words) fact(f evaluator.Fact) string {
	source := w.operand(f.Source)
	if f.Among != "" {
		return w.selection(shortened(w.operand(f.Among), maxOperand), shortened(source, maxCondition), f.Value)
	}
	if f.Role == evaluator.Decisive {
		place := "the rule"
		if f.Function != "" {
			place = f.Function
		}
		return place + " finds that " + shortened(source, maxCondition) + " is " + w.e.Show(f.Value)
	}
	switch source, kind := shortened(source, maxOperand), f.Value.Kind(); {
	case f.Role == evaluator.Witness:
		return "it fails for " + source + " = " + w.e.Show(f.Value)
	case kind == evaluator.Indeterminate:
		return source + " has no value"
	case kind >= evaluator.Array && w.e.Len(f.Value) == 0:
		return source + " is empty"
	default:
		return source + " is " + w.e.Show(f.Value)
	}
}
