package rules

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// The most bytes of EXPRESS that a finding quotes of a rule and of a condition.
const (
	maxQuote     = 480
	maxCondition = 160
)

// messageWriter turns evidence into breaches. It tidies each piece of EXPRESS once,
// since a rule may be broken a hundred thousand times.
type messageWriter struct {
	p         *population.Population
	e         *evaluator.Evaluator
	quotes    map[express.Expr]quote
	operands  map[string]string
	templates map[*rule][]*template
	buffer    []byte
	witnesses []evaluator.Fact
}

func newMessageWriter(p *population.Population, e *evaluator.Evaluator) *messageWriter {
	return &messageWriter{p: p, e: e, quotes: map[express.Expr]quote{}, operands: map[string]string{}, templates: map[*rule][]*template{}}
}

// ofValue words the breach of a defined type's rule.
func (w *messageWriter) ofValue(r *rule, at breach.Place, a *dictionary.Attribute, v evaluator.Value, evidence evaluator.Evidence) breach.Breach {
	verb := " is "
	if len(at.Path) > 1 {
		verb = " holds "
	}
	w.witnesses = w.witnesses[:0]
	evidence.Facts = slices.DeleteFunc(evidence.Facts, func(f evaluator.Fact) bool { return f.Value == v })
	return breach.Breach{
		Rule: r.id, Place: at, Details: w.details(r, evidence, w.readings(r, at.Instance, evidence.Facts)),
		Message: a.Name + " of " + w.p.Label(at.Instance) + verb + w.e.Show(v) + ", which is not allowed for " + phrase.A(r.owner()),
	}
}

// ofInstance words the breach of an entity's rule or a global rule. I may be part21.None.
func (w *messageWriter) ofInstance(r *rule, i part21.Instance, evidence evaluator.Evidence) breach.Breach {
	var self, found evaluator.Value
	if i != part21.None {
		self = evaluator.InstanceValue(i)
	}
	witnesses := w.witnesses[:0]
	for _, fact := range evidence.Facts {
		if fact.Role == evaluator.Witness {
			witnesses = append(witnesses, fact)
		}
	}
	w.witnesses = witnesses
	// The first witness of a global rule is the instance at fault, which needs no introduction.
	evidence.Facts = slices.DeleteFunc(evidence.Facts, func(f evaluator.Fact) bool {
		return f.Role == evaluator.Witness && f.Value == self && r.global != nil
	})
	b := breach.Breach{Rule: r.id, Place: w.place(i, evidence.Attribute)}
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
		if b.Key, b.Sound = t.Key, t.Sound; n > 0 {
			b.Help = t.Help
		}
		if t.Quotes {
			b.Details = w.details(r, evidence, nil)
		}
		if t.At != "" {
			b.Place = w.place(i, w.p.Attribute(r.owner(), t.At))
		}
		return b
	}
	w.unworded(&b, r, evidence)
	return b
}

// maxReadings is the number of values that a message shows. The details have them all.
const maxReadings = 2

// unworded fills in a breach of a rule that has no plain words: the instance, the rule and the values that it read.
func (w *messageWriter) unworded(b *breach.Breach, r *rule, evidence evaluator.Evidence) {
	i := b.Instance
	readings := w.readings(r, i, evidence.Facts)
	switch {
	case i == part21.None:
		readings = append(readings, w.extents(b, r))
	case len(readings) == 0:
		readings = w.written(r, i)
	}
	b.Unworded, b.Message = true, w.opening(r, i)
	// The rule gave way at what it read last.
	earlier := max(0, len(readings)-maxReadings)
	if len(readings) > 0 {
		b.Message += ": " + strings.Join(readings[earlier:], ", and ")
	}
	if q := w.quote(r, evidence); q.demand != "" && len(readings) > 0 {
		b.Message, b.Details = b.Message+", but "+q.demand, readings[:earlier]
	} else {
		b.Details = w.details(r, evidence, readings[:earlier])
	}
}

