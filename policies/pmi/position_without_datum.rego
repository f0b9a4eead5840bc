# METADATA
# title: The position of a single feature names a datum
# description: >-
#   A position with no datum holds the features of a pattern in relation to each other. A single feature has nothing
#   to be held to, so the tolerance demands nothing.
# custom:
#   heading: A position tolerance names no datum
#   level: warning
#   help: add the datums to the frame, or attach the tolerance to the whole pattern
#   source: ASME Y14.5 and ISO 1101
#   entities: [position_tolerance]
package pmi.position_without_datum

deny contains {"instance": tolerance.instance, "message": message} if {
	some tolerance in step.pmi("tolerances")
	tolerance.type == "position"
	tolerance.datums == []
	tolerance.relations == []
	not tolerance.feature.pattern

	# Many exporters write a hole as two halves, and a slot has two sides.
	count(tolerance.feature.faces) in {1, 2}
	message := $"{tolerance.title} is on a single feature, and names no datum"
}
