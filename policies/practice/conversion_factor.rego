# METADATA
# title: The factor of a conversion-based unit agrees with its name
# description: >-
#   A conversion-based unit has a name and a factor that gives its size, such as 'INCH' and 25.4 mm. Some importers go
#   by the name and others by the factor, so if the two disagree, some of them scale the model. An inch that is
#   defined as 1 mm makes it 25.4 times too small.
# custom:
#   heading: The size of a unit does not agree with its name
#   help: correct the factor, or name the unit for what it is
#   source: ISO 10303-41, conversion_based_unit; the sizes are those of ISO 80000
#   entities: [conversion_based_unit]
package practice.conversion_factor

import data.support.units

# Lengths convert exactly, but for the US survey foot. Writers round the other factors to four digits or more.
_slack := {"metre": 1e-5, "second": 1e-5, "radian": 5e-4, "gram": 1e-3}

deny contains finding if {
	some unit in step.refs("conversion_based_unit")

	# A foot of twelve wrong inches is the inch's fault.
	not _fault(step.get(unit, "conversion_factor.unit_component"))
	message := _fault(unit)
	factor := step.get(unit, "conversion_factor")
	finding := {
		"instance": unit,
		"attribute": "conversion_factor",
		"message": message,
		"related": [{"instance": factor, "attribute": "value_component", "message": $"makes it {units.stated(factor)}"}],
	}
}

deny contains {"instance": unit, "attribute": "conversion_factor", "message": message} if {
	some unit in step.refs("conversion_based_unit")
	step.get(unit, "conversion_factor.unit_component") == unit
	message := $"the unit '{units.name(unit)}' is defined by itself"
}

_fault(unit) := message if {
	step.is(unit, "conversion_based_unit")
	size := units.size(unit)
	promised := units.promised(unit, size.base)
	abs(size.times - promised) > promised * _slack[size.base]
	message := $"one '{units.name(unit)}' is {units.spelt(size.base, promised)}, not {units.spelt(size.base, size.times)}"
} else := $"the unit '{units.name(unit)}' has a factor that is not positive" if {
	step.is(unit, {"length_unit", "plane_angle_unit"})
	units.amount(step.get(unit, "conversion_factor")) <= 0
}
