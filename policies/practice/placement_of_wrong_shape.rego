# METADATA
# title: A placement relates the shapes of its own component and assembly
# description: >-
#   A file describes each component of an assembly twice: an occurrence says which part is used, and a placement says
#   where that part's shape sits in the assembly's shape. Some importers build the assembly from the occurrences and
#   others from the placements. If the two disagree, they show the wrong part in that place, or none.
# custom:
#   heading: A placement relates the wrong shapes
#   help: make rep_1 the component's shape and rep_2 the assembly's
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, relating part shape to product structure
#   entities: [context_dependent_shape_representation]
package practice.placement_of_wrong_shape

import data.support.parts
import data.support.placements
import data.support.shapes

deny contains finding if {
	some placement in placements.unusual
	related := {step.get(placement.relation, end) | some end in ["rep_1", "rep_2"]}
	stranger := [definition |
		some definition in [parts.child(placement.occurrence), parts.parent(placement.occurrence)]
		shapes.of(definition) != set()
		related & shapes.whole(definition) == set()
	][0]
	shapes.links_are_intact
	_are_shapes(related)
	name := parts.name(stranger)
	finding := {
		"instance": placement.occurrence,
		"message": $"the placement of {parts.usage(placement.occurrence)} does not involve the shape of '{name}'",
		"related": [
			{"instance": placement.relation, "message": $"relates {concat(" and ", sort({shape.ref | some shape in related}))}"},
			{"instance": min(shapes.of(stranger)), "message": $"is the shape of '{name}'"},
		],
	}
}

# AP242 may stand a reference to another file for a shape.
_are_shapes(related) if {
	every shape in related {
		step.is(shape, "representation")
	}
}
