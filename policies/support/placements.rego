# METADATA
# title: The placements of usage occurrences
# description: A placement is a context_dependent_shape_representation, which ties a relationship to an occurrence.
package support.placements

import data.support.parts
import data.support.shapes

# METADATA
# description: |
#   The placements whose first shape is not directly the component's, or whose second is not directly the
#   assembly's, each as its `occurrence` and its `relation`.
unusual := _indirect("rep_1", "related_product_definition") | _indirect("rep_2", "relating_product_definition")

# METADATA
# description: Those of them that run from the assembly's shape to the component's.
reversed contains placement if {
	some placement in _indirect("rep_1", "related_product_definition")
	first := step.get(placement.relation, "rep_1")
	component := shapes.whole(parts.child(placement.occurrence))
	not first in component
	first in shapes.whole(parts.parent(placement.occurrence))
	step.get(placement.relation, "rep_2") in component
}

_indirect(shape, definition) := {{"occurrence": occurrence, "relation": relation} |
	paths := [$"represented_product_relation.definition.{definition}", $"representation_relation.{shape}"]
	pairs := step.distinct("context_dependent_shape_representation", paths) - _direct
	pairs != set()
	some placement in step.find("context_dependent_shape_representation", paths, pairs)
	occurrence := step.get(placement, "represented_product_relation.definition")
	step.is(occurrence, "next_assembly_usage_occurrence")
	relation := step.get(placement, "representation_relation")
}

_direct := step.distinct("shape_definition_representation", ["definition.definition", "used_representation"])
