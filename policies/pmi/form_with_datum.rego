# METADATA
# title: A tolerance of form names no datum
# description: >-
#   Flatness, straightness, roundness and cylindricity compare a feature only with its own ideal shape. If one names a
#   datum, another kind of tolerance was meant, such as parallelism.
# custom:
#   heading: A tolerance of form names a datum
#   help: remove the datum, or choose a tolerance of orientation
#   source: ASME Y14.5 and ISO 1101; ISO 10303-519
#   entities: [geometric_tolerance_with_datum_reference]
package pmi.form_with_datum

deny contains {"instance": tolerance.instance, "attribute": "datum_system", "message": message} if {
	some tolerance in step.pmi("tolerances")
	tolerance.type in {"flatness", "straightness", "roundness", "cylindricity"}
	tolerance.datums != []
	message := $"{tolerance.title} names datum {concat(", ", tolerance.datums)}, but {tolerance.type} takes no datum"
}
