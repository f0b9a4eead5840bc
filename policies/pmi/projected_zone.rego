# METADATA
# title: A projected zone has a length, and starts from a flat face
# description: >-
#   A projected zone stands out from the part, where a screw or a pin will be. Without a length above 0 and a face to
#   start from, the receiver cannot place it.
# custom:
#   heading: A projected zone has no length, or does not start from a flat face
#   level: warning
#   help: give the zone its length, and pick the flat face from which it starts
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242); ISO 10303-47
#   entities: [projected_zone_definition]
package pmi.projected_zone

import data.support.requirements

deny contains {"instance": projection.instance, "attribute": "projected_length", "message": message} if {
	some tolerance in step.pmi("tolerances")
	projection := tolerance.zone.projection
	projection.length <= 0
	length := requirements.amount(projection.length, tolerance)
	message := $"the projected zone of {tolerance.title} has a length of {length}"
}

deny contains {"instance": projection.instance, "attribute": "projection_end", "message": message} if {
	some tolerance in step.pmi("tolerances")
	projection := tolerance.zone.projection
	fault := _fault(projection.from)
	message := $"the projected zone of {tolerance.title} starts from {fault}"
}

_fault(feature) := "no geometry" if {
	not feature.attached
} else := "a face that is not flat" if {
	not feature.indirect
	[feature.edges, feature.others] == [[], []]
	feature.surfaces != []
	every surface in feature.surfaces {
		not surface in {"plane", "other"}
	}
}