// extents says how many instances a global rule is about, and relates the first of each entity.
func (w *messageWriter) extents(b *breach.Breach, r *rule) string {
	var counts []string
	for _, e := range r.global.For {
		switch extent := w.p.Extent(e); len(extent) {
		case 0:
			counts = append(counts, "no "+e.Name)
		case 1:
			counts = append(counts, "the "+e.Name+" "+w.p.Label(extent[0]))
			b.Related = append(b.Related, breach.Related{Place: breach.At(extent[0]), Message: "is the " + e.Name})
		default:
			counts = append(counts, phrase.Count(len(extent), "instance")+" of "+e.Name+", from "+w.p.Label(extent[0])+" on")
			b.Related = append(b.Related, breach.Related{Place: breach.At(extent[0]), Message: "is the first " + e.Name})
		}
	}
	return "it has " + phrase.List(counts, "and", len(counts))
}

func (w *messageWriter) templatesOf(r *rule) []*template {
	templates, known := w.templates[r]
	if !known {
		for _, e := range r.plainMessages() {
			templates = append(templates, newTemplate(w.e, r.where.Scope, e))
		}
		w.templates[r] = templates
	}
	return templates
}

func (w *messageWriter) opening(r *rule, i part21.Instance) string {
	subject, owner := "the file", r.owner()
	if i != part21.None {
		subject = w.p.Label(i) + ", " + phrase.A(phrase.Cut(w.p.Shape(i).Name)) + ","
	}
	if r.global != nil {
		owner = "the global rule " + owner
	}
	return subject + " breaks " + r.label() + " of " + owner
}

// place returns that of an attribute's value, or of the instance where it writes none.
func (w *messageWriter) place(i part21.Instance, a *dictionary.Attribute) breach.Place {
	if i != part21.None {
		if slot := w.p.Shape(i).Slot(a); slot >= 0 && !w.p.Shape(i).Slots[slot].Derived {
			return breach.At(i, slot)
		}
	}
	return breach.At(i)
}

// quote is the part of a rule that is FALSE, as the details and as a message put it. Either is
// empty where the text would tell a reader nothing.
type quote struct{ detail, demand string }

func (w *messageWriter) quote(r *rule, evidence evaluator.Evidence) quote {
	part := evidence.Part
	if part == nil {
		part = r.where.Syntax.Expr()
	}
	q, known := w.quotes[part]
	if known || usesVariables(r, part) {
		return q
	}
	source := func(x express.Expr) string { return oneLine(r.where.Scope.File.Source(x)) }
	each, verb, demand, variable := "", "the rule requires ", part, ""
	if query := evidence.Query; query != nil {
		variable = query.Variable.Name
		each = "for each " + variable + " in " + shortened(source(query.Source), maxCondition) + ", "
		if not, ok := query.Condition.(*express.Unary); ok && not.Op == express.Not {
			demand = not.X
		} else {
			verb, demand = "the rule forbids ", query.Condition
		}
	}
	q.detail = each + verb + shortened(source(demand), maxQuote)
	if text := unqualified(source(demand)); isSimple(demand) && len(text) <= maxCondition {
		q.demand = verb + outsideStrings(names, text, func(name string) string {
			if strings.EqualFold(name, variable+".") {
				return ""
			}
			return name
		})
	}
	w.quotes[part] = q
	return q
}

// details returns the part of a rule that is FALSE, and then some readings.
func (w *messageWriter) details(r *rule, evidence evaluator.Evidence, readings []string) []string {
	if q := w.quote(r, evidence); q.detail != "" {
		return append([]string{q.detail}, readings...)
	}
	return readings
}

func (w *messageWriter) operand(source string) string {
	if source != "" && w.operands[source] == "" {
		w.operands[source] = unqualified(oneLine(source))
	}
	return w.operands[source]
}
