# METADATA
# title: Only a tolerance that holds an axis or a point has a round zone
# description: >-
#   ⌀ before the width makes the zone a cylinder, and S⌀ a sphere. A surface cannot lie in either, so flatness,
#   roundness, cylindricity, symmetry, runout and surface profile never have them.
# custom:
#   heading: A tolerance has a round zone where none is possible
#   help: remove the diameter sign from the frame
#   source: ASME Y14.5 and ISO 1101
#   entities: [tolerance_zone]
package pmi.zone_shape

import data.support.requirements

deny contains finding if {
	some tolerance in step.pmi("tolerances")
	symbol := tolerance.zone.symbol

	# An exporter must give a zone some form in order to state the direction of a runout.
	not tolerance.zone.runout
	zone := concat(" lies ", [requirements.type_words(tolerance), _zones[tolerance.type]])
	finding := {
		"instance": tolerance.instance,
		"message": $"{tolerance.title} has a zone with a diameter ({symbol}), but {zone}",
		"related": [{"instance": tolerance.zone.instance, "attribute": "form", "message": $"is '{tolerance.zone.form}'"}],
	}
}

_zones := {
	"flatness": "between two planes",
	"symmetry": "between two planes",
	"roundness": "between two circles",
	"circular_runout": "between two circles",
	"cylindricity": "between two cylinders",
	"total_runout": "between two surfaces",
	"surface_profile": "between two surfaces",
}
