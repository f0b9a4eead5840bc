# METADATA
# title: A material modifier is on a feature that has a size
# description: >-
#   Ⓜ and Ⓛ refer to the size of a hole, a pin, a slot or a wall. One flat face has no size, so nobody can work out
#   how far the zone may grow.
# custom:
#   heading: A material modifier is on a feature that has no size
#   help: remove the modifier, or attach the tolerance to the dimension of the width
#   source: ASME Y14.5 and ISO 1101
#   entities: [geometric_tolerance_with_modifiers, modified_geometric_tolerance]
package pmi.modifier_without_size

import data.support.requirements

deny contains {"instance": tolerance.instance, "attribute": "modifiers", "message": message} if {
	some tolerance in step.pmi("tolerances")
	requirements.has_material_modifier(tolerance)
	not tolerance.type in requirements.sizeless
	not tolerance.sized
	feature := tolerance.feature
	not feature.indirect
	[count(feature.faces), feature.surfaces, feature.edges, feature.others] == [1, ["plane"], [], []]
	message := $"{tolerance.title} has a material modifier, but is on one flat face, which has no size"
}
