# METADATA
# title: The rows of a composite frame are of one kind, on one feature, and get tighter downwards
# description: >-
#   In a composite frame, the upper row places a pattern and each lower row refines it. A lower row that is of another
#   kind, on other faces or no tighter refines nothing, or the rows are in the wrong order.
# custom:
#   heading: The rows of a composite frame do not fit together
#   level: warning
#   help: correct the rows, or make them separate frames
#   source: ASME Y14.5; CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [geometric_tolerance_relationship]
package pmi.composite_mismatch

import data.support.requirements

deny contains {"instance": relation.instance, "message": message} if {
	some row in step.pmi("tolerances")
	some relation in row.relations
	relation.composite
	above := _tolerances[relation.to]
	fault := _fault(row, above)
	message := $"{row.title} is the row below {above.text} in a composite frame, but {fault}"
}

_tolerances := requirements.by_instance("tolerances")

_fault(row, above) := "is of another kind" if {
	row.type != above.type
} else := "is on another feature" if {
	row.feature.attached
	above.feature.attached
	not requirements.same_geometry(row.feature, above.feature)
} else := "is not tighter" if {
	not row.per
	not above.per
	row.millimetres >= above.millimetres
}
