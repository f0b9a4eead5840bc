# METADATA
# title: The features that semantic PMI is about
package support.features

import data.support.shapes

# METADATA
# description: |
#   The shape aspects that lead to geometry: their own, or that of the aspects that they are composed of or derived
#   from. Exporters write such relationships either way round.
attached := {aspect | some aspect in step.reach_refs(anchored, moves, "shape_aspect")} if {
	anchored := [aspect | some aspect in step.refs("shape_aspect"); has_geometry(aspect)]

	# A dimension between two features, or a datum that they share, does not attach one to the other's faces.
	links := ["<shape_aspect_relationship", "shape_aspect_relationship", "!dimensional_location"]
	moves := array.concat(links, ["!datum"])

	# The way from each of the others shows the engine what is damaged or untyped along it.
	step.reach_refs(step.unreached(anchored, moves, "shape_aspect"), links, "datum")
}

# METADATA
# scope: document
# description: True where items of a shape, other than annotations, are tied directly to x.
has_geometry(x) if {
	some usage in step.user_refs(x, "item_identified_representation_usage.definition")
	not step.is(usage, "draughting_model_item_association")
}

has_geometry(x) if {
	some property in array.concat([x], step.user_refs(x, "property_definition.definition"))
	not _is_validation(property)
	some link in step.user_refs(property, "property_definition_representation.definition")
	step.is(step.get(link, "used_representation"), "shape_representation")
}

_is_validation(property) if contains(lower(step.get(property, "property_definition.name")), "validation")

# METADATA
# description: The shape aspects without geometry that a tolerance's target or a dimension rests on.
loose(target) := set() if {
	has_geometry(target)
} else := {aspect | some aspect in _aspects(target); not aspect in attached}

_aspects(target) := [target] if {
	step.is(target, "shape_aspect")
} else := [step.get(target, "applies_to")] if {
	step.is(target, "dimensional_size")
} else := [step.get(target, "relating_shape_aspect"), step.get(target, "related_shape_aspect")] if {
	step.is(target, "shape_aspect_relationship")
} else := []

# METADATA
# description: True where no link from a feature has lost an end, and with it perhaps the geometry of any feature.
links_are_intact if {
	shapes.intact("item_identified_representation_usage", "definition")
	shapes.intact("shape_aspect_relationship", "relating_shape_aspect")
	shapes.intact("shape_aspect_relationship", "related_shape_aspect")
}
