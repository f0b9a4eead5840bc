# METADATA
# title: A tolerance of orientation is not on its own primary datum
# description: >-
#   A face cannot be perpendicular to itself, and is always parallel to itself. The frame names the wrong datum, or is
#   attached to the wrong face.
# custom:
#   heading: A feature is toleranced against itself
#   help: name another datum, or attach the tolerance to the right face
#   source: ASME Y14.5 and ISO 1101
#   entities: [geometric_tolerance_with_datum_reference]
package pmi.own_datum

import data.support.requirements

deny contains {"instance": tolerance.instance, "attribute": "datum_system", "message": message} if {
	some tolerance in step.pmi("tolerances")
	requirements.is_own_datum(tolerance)
	message := $"{tolerance.title} is on the feature that is itself datum {tolerance.datums[0]}, its primary datum"
}
