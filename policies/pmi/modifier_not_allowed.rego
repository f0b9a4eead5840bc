# METADATA
# title: A material modifier is only on a kind of tolerance that can take one
# description: >-
#   Ⓜ and Ⓛ let a zone grow as a feature's size changes. Roundness, cylindricity, profile and runout control the
#   surface itself, and cannot take them. Under ASME Y14.5, nor can concentricity and symmetry. The datums of a
#   profile may have them.
# custom:
#   heading: A material modifier is on a tolerance that cannot take one
#   help: remove the modifier from the width of the zone
#   source: ASME Y14.5 and ISO 1101
#   entities: [geometric_tolerance_with_modifiers, modified_geometric_tolerance]
package pmi.modifier_not_allowed

import data.support.requirements

deny contains {"instance": tolerance.instance, "attribute": "modifiers", "message": message} if {
	some tolerance in step.pmi("tolerances")
	requirements.has_material_modifier(tolerance)
	ban := _ban(tolerance.type)
	message := $"{tolerance.title} has a material modifier, but {requirements.type_words(tolerance)} {ban}"
}

_ban(type) := "takes none" if type in requirements.sizeless

_ban(type) := "takes none under ASME Y14.5" if {
	type in {"concentricity", "symmetry"}
	requirements.standard == "ASME Y14.5"
}
