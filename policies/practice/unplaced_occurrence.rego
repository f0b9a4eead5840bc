# METADATA
# title: Each occurrence of a shaped component in a shaped assembly has a placement
# description: >-
#   An occurrence says only that an assembly uses a component. A separate entry, the placement, says where the
#   component sits. Without a placement, importers leave the component out or put it at the origin.
# custom:
#   heading: A component has no position in its assembly
#   help: add a context_dependent_shape_representation that relates the two shapes by a transformation, or export again
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, relating part shape to product structure
#   entities: [next_assembly_usage_occurrence]
package practice.unplaced_occurrence

import data.support.parts
import data.support.shapes

_occurrence := "next_assembly_usage_occurrence"

_without_relation := step.unreached(
	"context_dependent_shape_representation",
	["context_dependent_shape_representation.represented_product_relation", "product_definition_shape.definition"],
	_occurrence,
)

_unplaced contains occurrence if {
	some occurrence in _without_relation
	shapes.of(parts.parent(occurrence)) != set()
	shapes.of(parts.child(occurrence)) != set()
	parts.has_content(parts.child(occurrence))
	not _is_placed_otherwise(occurrence)
	not occurrence.ref in _in_cycles
}

deny contains {"instance": occurrence, "message": $"the occurrence of {parts.usage(occurrence)} has no placement"} if {
	_unplaced != set()
	shapes.intact("context_dependent_shape_representation", "represented_product_relation.definition")
	some occurrence in _unplaced
}

# A quantity of a component, such as 20 washers, has no one place.
_is_placed_otherwise(occurrence) if step.is(occurrence, "quantified_assembly_component_usage")

_is_placed_otherwise(occurrence) if shapes.of(occurrence) != set()

_is_placed_otherwise(occurrence) if {
	some shape in shapes.whole(parts.child(occurrence))
	shape in _mapped_into(parts.parent(occurrence))
}

_mapped_into(assembly) := {shape |
	some shape in step.reach_refs(
		shapes.whole(assembly),
		["representation.items", "mapped_item.mapping_source", "representation_map.mapped_representation"],
		"representation",
	)
}

_in_cycles contains occurrence.id if {
	some cycle in step.cycles(_occurrence, "relating_product_definition", "related_product_definition")
	some occurrence in cycle
}
