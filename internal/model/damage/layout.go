package damage

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Layout is what is wrong with the records of a shape, whatever their values.
type Layout struct {
	// Unknown holds the names of the records that a closed schema lacks.
	Unknown []string
	// Miscounted holds the records with the wrong number of parameters.
	Miscounted []Miscount
	// Repeated is an entity for which a complex instance has two records, or nil.
	Repeated *dictionary.Entity
	// Absent holds the supertypes for which a complex instance has no record.
	Absent []*dictionary.Entity

	// damaged reports whether no value of the instances can be trusted.
	damaged bool
	slots   []*Slot
}

// Miscount is a record with the wrong number of parameters.
type Miscount struct {
	Entity *dictionary.Entity
	// First is the record's first slot, and Written its number of parameters.
	First, Written int
	// Wanted holds the slots that it should have.
	Wanted []*Slot
}

func newLayout(schema *dictionary.Schema, shape *population.Shape) Layout {
	if shape.Signature.Broken {
		return Layout{damaged: true}
	}
	var l Layout
	first := 0
	for n, part := range shape.Signature.Parts {
		switch attributes := shape.Layout(n); {
		case shape.Parts[n] == nil:
			if !mayLack(schema, part.Name) {
				l.Unknown = append(l.Unknown, part.Name)
			}
		case len(attributes) != part.Parameters:
			m := Miscount{Entity: shape.Parts[n], First: first, Written: part.Parameters}
			for _, a := range attributes {
				m.Wanted = append(m.Wanted, newSlot(schema, shape, shape.Declarations(a)))
			}
			l.Miscounted = append(l.Miscounted, m)
		}
		first += part.Parameters
	}
	if l.Repeated = repeatedPart(shape); l.Repeated == nil && shape.Known && shape.Signature.Complex {
		l.Absent = absentSupertypes(schema, shape)
	}
	l.damaged = l.Unknown != nil || l.Miscounted != nil || l.Repeated != nil || l.LacksValues()
	l.slots = make([]*Slot, len(shape.Slots))
	for n, slot := range shape.Slots {
		l.slots[n] = newSlot(schema, shape, slot.Declarations)
	}
	return l
}

// LacksValues reports whether an absent supertype has attributes.
func (l *Layout) LacksValues() bool { return slices.ContainsFunc(l.Absent, hasAttributes) }

// mayLack reports whether a name may be used although the schema lacks it, as a user-defined one may.
func mayLack(schema *dictionary.Schema, name string) bool {
	return schema.Open || strings.HasPrefix(name, "!")
}

func repeatedPart(shape *population.Shape) *dictionary.Entity {
	var seen dictionary.EntitySet
	for _, e := range shape.Parts {
		if seen.Has(e) {
			return e
		} else if e != nil {
			seen.Add(e)
		}
	}
	return nil
}

// absentSupertypes does not ask an open schema's instances for the supertypes
// without attributes, since editions differ in those.
func absentSupertypes(schema *dictionary.Schema, shape *population.Shape) []*dictionary.Entity {
	return slices.DeleteFunc(slices.Clone(shape.Entities), func(e *dictionary.Entity) bool {
		return slices.Contains(shape.Parts, e) || schema.Open && !hasAttributes(e)
	})
}

func hasAttributes(e *dictionary.Entity) bool { return len(e.Explicit) > 0 }

// Slot is what one parameter must be.
type Slot struct {
	// Name is empty where the parameter's meaning is not known.
	Name string
	// Types holds the type of each explicit declaration, the narrowest first.
	Types []*dictionary.Type
	// Optional says that every declaration lets the value be unset.
	Optional bool
	// DerivedBy names the entity that derives the attribute, if one does.
	DerivedBy string
	// UnitDimensions marks conversion_based_unit.dimensions, which AP214 edition 3
	// derives, and which the other protocols and most exporters write out.
	UnitDimensions bool

	asterisk asteriskUse
}

type asteriskUse uint8

const (
	forbidden asteriskUse = iota
	admitted
	required
)

// unknownSlot serves every parameter whose meaning is not known, of which one record may have millions.
var unknownSlot = &Slot{}

func newSlot(schema *dictionary.Schema, shape *population.Shape, declarations []*dictionary.Attribute) *Slot {
	if len(declarations) == 0 {
		return unknownSlot
	}
	slot := &Slot{Name: declarations[len(declarations)-1].Name, Optional: true}
	for _, a := range slices.Backward(declarations) {
		if a.Kind == dictionary.Derived {
			slot.asterisk, slot.DerivedBy = required, a.Entity.Name
			continue
		}
		slot.Types = append(slot.Types, a.Type)
		slot.Optional = slot.Optional && a.Optional
	}
	slot.UnitDimensions = slot.Name == "dimensions" && shape.Is(schema.Entity("conversion_based_unit"))
	switch {
	case slot.UnitDimensions && (slot.asterisk == required || schema.Open):
		slot.asterisk = admitted
	case slot.asterisk == forbidden && !shape.Known:
		// The part that the schema lacks may be the one that derives it.
		slot.asterisk = admitted
	}
	return slot
}
