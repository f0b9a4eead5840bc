# METADATA
# title: In a file with shapes, each part has geometry or names a file that holds it
# description: >-
#   After import, such a part appears in the assembly tree but has nothing to show. Exporters write one when a
#   component was suppressed, was not loaded, or is of a kind that they cannot translate.
# custom:
#   heading: A part has no geometry
#   level: warning
#   help: load or repair the part in the CAD system and export again, or remove it from the assembly
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, part shape
#   entities: [shape_representation]
package practice.part_without_shape

import data.support.parts
import data.support.shapes

# Most definitions plainly have a solid or a component, and need no closer look.
_suspect := step.unreached(["solid_model", "next_assembly_usage_occurrence"], _towards_definition, "product_definition")

_towards_definition := [
	"<representation.items", "<shape_definition_representation.used_representation",
	"shape_definition_representation.definition", "product_definition_shape.definition",
	"next_assembly_usage_occurrence.relating_product_definition",
]

_empty contains definition if {
	some definition in _suspect
	not parts.has_content(definition)
	_is_part(definition)
	not _has_other_view(definition)
}

deny contains finding if {
	_empty != set()

	# Geometry that has lost its owner is reported, and may be the part's.
	shapes.unowned == set()
	shapes.unreached("solid_model", "representation.items") == []
	shapes.links_are_intact
	shapes.intact("next_assembly_usage_occurrence", "relating_product_definition")
	some definition in _empty
	finding := {"instance": definition, "message": $"the part '{parts.name(definition)}' {_lack(definition)}"}
}

# Documents, requirements and the like have definitions too.
_is_part(definition) if {
	shapes.of(definition) != set()
} else if {
	uses := step.count_users(definition, "next_assembly_usage_occurrence.related_product_definition")
	uses > 0

	# An occurrence of a part may be a definition of its own, tied to that of the part.
	uses == step.count_users(definition, "product_definition_relationship.related_product_definition")
}

_has_other_view(definition) if _other_views(step.get(definition, "formation.of_product")) != []

_towards_views := ["<product_definition_formation.of_product", "<product_definition.formation"]

_other_views(product) := [view |
	views := step.reach_refs(product, _towards_views, "product_definition")
	count(views) > 1
	some view in views
	parts.has_content(view)
]

_lack(definition) := "has no shape, and names no other file" if {
	shapes.of(definition) == set()
} else := "has a shape with no geometry in it, and names no other file"
