# METADATA
# title: Each tolerance is attached to geometry
# description: >-
#   A tolerance points at a feature of the part (a shape aspect), which in turn should point at faces, edges or
#   points. Inspection and machining programs follow those links. If the links lead to no geometry, the programs
#   cannot tell what the tolerance applies to.
# custom:
#   level: warning
#   help: attach the tolerance to its faces in the CAD system, so that a geometric_item_specific_usage names them
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [geometric_tolerance, plus_minus_tolerance]
package practice.tolerance_without_geometry

import data.support.features
import data.support.shapes

_targets := {"geometric_tolerance": "toleranced_shape_aspect", "plus_minus_tolerance": "toleranced_dimension"}

deny contains finding if {
	some entity, attribute in _targets
	some tolerance in step.refs(entity)
	loose := features.loose(step.get(tolerance, attribute))
	loose != set()
	not features.has_geometry(tolerance)
	features.links_are_intact
	finding := {
		"instance": tolerance,
		"attribute": attribute,
		"message": $"this {shapes.title(tolerance)} applies to a feature that is attached to no geometry",
		"related": [{"instance": aspect, "message": "leads to no face, edge or point"} | some aspect in loose],
	}
}
