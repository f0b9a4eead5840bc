# METADATA
# title: The context of a shape has a plane angle unit
# description: >-
#   A shape's context is the entry that states its units. Angles, such as that of a cone or those at which an arc
#   starts and ends, are written as bare numbers. With no angle unit, importers take them as radians, which is wrong
#   if the exporter meant degrees.
# custom:
#   heading: A shape has no unit of angle
#   level: warning
#   help: add the plane angle unit to the context's GLOBAL_UNIT_ASSIGNED_CONTEXT
#   source: ISO 10303-42, geometric_representation_context
#   entities: [shape_representation]
package practice.missing_angle_unit

import data.support.shapes
import data.support.spaces

# A context without any unit is reported for its length unit.
deny contains finding if {
	some context in spaces.lacking("plane_angle_unit", "radian")
	step.is(context, "global_unit_assigned_context")
	shape := [shape | some shape in spaces.measured(context); _has_body(shape)][0]
	finding := {
		"instance": context,
		"attribute": "units",
		"message": "the context has no plane angle unit, so importers take its angles as radians",
		"related": [{"instance": shape, "attribute": "context_of_items", "message": "is a shape in this context"}],
	}
}

_has_body(shape) if {
	some item in step.get(shape, "items")
	step.is(item, shapes.bodies)
}
