package structure

import (
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/text/phrase"
	"github.com/steplint/steplint/internal/text/suggest"
)

// plan is all that can be decided about a shape without seeing a value.
type plan struct {
	// breaches hold for every instance of the shape.
	breaches []breach.Breach
	// damaged reports whether no value of the instances can be trusted.
	damaged    bool
	miscounted []miscount
	slots      []*slotPlan
}

// slotPlan is what one parameter must be.
type slotPlan struct {
	// name is empty where the parameter's meaning is not known.
	name string
	// types holds the type of each explicit declaration, the narrowest first.
	types     []*dictionary.Type
	optional  bool
	asterisk  asteriskUse
	derivedBy string
	// unitDimensions marks conversion_based_unit.dimensions, which AP214 edition 3
	// derives, and which the other protocols and most exporters write out.
	unitDimensions bool
}

// unknownSlot serves every parameter whose meaning is not known, of which one record may have millions.
var unknownSlot = &slotPlan{}

type asteriskUse uint8

const (
	forbidden asteriskUse = iota
	admitted
	required
)

type planner struct {
	schema    *dictionary.Schema
	elsewhere func(entity string) string
	// searches counts the spelling searches, each of which reads the whole schema.
	searches int
}

const maxSearches = 200

func (pl *planner) plan(shape *population.Shape) plan {
	if shape.Foreign || shape.Signature.Broken {
		return plan{damaged: !shape.Foreign}
	}
	var result plan
	first := 0
	for i, part := range shape.Signature.Parts {
		switch layout := shape.Layout(i); {
		case shape.Parts[i] == nil:
			pl.planUnknown(&result, part.Name)
		case len(layout) != part.Parameters:
			result.miscounted = append(result.miscounted, newMiscount(pl, shape, i, first))
			result.damaged = true
		}
		first += part.Parameters
	}
	pl.planCombination(&result, shape)
	result.slots = make([]*slotPlan, len(shape.Slots))
	for n, slot := range shape.Slots {
		result.slots[n] = pl.planSlot(shape, slot.Declarations)
	}
	return result
}

func (pl *planner) planUnknown(result *plan, name string) {
	if pl.schema.Open || isUserDefined(name) {
		return
	}
	b := breach.Breach{Rule: unknownEntity, Key: name, Message: phrase.Cut(name) + " is not an entity of " + pl.schema.Name}
	if other := pl.otherSchema(name); other != "" {
		b.Message += "; " + other + " has it"
		b.Help = "declare a schema that has the entity in FILE_SCHEMA, or export for the declared one"
	} else if pl.searches++; pl.searches <= maxSearches {
		b.Message += suggest.DidYouMean(name, pl.entityNames)
	}
	result.breaches = append(result.breaches, b)
	result.damaged = true
}

func (pl *planner) otherSchema(entity string) string {
	if pl.elsewhere == nil {
		return ""
	}
	return pl.elsewhere(entity)
}

func (pl *planner) entityNames(yield func(string) bool) {
	for _, e := range pl.schema.Entities {
		if !yield(e.Name) {
			return
		}
	}
}

func (pl *planner) planSlot(shape *population.Shape, declarations []*dictionary.Attribute) *slotPlan {
	if len(declarations) == 0 {
		return unknownSlot
	}
	slot := &slotPlan{name: declarations[len(declarations)-1].Name, optional: true}
	for _, a := range slices.Backward(declarations) {
		if a.Kind == dictionary.Derived {
			slot.asterisk, slot.derivedBy = required, a.Entity.Name
			continue
		}
		slot.types = append(slot.types, a.Type)
		slot.optional = slot.optional && a.Optional
	}
	slot.unitDimensions = slot.name == "dimensions" && shape.Is(pl.schema.Entity("conversion_based_unit"))
	switch {
	case slot.unitDimensions && (slot.asterisk == required || pl.schema.Open):
		slot.asterisk = admitted
	case slot.asterisk == forbidden && !shape.Known:
		// The part that the schema lacks may be the one that derives it.
		slot.asterisk = admitted
	}
	return slot
}

func isUserDefined(name string) bool { return strings.HasPrefix(name, "!") }
