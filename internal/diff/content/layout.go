package content

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// sort is the way in which a parameter is read.
type sort uint8

const (
	plain sort = iota
	// ignored says nothing of the model, or is compared in another place.
	ignored
	length
	angle
	// ratio is a number near 1, such as a part of a direction, in which 0 may be written as 1E-9.
	ratio
	// parameter is a number such as a place along a curve, of which exporters differ on whether it changes with the unit.
	parameter
	// amount and unit are the two halves of a measure.
	amount
	unit
	// listing is the items of a representation.
	listing
)

// special holds the attributes whose type does not tell their sort. An entity counts with its subtypes.
var special = []struct {
	sort  sort
	roles []navigate.Role
}{
	{ignored, navigate.Roles(
		// Exporters fill these names with counters and instance numbers.
		"point.name", "direction.name", "vector.name", "placement.name", "curve.name", "surface.name",
		"topological_representation_item.name", "solid_model.name", "shell_based_surface_model.name", "face_based_surface_model.name",
		"tessellated_solid.name", "tessellated_shell.name", "tessellated_face.name", "definitional_representation.name",
		"product_definition_shape.name", "product_definition_shape.description", "next_assembly_usage_occurrence.id",
		// These only repeat what the numbers say.
		"b_spline_curve.curve_form", "b_spline_curve.self_intersect", "b_spline_curve_with_knots.knot_spec",
		"b_spline_surface.surface_form", "b_spline_surface.self_intersect", "b_spline_surface_with_knots.knot_spec",
		"conversion_based_unit.dimensions",
		// Units, and the names of parts and of their uses, have comparisons of their own.
		"representation.context_of_items", "product.id", "product.name",
		"next_assembly_usage_occurrence.name", "next_assembly_usage_occurrence.description", "next_assembly_usage_occurrence.reference_designator",
		// The contexts of a product only repeat the protocol that the header names.
		"product.frame_of_reference", "application_context_element.frame_of_reference",
	)},
	{length, navigate.Roles("coordinates_list.position_coords")},
	{ratio, navigate.Roles("direction.direction_ratios", "tessellated_face.normals", "tessellated_surface_set.normals",
		"colour_rgb.red", "colour_rgb.green", "colour_rgb.blue", "derived_unit_element.exponent")},
	{parameter, navigate.Roles("vector.magnitude", "trimmed_curve.trim_1", "trimmed_curve.trim_2", "curve_style.curve_width", "point_style.marker_size")},
	{amount, navigate.Roles("measure_with_unit.value_component")},
	{unit, navigate.Roles("measure_with_unit.unit_component")},
	{listing, navigate.Roles("representation.items")},
}

var sortOfType = map[string]sort{
	"length_measure": length, "positive_length_measure": length, "non_negative_length_measure": length,
	"plane_angle_measure": angle, "positive_plane_angle_measure": angle, "parameter_value": parameter,
}

// field is one parameter of an instance.
type field struct {
	// position is that among the parameters as they are written.
	position  int32
	sort      sort
	unordered bool
}

// layout is what is compared of the instances that are written in one way.
type layout struct {
	entities uint64
	fields   []field
	// names has that of each field's attribute, which is empty where the schema lacks it.
	names []string
	// broken marks instances that have a syntax error, and so no values.
	broken, representation bool
}

// Layouts holds those of two files. Where only one file's schema knows an entity, both are read by that one.
type Layouts map[string]*layout

// NewLayouts returns those of some populations.
func NewLayouts(populations ...*population.Population) Layouts {
	layouts := Layouts{}
	for _, known := range []bool{true, false} {
		for _, p := range populations {
			for n, signature := range p.Signatures {
				if key := fmt.Sprint(signature); layouts[key] == nil && p.Shapes[n].Known == known {
					layouts[key] = newLayout(p, p.Shapes[n])
				}
			}
		}
	}
	return layouts
}

func newLayout(p *population.Population, shape *population.Shape) *layout {
	l := &layout{
		broken:         shape.Signature.Broken,
		representation: shape.Is(p.Schema.Entity("representation")),
	}
	type record struct {
		part21.Part
		first int
	}
	var records []record
	first := 0
	for _, part := range shape.Signature.Parts {
		records, first = append(records, record{part, first}), first+part.Parameters
	}
	// The records of a complex instance may stand in any order.
	slices.SortStableFunc(records, func(a, b record) int { return cmp.Compare(a.Name, b.Name) })
	sorts := specialSorts(p, shape)
	for _, r := range records {
		l.entities = Mix(l.entities, Mix(Hash(r.Name), uint64(r.Parameters)))
		for position := r.first; position < r.first+r.Parameters; position++ {
			f, name := newField(shape.Slots[position], position)
			if f.sort = cmp.Or(sorts[position], f.sort); f.sort != ignored {
				l.fields, l.names = append(l.fields, f), append(l.names, name)
			}
		}
	}
	return l
}

func specialSorts(p *population.Population, shape *population.Shape) map[int]sort {
	sorts := map[int]sort{}
	for _, s := range special {
		for _, role := range s.roles {
			if shape.Is(p.Schema.Entity(role.Entity)) {
				sorts[shape.Slot(p.Attribute(role.Entity, role.Attribute))] = s.sort
			}
		}
	}
	return sorts
}

func newField(slot population.Slot, position int) (f field, name string) {
	f.position = int32(position)
	switch {
	case slot.Derived:
		f.sort = ignored
	case slot.Attribute != nil:
		name = strings.ToLower(slot.Attribute.Name)
		t := slot.Attribute.Type
		f.unordered = t.Kind == express.Set || t.Kind == express.Bag
		f.sort = sortOf(t)
	}
	return f, name
}

func sortOf(t *dictionary.Type) sort {
	const deepest = 4
	for depth := 0; t.Element != nil && depth < deepest; depth++ {
		t = t.Element
	}
	if t.Defined == nil {
		return plain
	}
	return sortOfType[t.Defined.Name]
}

// inside returns the field as it applies to a value in the name of its type.
func (f field) inside(typeName string) field {
	if f.sort == plain {
		f.sort = sortOfType[typeName]
	}
	f.unordered = f.unordered || strings.HasPrefix(typeName, "set_")
	return f
}
