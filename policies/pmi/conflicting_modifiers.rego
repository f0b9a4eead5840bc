# METADATA
# title: The maximum and the least material modifier do not stand together
# description: >-
#   Ⓜ and Ⓛ are opposites. With both, an importer picks one, and may allow more tolerance just where the designer
#   meant less.
# custom:
#   heading: A tolerance has both the maximum and the least material modifier
#   help: remove the modifier that does not apply
#   source: ASME Y14.5 and ISO 1101
#   entities: [geometric_tolerance]
package pmi.conflicting_modifiers

import data.support.requirements

deny contains {"instance": tolerance.instance, "attribute": "modifiers", "message": message} if {
	some tolerance in step.pmi("tolerances")
	_has_both(tolerance.modifiers)
	message := $"{tolerance.title} has both the maximum and the least material modifier"
}

deny contains {"instance": compartment.instance, "attribute": "modifiers", "message": message} if {
	some tolerance in step.pmi("tolerances")
	some compartment in tolerance.compartments
	some modifiers in array.concat([compartment.modifiers], object.get(compartment, "element_modifiers", []))
	_has_both(modifiers)
	user := requirements.used_by(compartment.instance)
	message := $"datum {compartment.label} has both the maximum and the least material modifier in {user}"
}

_has_both(modifiers) if {
	"maximum_material_requirement" in modifiers
	"least_material_requirement" in modifiers
}
