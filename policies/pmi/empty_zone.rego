# METADATA
# title: A geometric tolerance has a width that a part can meet
# description: >-
#   No part fits into a zone whose width is negative or 0. A width of 0 is sound only with a modifier for the maximum
#   or least material condition, which lets the zone grow with the feature's size.
# custom:
#   heading: A tolerance has a width that no part can meet
#   help: give the tolerance a width above 0
#   source: ASME Y14.5 and ISO 1101; ISO 10303-47
#   entities: [geometric_tolerance]
package pmi.empty_zone

import data.support.requirements

deny contains {"instance": tolerance.instance, "attribute": "magnitude", "message": message} if {
	some tolerance in step.pmi("tolerances")
	fault := _fault(tolerance)
	message := $"{tolerance.title} {fault}"
}

deny contains {"instance": tolerance.instance, "attribute": replace(size.role, " ", "_"), "message": message} if {
	some tolerance in step.pmi("tolerances")
	some size in tolerance.per
	size.value <= 0
	stretch := requirements.amount(size.value, size)
	message := $"{tolerance.title} applies to each {stretch} of the feature, which is nothing"
}

_fault(tolerance) := "has no width" if {
	not tolerance.value
	not tolerance.zone.non_uniform
} else := $"has a width of {requirements.amount(tolerance.value, tolerance)}, which no part can meet" if {
	tolerance.value < 0
} else := "has a width of 0, which needs a maximum or least material modifier" if {
	tolerance.value == 0
	not tolerance.zone.non_uniform
	not requirements.has_material_modifier(tolerance)
}
