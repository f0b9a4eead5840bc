package builtin

import (
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/document"
)

var instanceBuiltins = []Builtin[*Reader]{{
	Name: "step.instance", Operands: takes(anInstance), Result: aDocument,
	Doc:  "The document of `x`.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.document(a.instance) }),
}, {
	Name: "step.id", Operands: takes(anInstance), Result: Result{Type: types.S},
	Doc:  "The id of `x`, such as `\"#12\"`.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return ast.StringTerm(r.p.Label(a.instance)) }),
}, {
	Name: "step.is", Operands: takes(anInstance, Operand{"entity", Entities}), Result: Result{Type: types.B},
	Doc: "Whether `x` is an instance of the entity, or of any in an array or set of entities. It is undefined if `x` is of " +
		"an entity that the schema does not have.",
	Call: infallible(func(r *Reader, a Arguments) *ast.Term { return r.is(a.instance, a.names()) }),
}}

// is reports whether an instance is of one of the entities. It is nil where an
// entity that the schema lacks may make it so.
func (r *Reader) is(i part21.Instance, entities []string) *ast.Term {
	if slices.ContainsFunc(entities, func(name string) bool { return r.has(r.kind(name), i) }) {
		return ast.InternedTerm(true)
	}
	if r.untyped(i) {
		r.dependencies.distrust(i)
		return nil
	}
	return ast.InternedTerm(false)
}

// document hands out a document. What the rule does with it cannot be seen, so
// it is taken to read each attribute that it names. A damaged value is left
// out, since a built-in that got it would raise an error.
func (r *Reader) document(i part21.Instance) *ast.Term {
	whole := r.Documents.Document(i)
	if r.options.ReadsDamage {
		return whole
	}
	var leftOut []string
	first := !r.noted[i]
	r.noted[i] = true
	if r.untyped(i) && (len(r.p.Shape(i).Entities) == 0 || r.mayRead("types")) {
		r.dependencies.distrust(i)
	}
	for _, field := range r.Documents.Fields(i) {
		damaged := r.damaged(i, field)
		if damaged {
			leftOut = append(leftOut, field.Key)
		}
		if first && r.mayRead(field.Key) {
			r.noteRead(i, field, damaged || document.Attribute(whole, field.Key) == nil)
		}
	}
	return document.Without(whole, leftOut)
}

// mayRead admits any key in an untracked run, whose documents other rules may get.
func (r *Reader) mayRead(key string) bool { return r.options.Untracked || r.options.Words[key] }

func (r *Reader) noteRead(i part21.Instance, field document.Field, damaged bool) {
	switch {
	case damaged:
		r.dependencies.distrust(i)
	case field.Slot >= 0:
		r.p.EachReference(r.p.Parameters(i)[field.Slot], func(target part21.Instance) { r.dependencies.step(i, target) })
	}
}
