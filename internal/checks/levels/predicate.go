package levels

import (
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
)

// predicates are the conditions that read values, by the names that the table gives them.
// The instance is part21.None where a global rule names none.
var predicates = map[string]func(*facts, part21.Instance) bool{
	"styles a representation": func(f *facts, i part21.Instance) bool {
		return f.is(f.value(i, "styled_item", "item").Instance(), "representation")
	},
	"is characterized": func(f *facts, i part21.Instance) bool {
		return f.is(i, "characterized_object") && len(f.p.Shape(i).Leaves) == 2
	},
	"orders no compound feature": func(f *facts, i part21.Instance) bool {
		return i != part21.None && f.text(i, "shape_aspect_relationship", "name") != "compound feature ordering"
	},
	"has a blank designator": func(f *facts, i part21.Instance) bool {
		return strings.TrimSpace(f.text(i, "assembly_component_usage", "reference_designator")) == ""
	},
	"relates two representations": func(f *facts, i part21.Instance) bool {
		const relationship = "representation_relationship"
		return f.value(i, relationship, "rep_1").Instance() != f.value(i, relationship, "rep_2").Instance()
	},
	"has a component": func(f *facts, i part21.Instance) bool {
		for range f.p.Users(i, f.p.Attribute("shape_aspect_relationship", "relating_shape_aspect")) {
			return true
		}
		return false
	},
	"is a ratio with a derived unit": isRatioWithDerivedUnit,
	"has length and angle units":     hasLengthAndAngleUnits,
	"uncertainty names differ":       uncertaintyNamesDiffer,
}

func isRatioWithDerivedUnit(f *facts, i part21.Instance) bool {
	value := f.value(i, "measure_with_unit", "value_component")
	if value.Kind() != part21.Typed {
		return false
	}
	name, _ := f.p.Typed(value)
	return strings.HasSuffix(name, "ratio_measure") && f.is(f.value(i, "measure_with_unit", "unit_component").Instance(), "derived_unit")
}

func hasLengthAndAngleUnits(f *facts, context part21.Instance) bool {
	lengths, angles := 0, 0
	for _, unit := range f.p.List(f.value(context, "global_unit_assigned_context", "units")) {
		if f.is(unit.Instance(), "length_unit") {
			lengths++
		} else if f.is(unit.Instance(), "plane_angle_unit") {
			angles++
		}
	}
	return lengths == 1 && angles == 1
}

// uncertaintyNamesDiffer looks at one context, or at all where the rule names none.
func uncertaintyNamesDiffer(f *facts, i part21.Instance) bool {
	const entity = "global_uncertainty_assigned_context"
	contexts := []part21.Instance{i}
	if i == part21.None {
		contexts = f.p.Extent(f.p.Schema.Entity(entity))
	}
	for _, context := range contexts {
		seen := map[string]bool{}
		for _, uncertainty := range f.p.List(f.value(context, entity, "uncertainty")) {
			name := f.text(uncertainty.Instance(), "uncertainty_measure_with_unit", "name")
			if seen[name] {
				return false
			}
			seen[name] = true
		}
	}
	return true
}

func (f *facts) value(i part21.Instance, entity, attribute string) part21.Value {
	return f.p.Value(i, f.p.Attribute(entity, attribute))
}

func (f *facts) text(i part21.Instance, entity, attribute string) string {
	if v := f.value(i, entity, attribute); v.Kind() == part21.String {
		return f.p.Text(v)
	}
	return ""
}
