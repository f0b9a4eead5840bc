package structure

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

func (c *checker) checkReference(v part21.Value, t *dictionary.Type) {
	target := c.p.Shape(v.Instance())
	switch {
	case t.Kind == express.EntityRef && target.Is(t.Entity):
	case t.Kind == express.Select && slices.ContainsFunc(target.Entities, t.Choice.Entities.Has):
	case t.Kind != express.EntityRef && t.Kind != express.Select && t.Kind != express.Generic && t.Kind != express.GenericEntity:
		c.reportWrongType(v, t)
	case target.Foreign:
	case target.Signature.Broken && (target.Signature.Complex || !target.Known), !target.Known && !c.p.Schema.Open:
		// The target is reported, or user-defined. No rule can tell what it is.
		c.markSlot()
	case !target.Known:
	case t.Kind == express.EntityRef:
		c.reportTarget(referenceType, v.Instance(), target, t)
	case t.Kind == express.Select && !c.isOpen(t.Choice):
		c.reportTarget(notInSelect, v.Instance(), target, t)
	}
}

func (c *checker) reportTarget(rule string, i part21.Instance, target *population.Shape, t *dictionary.Type) {
	c.refuse(rule, func() breach.Breach {
		return breach.Breach{
			Key:     target.Name,
			Message: c.subject() + " wants " + wanted(t) + ", but " + c.p.Label(i) + " is " + phrase.A(target.Name),
			Details: members(t),
			Related: []breach.Related{{Place: breach.At(i), Message: "is " + phrase.A(target.Name)}},
		}
	})
}

// isOpen reports whether the schema leaves a select or an enumeration to
// extensions that it cannot see.
func (c *checker) isOpen(choice *dictionary.Choice) bool {
	extensible := func(nested *dictionary.DefinedType) bool { return nested.Type.Choice.Extensible }
	return c.p.Schema.OpenSelects && (choice.Extensible || slices.ContainsFunc(choice.Selects, extensible))
}

// checkTyped holds a typed parameter against a select.
func (c *checker) checkTyped(v part21.Value, t *dictionary.Type) {
	name, inner := c.p.Typed(v)
	named := c.p.Schema.Type(name)
	switch {
	case named == nil && (c.p.Schema.Open || isUserDefined(name)):
		c.sweep(inner)
	case named != nil && named.Type.Kind == express.Select:
		c.refuse(typedParameter, func() breach.Breach {
			return breach.Breach{Message: c.subject() + " names the select " + name + ", but only the type of the value itself is written"}
		})
	case named != nil && (selects(t.Choice, named) || c.isOpen(t.Choice)):
		c.checkValue(inner, named.Type)
	default:
		c.refuse(notInSelect, func() breach.Breach {
			b := breach.Breach{Key: phrase.Cut(name), Message: c.subject() + " wants " + wanted(t) + ", but is " + c.describe(v), Details: members(t)}
			if named == nil {
				b.Message = c.subject() + " names the type " + phrase.Cut(name) + ", which the schema does not have" +
					suggest.DidYouMean(name, slices.Values(typeNames(t.Choice.Types)))
			}
			return b
		})
	}
}

// checkNarrowed holds a typed parameter against the one member to which its select is redeclared.
func (c *checker) checkNarrowed(v part21.Value, t *dictionary.Type) {
	name, inner := c.p.Typed(v)
	named := c.p.Schema.Type(name)
	if named != nil && t.Defined != nil && !specialises(named, t.Defined) && !specialises(t.Defined, named) {
		c.refuse(notInSelect, func() breach.Breach {
			return breach.Breach{Key: name, Message: c.subject() + " wants " + phrase.A(t.Defined.Name) + ", but is " + c.describe(v)}
		})
		return
	}
	c.checkValue(inner, t)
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

// reportUntyped reports a bare value in a select, where it must name its type.
func (c *checker) reportUntyped(v part21.Value, t *dictionary.Type) {
	candidates := slices.DeleteFunc(slices.Clone(t.Choice.Types), func(named *dictionary.DefinedType) bool {
		return !c.fit([]part21.Value{v}, []slotPlan{{name: named.Name, types: []*dictionary.Type{named.Type}}})
	})
	if len(candidates) == 0 {
		c.reportWrongType(v, t)
		return
	}
	c.refuse(typedParameter, func() breach.Breach {
		b := breach.Breach{Message: c.subject() + " is a select, so " + c.quote(v) + " must name its type"}
		if len(candidates) == 1 {
			b.Key = KeyOneType
			b.Message += ": write " + strings.ToUpper(candidates[0].Name) + "(" + c.quote(v) + ")"
		} else {
			b.Details = []string{"write TYPE(" + c.quote(v) + ") with one of " + phrase.List(typeNames(candidates), "or", maxListed)}
		}
		return b
	})
}

// reportNeedlessType reports a typed parameter outside a select.
func (c *checker) reportNeedlessType(v part21.Value, t *dictionary.Type) {
	_, inner := c.p.Typed(v)
	if inner.Kind() == part21.Typed || !c.fit([]part21.Value{inner}, []slotPlan{{name: c.slot.name, types: []*dictionary.Type{t}}}) {
		c.reportWrongType(v, t)
		return
	}
	c.refuse(typedParameter, func() breach.Breach {
		return breach.Breach{Message: c.subject() + " is not a select, so its value names no type: write " + c.quote(inner) + ", not " + c.quote(v)}
	})
}

// members says what a select admits, and nothing for another type.
func members(t *dictionary.Type) []string {
	if t.Kind != express.Select {
		return nil
	}
	var admitted []string
	for _, choice := range append([]*dictionary.Choice{t.Choice}, choices(t.Choice.Selects)...) {
		for _, member := range choice.Members {
			if e, ok := member.(*dictionary.Entity); ok {
				admitted = append(admitted, e.Name)
			}
		}
	}
	admitted = append(admitted, typeNames(t.Choice.Types)...)
	if len(admitted) == 0 {
		return []string{"this schema adds no member to the select, so it admits nothing"}
	}
	slices.Sort(admitted)
	return []string{"the select admits " + phrase.List(slices.Compact(admitted), "or", maxListed)}
}

func choices(selects []*dictionary.DefinedType) []*dictionary.Choice {
	result := make([]*dictionary.Choice, len(selects))
	for i, named := range selects {
		result[i] = named.Type.Choice
	}
	return result
}

func typeNames(types []*dictionary.DefinedType) []string {
	result := make([]string, len(types))
	for i, named := range types {
		result[i] = named.Name
	}
	return result
}
