# METADATA
# title: A feature is modelled parallel or perpendicular to its datum, as its tolerance demands
# description: >-
#   If the model itself breaks the tolerance, so will every part that is made from it. The tolerance has the wrong
#   symbol, the wrong datum or the wrong face. A feature passes if it stands rightly to any datum of the frame.
# custom:
#   heading: A feature is not modelled at the angle that its tolerance demands
#   help: correct the symbol or the datum, or choose angularity
#   source: ASME Y14.5 and ISO 1101
#   entities: [parallelism_tolerance, perpendicularity_tolerance]
#   parameters: {degrees: 0.1}
package pmi.orientation_off_geometry

import data.support.requirements
import data.support.units

deny contains {"instance": tolerance.instance, "message": message} if {
	some tolerance in step.pmi("tolerances")
	[wanted, words] := _demands[tolerance.type]
	primary := tolerance.compartments[0]
	every compartment in tolerance.compartments {
		abs(compartment.angle - wanted) > input.parameters.degrees
	}
	not requirements.is_own_datum(tolerance)
	found := $"stands at {units.figure(round(primary.angle * 1000) / 1000)} degrees to it"
	message := $"{tolerance.title} demands a feature {words} to datum {primary.label}, but the feature {found}"
}

_demands := {"parallelism": [0, "parallel"], "perpendicularity": [90, "perpendicular"]}
