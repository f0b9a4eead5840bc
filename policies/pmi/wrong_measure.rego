# METADATA
# title: A length has a unit of length, and an angle a unit of angle
# description: >-
#   A distance in degrees or an angle in millimetres cannot be converted. An importer drops the value, or reads the
#   bare number in a unit of its own choice.
# custom:
#   heading: A length or an angle has the wrong kind of unit
#   help: give the value a unit of the right kind
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location, geometric_tolerance]
package pmi.wrong_measure

import data.support.requirements

deny contains finding if {
	some kind in ["dimensions", "tolerances"]
	some requirement in step.pmi(kind)
	wanted := _quantity(kind, requirement.type)
	wrong := [measure | some measure in requirement.measures; measure.quantity != wanted]
	first := wrong[0]
	value := $"the {first.role} of {requirement.title} is {requirements.amount(first.value, first)}"
	finding := {
		"instance": requirement.instance,
		"message": $"{value}, which is {_words[first.quantity]} and not {_words[wanted]}",
		"related": [{"instance": measure.instance, "attribute": "unit_component", "message": "has this unit"} |
			some measure in wrong
		],
	}
}

_words := {"length": "a length", "angle": "an angle", "other": "of some other kind"}

# A size or a distance whose name is not in the practice's lists may be of either kind.
_quantity("tolerances", _) := "length"

_quantity("dimensions", "angle") := "angle"

_quantity("dimensions", type) := "length" if regex.match(`diameter|radius|distance|length|thickness`, type)
