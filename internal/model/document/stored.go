package document

import (
	"math"
	"strconv"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// stored describes a value as the file writes it. Its type, which may be nil,
// serves only to tell .T. and .F. from enumeration items.
func (w *walker) stored(v part21.Value, t *dictionary.Type) {
	switch v.Kind() {
	case part21.Unset:
		w.out.null()
	case part21.Omitted:
		w.flag("omitted")
	case part21.Integer:
		w.integer(w.p.Int(v))
	case part21.Real:
		w.real(w.p.Float(v))
	case part21.String:
		w.out.text(w.p.Text(v))
	case part21.Binary:
		w.tagged("binary", w.p.Bits(v))
	case part21.Enumeration:
		w.enumeration(w.p.Enumeration(v), t)
	case part21.Reference:
		w.reference(v.Instance())
	case part21.List:
		w.list(w.p.List(v), t)
	case part21.Typed:
		w.storedTyped(w.p.Typed(v))
	case part21.Dangling:
		w.unresolved(v, "dangling")
	case part21.External:
		w.unresolved(v, "external")
	default:
		w.flag("invalid")
	}
}

func (w *walker) list(members []part21.Value, t *dictionary.Type) {
	w.out.beginArray()
	for _, member := range members {
		w.stored(member, element(t))
	}
	w.out.endArray()
}

func (w *walker) storedTyped(name string, v part21.Value) {
	var t *dictionary.Type
	if defined := w.p.Schema.Type(name); defined != nil {
		t = defined.Type
	}
	w.typed(name, func() { w.stored(v, t) })
}

func (w *walker) typed(name string, value func()) {
	w.out.beginObject()
	w.textField("type", name)
	w.out.key("value")
	value()
	w.out.endObject()
}

func (w *walker) enumeration(item string, t *dictionary.Type) {
	logical := t != nil && (t.Kind == express.Boolean || t.Kind == express.Logical)
	switch {
	case logical && (item == "t" || item == "f"):
		w.out.boolean(item == "t")
	case logical && item == "u":
		w.unknown()
	default:
		w.tagged("enum", item)
	}
}

func (w *walker) unknown() { w.tagged("logical", "unknown") }

func (w *walker) reference(i part21.Instance) { w.tagged("ref", w.p.Label(i)) }

func (w *walker) unresolved(v part21.Value, why string) {
	w.out.beginObject()
	w.textField("ref", w.p.Target(v))
	w.out.key(why)
	w.out.boolean(true)
	w.out.endObject()
}

func (w *walker) flag(name string) {
	w.out.beginObject()
	w.out.key(name)
	w.out.boolean(true)
	w.out.endObject()
}

func (w *walker) integer(n int64) { w.out.number(strconv.FormatInt(n, 10)) }

// real writes the shortest text that reads back as x, with an exponent only
// where JavaScript would use one.
func (w *walker) real(x float64) {
	switch size := math.Abs(x); {
	case math.IsInf(x, 0) || math.IsNaN(x):
		w.flag("invalid")
	case size == 0:
		w.out.number("0")
	case size < 1e-6 || size >= 1e21:
		w.out.number(strconv.FormatFloat(x, 'e', -1, 64))
	default:
		w.out.number(strconv.FormatFloat(x, 'f', -1, 64))
	}
}
