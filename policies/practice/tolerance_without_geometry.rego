# METADATA
# title: Each tolerance and dimension is attached to geometry
# description: >-
#   A tolerance points at a feature of the part (a shape aspect), which in turn should point at faces, edges or
#   points. Inspection and machining programs follow those links. If the links lead to no geometry, the programs
#   cannot tell what the tolerance applies to, and the requirement is lost.
# custom:
#   heading: A tolerance or a dimension is attached to no geometry
#   help: attach it to its faces in the CAD system, so that a geometric_item_specific_usage names them
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location, geometric_tolerance]
package practice.tolerance_without_geometry

deny contains _finding(tolerance.instance, "toleranced_shape_aspect", tolerance, [tolerance.feature]) if {
	some tolerance in step.pmi("tolerances")
	not tolerance.feature.attached
}

deny contains _finding(instance, attribute, dimension, loose) if {
	some dimension in step.pmi("dimensions")
	loose := [feature | some feature in dimension.features; not feature.attached]
	loose != []
	some [instance, attribute] in _places(dimension)
}

_places(dimension) := [[range.instance, "toleranced_dimension"] | some range in dimension.ranges] if {
	dimension.ranges != []
} else := [[dimension.instance, ""]]

_finding(instance, attribute, requirement, loose) := {
	"instance": instance,
	"attribute": attribute,
	"message": $"{requirement.title} applies to a feature that is attached to no geometry",
	"related": [{"instance": feature.instance, "message": "leads to no face, edge or point"} | some feature in loose],
}
