# METADATA
# title: Flatness is on a plane, cylindricity on a cylinder, and roundness on something round
# description: >-
#   A face that is not modelled flat cannot be made flat, and the same holds for a cylinder. The tolerance is on the
#   wrong face, or is of the wrong kind. A free-form face is not judged, because it may be either.
# custom:
#   heading: A tolerance is on the wrong kind of surface
#   help: attach the tolerance to the right face, or choose a tolerance of profile
#   source: ASME Y14.5 and ISO 1101
#   entities: [flatness_tolerance, cylindricity_tolerance, roundness_tolerance]
package pmi.tolerance_on_wrong_surface

deny contains {"instance": tolerance.instance, "attribute": "toleranced_shape_aspect", "message": message} if {
	some tolerance in step.pmi("tolerances")
	wrong := _wrong[tolerance.type]
	feature := tolerance.feature
	not feature.indirect
	feature.surfaces != []
	every surface in feature.surfaces {
		surface in wrong
	}
	not _may_mean_an_edge(tolerance)
	shapes := concat(" and ", [_adjectives[surface] | some surface in feature.surfaces])
	message := $"{tolerance.title} is attached to {_faces(count(feature.faces), shapes)}"
}

_wrong := {
	"flatness": {"cylinder", "cone", "sphere", "torus"},
	"cylindricity": {"plane", "cone", "sphere", "torus"},
	"roundness": {"plane"},
}

_adjectives := {
	"plane": "flat", "cylinder": "cylindrical", "cone": "conical",
	"sphere": "spherical", "torus": "toroidal",
}

_may_mean_an_edge(tolerance) if {
	tolerance.type == "roundness"
	array.concat(tolerance.feature.edges, tolerance.feature.others) != []
}

_faces(number, shapes) := $"a {shapes} face" if {
	number == 1
} else := $"{number} {shapes} faces"
