# METADATA
# title: Geometry is in the length unit that the team uses
# description: >-
#   Some programs ignore the unit of a file, and people misread a model in a unit that they do not expect.
# custom:
#   heading: The geometry is in another unit
#   help: choose that length unit in the export settings, and export again
#   source: a demand of your own team
#   entities: [length_unit]
#   parameters: {unit: millimetre}
#   ready_made:
#     required: [unit]
#     choices: {unit: [micrometre, millimetre, centimetre, metre, inch, foot]}
package house.length_unit

import data.lib.units

_metres := {"micrometre": 1e-6, "millimetre": 0.001, "centimetre": 0.01, "metre": 1, "inch": 0.0254, "foot": 0.3048}

_others := [unit |
	some unit in step.assigned_units("length_unit")
	not units.has_size(unit, _metres[input.parameters.unit])
]

# An export may repeat its unit for each part, and that is one mistake.
deny contains {"instance": first, "message": message, "identity": name} if {
	some name in {units.name(unit) | some unit in _others}
	first := [unit | some unit in _others; units.name(unit) == name][0]
	message := $"the length unit is the {name}, not the {input.parameters.unit}"
}
