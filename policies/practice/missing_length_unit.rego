# METADATA
# title: The context of a shape has a length unit
# description: >-
#   A shape's context is the entry that states its units, and the coordinates themselves are bare numbers. With no
#   length unit, each importer assumes its own, so a part that was drawn in inches or metres may arrive at the wrong
#   size.
# custom:
#   heading: A shape has no unit of length
#   help: add the length unit to the context's GLOBAL_UNIT_ASSIGNED_CONTEXT, or export again
#   source: CAx-IF, Recommended Practices for units; ISO 10303-42, geometric_representation_context
#   entities: [shape_representation]
package practice.missing_length_unit

import data.support.shapes
import data.support.spaces

deny contains finding if {
	some context in spaces.lacking("length_unit", "metre")
	shape := [shape | some shape in spaces.measured(context); _needs_unit(shape)][0]
	finding := {
		"instance": context,
		"attribute": "units",
		"message": "the context has no length unit, so importers must guess the size of the geometry in it",
		"related": [{"instance": shape, "attribute": "context_of_items", "message": "is a shape in this context"}],
	}
}

# A board's shape lists all its traces, and the shape of each trace only picks one out.
_needs_unit(shape) if {
	some item in spaces.sized(shape)
	not _is_measured_elsewhere(item)
}

_is_measured_elsewhere(item) if {
	not step.is(item, shapes.bodies)
	item in spaces.with_length
}
