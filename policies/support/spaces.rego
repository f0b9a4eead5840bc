# METADATA
# title: The units of the contexts that shapes lie in
package support.spaces

import data.support.units

_role := "global_unit_assigned_context.units"

_equipped(entity) := step.reach_refs(entity, $"<{_role}", "representation_context")

# METADATA
# description: |
#   The geometric contexts of shapes that have no unit of an entity, and no other multiple of its SI unit.
#   Parameter spaces, which have no units, are left out.
lacking(entity, base) := {context |
	some shape in step.unreached(entity, [$"<{_role}", "<shape_representation.context_of_items"], "shape_representation")
	context := step.get(shape, "context_of_items")
	step.is(context, "geometric_representation_context")
	not step.is(context, "parametric_representation_context")
	not _has(context, entity, base)
}

_has(context, entity, _) if {
	some unit in step.get(context, "units")
	step.is(unit, entity)
}

_has(context, _, base) if {
	some unit in step.get(context, "units")
	units.size(unit).base == base
}

# METADATA
# description: |
#   Each geometric `context` that has several units of one `kind`, with the `first`, the `second`, and whether they
#   are `equal` in size.
doubled contains {"context": context, "kind": kind, "first": found[0], "second": second, "equal": alike} if {
	some entity, kind in {"length_unit": "length", "plane_angle_unit": "plane angle"}
	without := step.unreached(entity, $"<{_role}", "global_unit_assigned_context")
	step.count_users(entity, _role) > step.count("global_unit_assigned_context") - count(without)
	some context in _equipped(entity)
	found := [unit | some unit in step.get(context, "units"); step.is(unit, entity)]
	some second in found
	second != found[0]
	step.is(context, "geometric_representation_context")
	size := units.size(found[0]).times
	alike := abs(units.size(second).times - size) <= (abs(size) * 1e-5)
}

# METADATA
# description: The shapes in a context whose meaning depends on its units. A placement at the origin does not.
measured(context) := [shape |
	some shape in step.user_refs(context, "shape_representation.context_of_items")
	sized(shape) != set()
	not _only_identifies(shape)
]

# The shape of a feature or an occurrence picks out items that are measured in the shape of their part.
_only_identifies(shape) if {
	links := step.user_refs(shape, "property_definition_representation.used_representation")
	links != []
	every link in links {
		not _is_of_part(link)
	}
}

_is_of_part(link) if step.is(step.get(link, "definition.definition"), "product_definition")

# METADATA
# description: The items of a shape that have a size, or a place other than the origin.
sized(shape) := {item | some item in step.get(shape, "items"); _has_size(item, shape)}

_has_size(item, _) if {
	step.is(item, "geometric_representation_item")
	not step.is(item, {"placement", "direction"})
}

_has_size(item, shape) if {
	step.count_users(shape, "representation_relationship_with_transformation") > 0
	some coordinate in step.get(item, "location.coordinates")
	coordinate != 0
}

_has_size(item, _) if {
	some coordinate in step.get(item, "mapping_target.location.coordinates")
	coordinate != 0
}

# METADATA
# description: The items of the shapes whose context has a length unit.
with_length contains item if {
	shapes := step.reach_refs(_equipped("length_unit"), "<representation.context_of_items", "shape_representation")
	some shape in shapes
	some item in step.get(shape, "items")
}
