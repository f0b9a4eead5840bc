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

// The most bytes of EXPRESS that a finding quotes of a rule, of a condition and of an operand.
const (
	maxQuote     = 480
	maxCondition = 160
	maxOperand   = 80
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
	evidence.Facts = slices.DeleteFunc(evidence.Facts, func(f evaluator.Fact) bool { return f.Value == v })
	return breach.Breach{
		Rule: r.id, Place: at, Details: w.details(r, evidence),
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
	b.Message, b.Unworded = w.opening(r, i)+": "+w.summary(w.quote(r, evidence), evidence.Facts, self), true
	return b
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
		subject = w.p.Label(i)
	}
	if r.global != nil {
		owner = "the global rule " + owner
	}
	return subject + " breaks " + r.label() + " of " + owner
}

// summary picks the facts to put in a message: the first two values that were
// read after the last witness or condition, which is where the rule gave way.
func (w *messageWriter) summary(q quote, facts []evaluator.Fact, self evaluator.Value) string {
	demand := w.withInstances(q.demand, self)
	if len(facts) == 0 {
		return shortened(demand, maxCondition)
	}
	start := 0
	for n, fact := range facts {
		if fact.Role != evaluator.Operand {
			start = n + 1
		}
	}
	facts = facts[min(start, len(facts)-1):]
	// A query that came out wrong says more than the values beside it.
	for n, fact := range slices.Backward(facts) {
		if fact.Among != "" && (n == 0 || facts[n-1].Among == "") {
			facts = facts[n : n+1]
			break
		}
	}
	var lines []string
	for _, fact := range facts[:min(2, len(facts))] {
		lines = append(lines, w.brief(fact, self))
	}
	text := strings.Join(slices.Compact(lines), ", and ")
	if len(text) < maxCondition && facts[0].Among == "" && !q.bare {
		text += ", but " + shortened(demand, maxCondition)
	}
	return text
}

// brief words a fact for a message, which has no room to introduce variables.
func (w *messageWriter) brief(f evaluator.Fact, self evaluator.Value) string {
	switch i := f.Value.Instance(); {
	case f.Role == evaluator.Witness:
		return "it fails at " + w.e.Show(f.Value)
	case i != part21.None && f.Value == self && f.Function != "" && !strings.ContainsAny(f.Source, ".[("):
		return "it is " + phrase.A(phrase.Cut(w.p.Shape(i).Name))
	}
	f.Source, f.Among = w.withInstances(w.operand(f.Source), self), w.withInstances(w.operand(f.Among), self)
	return w.fact(f)
}

// withInstances puts the instances of the finding in hand in place of the variables that stand for them.
func (w *messageWriter) withInstances(source string, self evaluator.Value) string {
	if len(w.witnesses) == 0 {
		return source
	}
	return outsideStrings(names, source, func(match string) string {
		name, qualified := strings.CutSuffix(match, ".")
		for _, witness := range w.witnesses {
			switch i := witness.Value.Instance(); {
			case i == part21.None || !strings.EqualFold(name, witness.Source):
			case strings.Contains(source, "("+name+" <*"), strings.Contains(source, "("+name+"<*"):
				// The text declares the variable itself.
			case qualified && witness.Value == self:
				return "its "
			default:
				return w.p.Label(i) + match[len(name):]
			}
		}
		return match
	})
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

// quote is the part of a rule that is FALSE, as the details and as a message put it.
type quote struct {
	detail, demand string
	// bare marks the name of a variable, which tells a reader nothing.
	bare bool
}

func (w *messageWriter) quote(r *rule, evidence evaluator.Evidence) quote {
	part := evidence.Part
	if part == nil {
		part = r.where.Syntax.Expr()
	}
	if q, known := w.quotes[part]; known {
		return q
	}
	source := func(x express.Expr) string { return oneLine(r.where.Scope.File.Source(x)) }
	each, verb, demand := "", "the rule requires ", source(part)
	if query := evidence.Query; query != nil {
		each = "for each " + query.Variable.Name + " in " + shortened(source(query.Source), maxCondition) + ", "
		if not, ok := query.Condition.(*express.Unary); ok && not.Op == express.Not {
			demand = source(not.X)
		} else {
			verb, demand = "the rule forbids ", source(query.Condition)
		}
	}
	_, bare := part.(*express.Name)
	w.quotes[part] = quote{each + verb + shortened(demand, maxQuote), verb + shortened(unqualified(demand), maxQuote), bare && r.global != nil}
	return w.quotes[part]
}

// details returns the part of a rule that is FALSE, and then a line for each fact.
func (w *messageWriter) details(r *rule, evidence evaluator.Evidence) []string {
	details := append(make([]string, 0, 1+len(evidence.Facts)), w.quote(r, evidence).detail)
	for _, fact := range evidence.Facts {
		fact.Source, fact.Among = w.operand(fact.Source), w.operand(fact.Among)
		if line := w.fact(fact); !slices.Contains(details, line) {
			details = append(details, line)
		}
	}
	return details
}

func (w *messageWriter) operand(source string) string {
	if source != "" && w.operands[source] == "" {
		w.operands[source] = unqualified(oneLine(source))
	}
	return w.operands[source]
}

// selection words the result of a QUERY.
func (w *messageWriter) selection(source, condition string, selected evaluator.Value) string {
	switch w.e.Len(selected) {
	case 0:
		return "nothing in " + source + " satisfies " + condition
	case 1:
		return "in " + source + ", only " + w.e.Show(selected) + " satisfies " + condition
	}
	return "in " + source + ", all of " + w.e.Show(selected) + " satisfy " + condition
}

// fact words a fact whose EXPRESS is tidied.
func (w *messageWriter) fact(f evaluator.Fact) string {
	source := f.Source
	if f.Among != "" {
		return w.selection(shortened(f.Among, maxOperand), shortened(source, maxCondition), f.Value)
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
