# METADATA
# title: A diameter or a radius is attached to something round
# description: >-
#   Flat faces with straight edges have no diameter or radius. The dimension was attached to the wrong face, and an
#   inspection program cannot measure it.
# custom:
#   heading: A diameter or a radius is attached to something that is not round
#   help: attach the dimension to the round face in the CAD system
#   source: ASME Y14.5 and ISO 1101
#   entities: [dimensional_size]
package pmi.dimension_on_wrong_surface

deny contains {"instance": dimension.instance, "attribute": "applies_to", "message": message} if {
	some dimension in step.pmi("dimensions")
	regex.match(`(diameter|radius)$`, dimension.type)
	[feature] := dimension.features
	feature.straight
	not feature.indirect
	message := $"{dimension.title} is attached only to {_geometry(feature)}"
}

_geometry(feature) := "straight edges" if {
	feature.faces == []
} else := "a flat face with straight edges" if {
	count(feature.faces) == 1
} else := "flat faces with straight edges"
