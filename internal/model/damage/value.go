package damage

import (
	"math"
	"slices"
	"unicode/utf8"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// checkValue holds a value against a type.
func (w *walker) checkValue(v part21.Value, t *dictionary.Type) {
	switch kind := v.Kind(); {
	case kind == part21.Reference:
		w.checkReference(v, t)
	case kind == part21.Real && (t.Kind == express.Real || t.Kind == express.Number),
		kind == part21.Integer && (t.Kind == express.Integer || t.Kind == express.Number):
	case kind == part21.String && t.Kind == express.String, kind == part21.Binary && t.Kind == express.Binary:
		if t.Width.Known {
			w.checkWidth(v, t)
		}
	case kind == part21.List && t.Kind.IsAggregate():
		w.checkAggregate(v, t)
	case kind == part21.Enumeration && (t.Kind == express.Enumeration || t.Kind == express.Boolean || t.Kind == express.Logical):
		w.checkEnumeration(v, t)
	case kind == part21.Typed && t.Kind == express.Select:
		w.checkTyped(v, t)
	default:
		w.checkMismatch(v, t)
	}
}

// checkMismatch deals with a value whose kind is not that of its type.
func (w *walker) checkMismatch(v part21.Value, t *dictionary.Type) {
	fault := Fault{Kind: WrongType, Value: v, Type: t}
	switch kind := v.Kind(); {
	case kind == part21.Unset:
		fault.Kind = Missing
	case kind == part21.Dangling, kind == part21.External, kind == part21.Invalid, t.Kind == express.Generic:
		w.checkUntyped(v)
		return
	case kind == part21.Integer && t.Kind == express.Real:
		// A writer that drops one point drops them all.
		if w.narrowed || !w.exhaustive && slices.ContainsFunc(w.faults[w.first:], func(f Fault) bool { return f.Kind == IntegerForReal }) {
			return
		}
		fault.Kind = IntegerForReal
	case kind == part21.Real && t.Kind == express.Integer && w.p.Float(v) == math.Trunc(w.p.Float(v)):
		// A NUMBER that is redeclared as an INTEGER keeps its point.
		if w.narrowed {
			return
		}
		fault.Kind = RealForInteger
	case kind == part21.Typed && w.narrowed:
		w.checkNarrowed(v, t)
		return
	case t.Kind == express.Select:
		if kind != part21.Omitted && len(Candidates(w.p, v, t)) > 0 {
			fault.Kind = UnnamedType
		}
	case kind == part21.Typed:
		if _, inner := w.p.Typed(v); inner.Kind() != part21.Typed && fitsType(w.p, inner, t) {
			fault.Kind = NeedlessType
		}
	}
	w.add(fault)
}

func fitsType(p *population.Population, v part21.Value, t *dictionary.Type) bool {
	return Fits(p, []part21.Value{v}, []*Slot{{Name: "value", Types: []*dictionary.Type{t}}})
}

// checkUntyped looks in a value of unknown type for what is wrong under any type.
func (w *walker) checkUntyped(v part21.Value) {
	switch v.Kind() {
	case part21.Invalid:
		w.markSlot()
	case part21.Dangling:
		w.add(Fault{Kind: Dangling, Value: v})
	case part21.Typed:
		_, inner := w.p.Typed(v)
		w.checkUntyped(inner)
	case part21.List:
		depth := len(w.path)
		for n, member := range w.p.List(v) {
			w.path = append(w.path[:depth], n)
			w.checkUntyped(member)
		}
		w.path = w.path[:depth]
	default:
	}
}

func (w *walker) checkWidth(v part21.Value, t *dictionary.Type) {
	if width := Width(w.p, v); width > t.Width.Value || width < t.Width.Value && t.Fixed {
		w.add(Fault{Kind: WrongWidth, Value: v, Type: t})
	}
}

// Width returns the number of bits in a binary, or of characters in a string.
func Width(p *population.Population, v part21.Value) int {
	if v.Kind() == part21.Binary {
		return len(p.Bits(v))
	}
	return utf8.RuneCountInString(p.Text(v))
}

func (w *walker) checkEnumeration(v part21.Value, t *dictionary.Type) {
	if !slices.Contains(Items(t), w.p.Enumeration(v)) && (t.Kind != express.Enumeration || !IsOpen(w.p.Schema, t.Choice)) {
		w.add(Fault{Kind: UnknownItem, Value: v, Type: t})
	}
}

var (
	booleanItems = []string{"t", "f"}
	logicalItems = []string{"t", "f", "u"}
)

// Items returns what a file may write for an enumeration, a BOOLEAN or a LOGICAL.
func Items(t *dictionary.Type) []string {
	switch t.Kind {
	case express.Boolean:
		return booleanItems
	case express.Logical:
		return logicalItems
	case express.Enumeration:
		return t.Choice.Items
	default:
		return nil
	}
}
