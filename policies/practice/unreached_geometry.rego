# METADATA
# title: Each shell and set of curves is part of a shape
# description: >-
#   Nothing in the file uses this shell (a set of joined faces) or set of curves, so importers skip it. It is either a
#   leftover that only makes the file larger, or a piece of the model that has been lost.
# custom:
#   heading: Some geometry is part of no shape
#   level: warning
#   help: make it part of a solid, a surface model or a representation, or delete it
#   source: ISO 10303-43, representation_item
#   entities: [connected_face_set, geometric_set, tessellated_shell]
package practice.unreached_geometry

import data.support.shapes

_lost contains item if {
	some item in shapes.unreached("connected_face_set", "manifold_solid_brep.outer")
}

_lost contains item if {
	some entity in ["geometric_set", "tessellated_shell"]
	some item in shapes.unreached(entity, "representation.items")
}

_holders := {
	"shape_representation": "items",
	"manifold_solid_brep": "outer",
	"brep_with_voids": "voids",
	"oriented_closed_shell": "closed_shell_element",
	"shell_based_surface_model": "sbsm_boundary",
}

deny contains {"instance": item, "message": message} if {
	_lost != set()
	every entity, attribute in _holders {
		shapes.intact(entity, attribute)
	}
	some item in _lost
	not _is_annotation(item)
	message := $"nothing refers to this {shapes.title(item)}, so importers skip it"
}

_is_annotation(item) if {
	step.is(item, "geometric_set")
	step.count_users(item, "styled_item") > 0
}
