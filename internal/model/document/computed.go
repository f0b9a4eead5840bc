package document

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/evaluator"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// deepest bounds the nesting of a computed value, which may hold itself.
const deepest = 32

// computed describes the value of a derived or an inverse attribute. As in a
// file, a value names its type only where it is declared as a select.
func (w *walker) computed(v evaluator.Value, t *dictionary.Type, depth int) {
	if defined := w.evaluator.Defined(v); defined != nil && t != nil && t.Kind == express.Select && defined.Type.Kind != express.Select {
		w.typed(defined.Name, func() { w.computed(v, defined.Type, depth) })
		return
	}
	if depth > deepest {
		w.flag("invalid")
		return
	}
	switch v.Kind() {
	case evaluator.Indeterminate:
		w.out.null()
	case evaluator.Integer:
		w.integer(v.Int())
	case evaluator.Real:
		w.real(v.Float())
	case evaluator.Logical:
		if v.Truth() == evaluator.Unknown {
			w.unknown()
		} else {
			w.out.boolean(v.Truth() == evaluator.True)
		}
	case evaluator.String:
		w.out.text(v.Text())
	case evaluator.Binary:
		w.tagged("binary", v.Text())
	case evaluator.Enumeration:
		w.tagged("enum", v.Text())
	case evaluator.Instance:
		w.reference(v.Instance())
	case evaluator.Constructed:
		w.constructed(v, depth)
	default:
		w.out.beginArray()
		for member := range w.evaluator.Members(v) {
			w.computed(member, element(t), depth+1)
		}
		w.out.endArray()
	}
}

// constructed describes an instance that is not in the file, and so has no id.
func (w *walker) constructed(v evaluator.Value, depth int) {
	var types, leaves, keys []string
	entities := w.evaluator.Entities(v)
	for _, e := range entities {
		types = append(types, e.Name)
		if !slices.ContainsFunc(entities, func(other *dictionary.Entity) bool { return other != e && other.Is(e) }) {
			leaves = append(leaves, e.Name)
		}
	}
	slices.Sort(types)
	slices.Sort(leaves)
	w.out.beginObject()
	w.textField("type", strings.Join(leaves, "+"))
	w.out.key("types")
	w.out.names(&layout{types: types})
	w.out.key("attributes")
	w.out.beginObject()
	for attribute, value := range w.evaluator.Fields(v) {
		key := attribute.Name
		if slices.Contains(keys, key) {
			key = attribute.Entity.Name + "." + key
		}
		keys = append(keys, key)
		w.out.key(key)
		w.computed(value, attribute.Type, depth+1)
	}
	w.out.endObject()
	w.out.endObject()
}

// element returns the type of an aggregate's members, or nil where it is unknown.
func element(t *dictionary.Type) *dictionary.Type {
	if t == nil {
		return nil
	}
	return t.Element
}
