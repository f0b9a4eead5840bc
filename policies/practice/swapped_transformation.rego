# METADATA
# title: The two items of a placement's transformation are in the order of its two shapes
# description: >-
#   A component is placed in an assembly by a transformation, which moves a coordinate system in the first of two
#   shapes onto one in the second. If the two coordinate systems are swapped, an importer that does not notice moves
#   the component the opposite way.
# custom:
#   heading: The two ends of a placement are swapped
#   level: warning
#   help: swap transform_item_1 with transform_item_2
#   source: ISO 10303-43, representation_relationship_with_transformation
#   entities: [context_dependent_shape_representation]
package practice.swapped_transformation

import data.support.parts
import data.support.placements

deny contains finding if {
	some relation in _first_item_in_second_shape
	second := step.get(relation, "transformation_operator.transform_item_2")
	second != step.get(relation, "transformation_operator.transform_item_1")
	step.get(relation, "rep_1") in _holders(second)
	some placement in step.user_refs(relation, "context_dependent_shape_representation.representation_relation")
	not _is_in_order(relation)
	not relation in _reversed
	occurrence := step.get(placement, "represented_product_relation.definition")
	step.is(occurrence, "product_definition_relationship")
	finding := {
		"instance": relation,
		"attribute": "transformation_operator",
		"message": $"the transformation that places {parts.usage(occurrence)} has its two items the wrong way round",
	}
}

_crossing := ["transformation_operator.transform_item_1", "rep_2"]

_first_item_in_second_shape := step.find("representation_relationship_with_transformation", _crossing, [[item, shape] |
	some [item, shape] in step.distinct("representation_relationship_with_transformation", _crossing)
	shape in _holders(item)
])

_is_in_order(relation) if {
	_belongs(relation, "transform_item_1", "rep_1")
	_belongs(relation, "transform_item_2", "rep_2")
}

_belongs(relation, item, shape) if {
	step.get(relation, shape) in _holders(step.get(relation, $"transformation_operator.{item}"))
}

_holders(item) := {shape | some shape in step.user_refs(item, "representation.items")}

# There it is the shapes that are swapped, which practice/reversed-placement reports.
_reversed contains placement.relation if some placement in placements.reversed
