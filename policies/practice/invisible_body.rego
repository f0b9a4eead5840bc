# METADATA
# title: No body is wholly transparent
# description: >-
#   A transparency of 0 means opaque, and one of 1 means that nothing can be seen. A viewer that honours it shows no
#   trace of such a body, so the receiver may think that it is missing. Exporters write it when they take the number
#   for an opacity.
# custom:
#   heading: A body is wholly transparent
#   level: warning
#   help: set the transparency to 0 for an opaque body, or to a value below 1
#   source: ISO 10303-46, surface_style_transparent
#   entities: [surface_style_transparent]
package practice.invisible_body

import data.support.shapes

_clear contains style if {
	some [transparency], styles in step.index("surface_style_transparent", ["transparency"])
	is_number(transparency)
	transparency >= 1
	some style in styles
}

_towards_item := [
	"<surface_style_rendering_with_properties.properties", "<surface_side_style.styles", "<surface_style_usage.style",
	"<presentation_style_assignment.styles", "<styled_item.styles",
]

# A style for one view may hide a body on purpose.
_hiding contains styled if {
	some styled in step.reach_refs(_clear, _towards_item, "styled_item")
	not step.is(styled, "context_dependent_over_riding_styled_item")
}

_hidden contains item if {
	some item in {step.get(styled, "item") | some styled in _hiding}
	every styled in step.user_refs(item, "styled_item.item") {
		styled in _hiding
	}
}

_downward := ["manifold_solid_brep.outer", "shell_based_surface_model.sbsm_boundary", "connected_face_set.cfs_faces"]

_upward := ["<manifold_solid_brep.outer", "<shell_based_surface_model.sbsm_boundary", "<connected_face_set.cfs_faces"]

_suspects contains body if {
	some entity in ["solid_model", "shell_based_surface_model", "tessellated_solid", "tessellated_shell"]
	some body in step.reach_refs(_hidden, _upward, entity)
}

deny contains {"instance": body, "message": message} if {
	_clear != set()
	some body in _suspects
	every face in step.reach_refs(body, _downward, "face") {
		_is_hidden(face, body)
	}
	message := $"a transparency of 1 makes this {shapes.title(body)} invisible"
}

_is_hidden(face, body) if {
	face in _hidden
} else if {
	body in _hidden
	step.count_users(face, "styled_item.item") == 0
}
