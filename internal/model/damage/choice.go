package damage

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

func (w *walker) checkReference(v part21.Value, t *dictionary.Type) {
	target := w.p.Shape(v.Instance())
	switch {
	case t.Kind == express.EntityRef && target.Is(t.Entity):
	case t.Kind == express.Select && slices.ContainsFunc(target.Entities, t.Choice.Entities.Has):
	case t.Kind != express.EntityRef && t.Kind != express.Select && t.Kind != express.Generic && t.Kind != express.GenericEntity:
		w.add(Fault{Kind: WrongType, Value: v, Type: t})
	case target.Foreign:
	case target.Signature.Broken && (target.Signature.Complex || !target.Known), !target.Known && !w.p.Schema.Open:
		// The target has a fault of its own, or is user-defined. No rule can tell what it is.
		w.markSlot()
	case !target.Known:
	case t.Kind == express.EntityRef, t.Kind == express.Select && !IsOpen(w.p.Schema, t.Choice):
		w.add(Fault{Kind: WrongTarget, Value: v, Type: t})
	}
}

// IsOpen reports whether the schema leaves a select or an enumeration to
// extensions that it cannot see.
func IsOpen(schema *dictionary.Schema, choice *dictionary.Choice) bool {
	extensible := func(nested *dictionary.DefinedType) bool { return nested.Type.Choice.Extensible }
	return schema.OpenSelects && (choice.Extensible || slices.ContainsFunc(choice.Selects, extensible))
}

// checkTyped holds a typed parameter against a select.
func (w *walker) checkTyped(v part21.Value, t *dictionary.Type) {
	name, inner := w.p.Typed(v)
	switch named := w.p.Schema.Type(name); {
	case named == nil && mayLack(w.p.Schema, name):
		w.checkUntyped(inner)
	case named != nil && named.Type.Kind == express.Select:
		w.add(Fault{Kind: NamedSelect, Value: v, Type: t})
	case named != nil && (selects(t.Choice, named) || IsOpen(w.p.Schema, t.Choice)):
		w.checkValue(inner, named.Type)
	default:
		w.add(Fault{Kind: NotInSelect, Value: v, Type: t})
	}
}

// checkNarrowed holds a typed parameter against the one member to which its select is redeclared.
func (w *walker) checkNarrowed(v part21.Value, t *dictionary.Type) {
	name, inner := w.p.Typed(v)
	named := w.p.Schema.Type(name)
	if named != nil && t.Defined != nil && !specialises(named, t.Defined) && !specialises(t.Defined, named) {
		w.add(Fault{Kind: NotAsRedeclared, Value: v, Type: t})
		return
	}
	w.checkValue(inner, t)
}

// selects reports whether a defined type is, or specialises, a member of a select.
func selects(choice *dictionary.Choice, named *dictionary.DefinedType) bool {
	return slices.ContainsFunc(choice.Types, func(member *dictionary.DefinedType) bool { return specialises(named, member) })
}

func specialises(named, general *dictionary.DefinedType) bool {
	for ; named != nil; named = named.Underlying {
		if named == general {
			return true
		}
	}
	return false
}

// Candidates returns the types of a select that could hold a bare value.
func Candidates(p *population.Population, v part21.Value, t *dictionary.Type) []*dictionary.DefinedType {
	return slices.DeleteFunc(slices.Clone(t.Choice.Types), func(named *dictionary.DefinedType) bool { return !fitsType(p, v, named.Type) })
}
