# METADATA
# title: A length uncertainty is a plausible distance
# description: >-
#   The uncertainty is the accuracy that the file states: importers treat points that are closer than this as one
#   point. If it is too large (over 1 mm, by default), small edges and thin walls collapse. If it is smaller than the
#   numbers in the file can express, importers can close no gap at all.
# custom:
#   heading: The stated accuracy is not a plausible distance
#   level: warning
#   help: state the modelling tolerance of the CAD system, which is usually between 1E-7 mm and 0.01 mm
#   source: CAx-IF, Recommended Practices for AP203 edition 2, geometric uncertainty
#   entities: [uncertainty_measure_with_unit]
#   parameters: {least_mm: 1.0e-12, most_mm: 1}
package practice.absurd_uncertainty

import data.support.units

_alike := step.index("uncertainty_measure_with_unit", [
	"value_component.value", "unit_component.prefix",
	"unit_component.name", "unit_component.conversion_factor",
])

deny contains finding if {
	some [value, _, _, _], uncertainties in _alike
	is_number(value)
	unit := units.size(step.get(uncertainties[0], "unit_component"))
	unit.base == "metre"
	unit.times > 0
	least := input.parameters.least_mm / (unit.times * 1000)
	most := input.parameters.most_mm / (unit.times * 1000)
	[value < least, value > most] != [false, false]
	some uncertainty in uncertainties
	step.count_users(uncertainty, "global_uncertainty_assigned_context.uncertainty") > 0
	fault := _fault(units.amount(uncertainty) > 0, value > most)
	finding := {
		"instance": uncertainty,
		"attribute": "value_component",
		"message": $"the uncertainty of {units.stated(uncertainty)} is {fault}",
	}
}

_fault(positive, large) := "not a positive distance" if {
	not positive
} else := $"over {units.figure(input.parameters.most_mm)} mm, so importers may merge distinct points" if {
	large
} else := $"under {units.figure(input.parameters.least_mm)} mm, which no geometry can meet"
