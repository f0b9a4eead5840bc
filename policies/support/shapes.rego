# METADATA
# title: Shapes, their geometry and their owners
package support.shapes

# METADATA
# description: The entities that make up a part's geometry, as against its placements and construction points.
bodies := {
	"solid_model", "shell_based_surface_model", "face_based_surface_model", "tessellated_solid", "tessellated_shell",
	"geometric_set", "edge_based_wireframe_model", "shell_based_wireframe_model",
}

_links := ["representation_relationship.rep_1", "representation_relationship.rep_2"]

_back_links := ["<representation_relationship.rep_1", "<representation_relationship.rep_2"]

# METADATA
# description: The representations that are tied directly to a product definition.
of(definition) := {shape |
	some property in step.user_refs(definition, "product_definition_shape.definition")
	some link in step.user_refs(property, "property_definition_representation.definition")
	shape := step.get(link, "used_representation")
}

# METADATA
# description: |
#   Those, and the ones that relationships join to them without moving them. The way leads no further than another
#   definition's shape, since very many definitions may share one.
whole(definition) := near | _joined(_joined({shape | some shape in near; not _is_tied(shape)})) if {
	near := of(definition) | {other | some shape in of(definition); some other in _neighbours(shape)}
}

_joined(shapes) := shapes | {other | some shape in shapes; some other in _untied_neighbours(shape)}

_untied_neighbours(shape) := {other | some other in _neighbours(shape); not _is_tied(other)}

_is_tied(shape) if {
	some link in step.user_refs(shape, "property_definition_representation.used_representation")
	step.is(step.get(link, "definition.definition"), "product_definition")
}

_neighbours(shape) := {step.get(link, end) |
	some link in step.user_refs(shape, "representation_relationship")
	step.is(link, "representation_relationship_with_transformation") == false

	# Where a mapped_item moves a component, its placement needs no transformation.
	step.count_users(link, "context_dependent_shape_representation.representation_relation") == 0
	some end in ["rep_1", "rep_2"]
}

# METADATA
# description: The shapes with a body that no product leads to, by any relationship or mapping.
unowned contains shape if {
	ownerless := {shape | some shape in step.unreached(_link, _from_owner, "shape_representation")}
	ownerless != set()
	stray := ownerless & {shape | some shape in step.reach_refs(bodies, "<representation.items", "shape_representation")}
	stray != set()

	# The way back to an owner shows the engine what is damaged or untyped along it.
	step.reach_refs(stray, _towards_owner, "product_definition")
	links_are_intact
	some shape in stray
	every user in step.user_refs(shape, "*") {
		step.is(user, _no_owners)
	}
	some body in step.get(shape, "items")
	_is_lost(body, shape)
}

# A saved view may list again the bodies of a part, or map curves of its own into the picture.
_is_lost(body, shape) if {
	step.is(body, bodies)
	not body in _owned_bodies
	not _is_sketch(body, shape)
}

_is_sketch(body, shape) if {
	step.is(body, "geometric_set")
	step.count_users(shape, "representation_map.mapped_representation") > 0
}

_link := "property_definition_representation"

_owned := step.reach_refs(_link, _from_owner, "shape_representation")

_owned_bodies contains body if {
	some entity in bodies
	some body in step.reach_refs(_owned, "representation.items", entity)
}

_from_owner := array.flatten([
	"property_definition_representation.used_representation", _links, _back_links,
	"shape_representation.items", "mapped_item.mapping_source", "representation_map.mapped_representation",
])

_towards_owner := array.flatten([
	"<property_definition_representation.used_representation", _links, _back_links,
	"<representation_map.mapped_representation", "<mapped_item.mapping_source", "<representation.items",
])

# Any other user, such as an analysis or a machining step, gives a shape a place in the model.
_no_owners := {
	"representation_relationship", "representation_map", "item_identified_representation_usage",
	"styled_item", "presentation_layer_assignment", "id_attribute", "description_attribute",
}

# METADATA
# description: True where no link to a shape has lost an end, and with it perhaps the owner of any shape.
links_are_intact if {
	intact("shape_definition_representation", "definition.definition")
	intact("shape_definition_representation", "used_representation")
	intact("shape_representation_relationship", "rep_1")
	intact("shape_representation_relationship", "rep_2")
	intact("representation_map", "mapped_representation")
	intact("mapped_item", "mapping_source")
}

# METADATA
# description: |
#   True where no instance of an entity has lost an attribute. One that has may have been the missing user of
#   anything, and is reported already.
intact(entity, attribute) if {
	every instance in step.refs(entity) {
		step.get(instance, attribute)
	}
}

# METADATA
# description: The instances of an entity that nothing refers to, but for styles and layers. Holder is their usual role.
unreached(entity, holder) := [item |
	some item in step.refs(entity)
	step.count_users(item, holder) == 0
	cosmetic := step.count_users(item, "styled_item") + step.count_users(item, "presentation_layer_assignment")
	step.count_users(item, "*") == cosmetic
]

# METADATA
# description: An instance's entity, and its name where it has one, as in "manifold_solid_brep 'Body1'".
title(x) := $"{step.instance(x).type} '{name}'" if {
	name := trim_space(step.get(x, "name"))
	not lower(name) in {"", "none"}
} else := step.instance(x).type
