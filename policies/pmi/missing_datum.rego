# METADATA
# title: A tolerance of orientation, runout, concentricity or symmetry names a datum
# description: >-
#   These tolerances hold a feature in relation to a datum. Without one they cannot be inspected.
# custom:
#   heading: A tolerance lacks the datum that it needs
#   help: add the datum to the frame in the CAD system
#   source: ASME Y14.5 and ISO 1101; ISO 10303-519
#   entities: [geometric_tolerance]
package pmi.missing_datum

import data.support.requirements

deny contains {"instance": tolerance.instance, "attribute": "datum_system", "message": message} if {
	some tolerance in step.pmi("tolerances")
	tolerance.datums == []
	tolerance.type in (requirements.orientations | _others)
	message := $"{tolerance.title} names no datum, but {requirements.type_words(tolerance)} needs one"
}

_others := {"circular_runout", "total_runout", "concentricity", "coaxiality", "symmetry"}
