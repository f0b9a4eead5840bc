package policy

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
)

// reading is one rule's view of a population, which its built-ins fetch from.
type reading struct {
	*subject
	*program
	custom custom
	doubts *doubts
	// answers keeps those that cost much to give again.
	answers map[question]*ast.Term
	// noted holds the instances whose documents have been handed out.
	noted map[part21.Instance]bool
	roles map[string]*role
	paths map[string][]string
}

// question is a call of a built-in about an instance, or part21.None, and a name.
type question struct {
	builtin  string
	instance part21.Instance
	name     string
}

// costly is the number of values looked at from which an answer is kept.
const costly = 32

// read starts a rule's reading. It ends the one before, whose place it takes.
func (s *subject) read(p *program, c custom) *reading {
	s.reading = reading{
		subject: s, custom: c, program: p, doubts: newDoubts(s, c.ReadsDamage),
		answers: map[question]*ast.Term{}, noted: map[part21.Instance]bool{},
		roles: map[string]*role{}, paths: map[string][]string{},
	}
	return &s.reading
}

// recall answers a question once if that is costly, so that a rule which asks
// it from each of an instance's many neighbours is not quadratic.
func (r *reading) recall(q question, answer func() (value *ast.Term, cost int)) *ast.Term {
	value, known := r.answers[q]
	if !known {
		var cost int
		if value, cost = answer(); cost >= costly {
			r.answers[q] = value
		}
	}
	return value
}

// list returns the instances of an entity, each as form gives it.
func (r *reading) list(builtin, entity string, form func(part21.Instance) *ast.Term) *ast.Term {
	return r.recall(question{builtin, part21.None, entity}, func() (*ast.Term, int) {
		return array(r.search(entity), form), costly
	})
}

func array(instances []part21.Instance, form func(part21.Instance) *ast.Term) *ast.Term {
	terms := make([]*ast.Term, len(instances))
	for n, i := range instances {
		terms[n] = form(i)
	}
	return ast.ArrayTerm(terms...)
}

func (r *reading) has(k *kind, i part21.Instance) bool { return k.shapes[r.p.Shape(i).Index] }

// is reports whether an instance is of one of the entities. It is nil where an
// entity that the schema lacks may make it so.
func (r *reading) is(i part21.Instance, entities []string) *ast.Term {
	if slices.ContainsFunc(entities, func(name string) bool { return r.has(r.kind(name), i) }) {
		return ast.InternedTerm(true)
	}
	if r.untyped(i) {
		r.doubts.doubt(i)
		return nil
	}
	return ast.InternedTerm(false)
}

// untyped reports whether an instance has a part that neither the schema nor the rule knows.
func (r *reading) untyped(i part21.Instance) bool {
	shape := r.p.Shape(i)
	for n, entity := range shape.Parts {
		if entity == nil && !slices.Contains(r.custom.OtherEntities, shape.Signature.Parts[n].Name) {
			return true
		}
	}
	return len(shape.Parts) == 0
}

// damaged reports whether a stored attribute is missing, or reported as wrong.
func (r *reading) damaged(i part21.Instance, field document.Field) bool {
	if field.Slot < 0 {
		return field.Explicit()
	}
	return r.damage.Has(i, field.Slot) || r.p.Parameters(i)[field.Slot].Kind() >= part21.Dangling
}

// document hands out a document. What the rule does with it cannot be seen, so
// it is taken to read each attribute that it names. A damaged value is left
// out, since a built-in that got it would raise an error.
func (r *reading) document(i part21.Instance) *ast.Term {
	whole := r.documents.Document(i)
	if r.custom.ReadsDamage {
		return whole
	}
	var spoilt []string
	first := !r.noted[i]
	r.noted[i] = true
	if r.untyped(i) && (len(r.p.Shape(i).Entities) == 0 || r.mayRead("types")) {
		r.doubts.doubt(i)
	}
	for _, field := range r.documents.Fields(i) {
		damaged := r.damaged(i, field)
		if damaged {
			spoilt = append(spoilt, field.Key)
		}
		if first && r.mayRead(field.Key) {
			r.noteRead(i, field, damaged || document.Attribute(whole, field.Key) == nil)
		}
	}
	return document.Without(whole, spoilt)
}

// mayRead admits any key in a hopeful run, whose documents other rules may get.
func (r *reading) mayRead(key string) bool { return r.doubts.hopeful || r.words[key] }

func (r *reading) noteRead(i part21.Instance, field document.Field, damaged bool) {
	switch {
	case damaged:
		r.doubts.doubt(i)
	case field.Slot >= 0:
		r.p.EachReference(r.p.Parameters(i)[field.Slot], func(target part21.Instance) { r.doubts.step(i, target) })
	}
}
