// Package document gives each instance of a population its JSON document, as
// docs/reference/documents.md describes it.
//
// One walk describes a document to a sink. One sink writes JSON text, for the
// dump; the other builds Rego terms, for policies.
package document

import (
	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Version is that of the documents' format.
const Version = 1

// sink receives a JSON value piece by piece. In an object, key precedes each value.
type sink interface {
	null()
	boolean(bool)
	number(text string)
	text(string)
	// names is an array of strings that every instance of a shape shares.
	names(*layout)
	beginArray()
	endArray()
	beginObject()
	key(string)
	endObject()
}

// walker describes instances and values to a sink.
type walker struct {
	p         *population.Population
	damage    evaluator.Damage
	evaluator *evaluator.Evaluator
	layouts   []*layout
	out       sink
}

func newWalker(p *population.Population, damage evaluator.Damage, out sink) *walker {
	return &walker{p: p, damage: damage, evaluator: evaluator.New(p, damage), layouts: make([]*layout, len(p.Shapes)), out: out}
}

func (w *walker) layout(i part21.Instance) *layout {
	shape := w.p.Shape(i)
	if w.layouts[shape.Index] == nil {
		w.layouts[shape.Index] = newLayout(shape, w.p.Signatures[w.p.Signature(i)])
	}
	return w.layouts[shape.Index]
}

func (w *walker) document(i part21.Instance) {
	layout := w.layout(i)
	w.out.beginObject()
	w.textField("id", w.p.Label(i))
	w.textField("type", layout.name)
	w.out.key("types")
	w.out.names(layout)
	w.out.key("attributes")
	w.attributes(i, layout)
	if len(layout.raw) > 0 {
		w.out.key("parameters")
		w.rawParts(i, layout)
	}
	w.out.endObject()
}

// attributes leaves out a derived attribute that cannot be computed, since null
// would say that it has no value.
func (w *walker) attributes(i part21.Instance, layout *layout) {
	parameters := w.p.Parameters(i)
	w.out.beginObject()
	for _, field := range layout.fields {
		switch {
		case field.Stored(parameters):
			w.out.key(field.Key)
			w.stored(parameters[field.Slot], field.Attribute.Type)
		case field.derived():
			if v, err := w.evaluator.Attribute(i, field.Attribute); err == nil {
				w.out.key(field.Key)
				w.computed(v, field.Attribute.Type, 0)
			}
		}
	}
	w.out.endObject()
}

func (w *walker) rawParts(i part21.Instance, layout *layout) {
	parameters := w.p.Parameters(i)
	w.out.beginObject()
	for _, part := range layout.raw {
		w.out.key(part.name)
		w.list(parameters[part.first:part.end], nil)
	}
	w.out.endObject()
}

func (w *walker) textField(key, text string) {
	w.out.key(key)
	w.out.text(text)
}

// tagged describes an object whose one key says what sort of value its text is.
func (w *walker) tagged(tag, text string) {
	w.out.beginObject()
	w.textField(tag, text)
	w.out.endObject()
}
