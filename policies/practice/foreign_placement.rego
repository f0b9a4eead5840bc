# METADATA
# title: A component is placed by coordinate systems of its own shape and of the assembly's
# description: >-
#   A transformation moves a coordinate system in the component's shape onto one in the assembly's. If it names one
#   that neither shape lists, and that gives a curve or a surface its position, the reference has most likely gone
#   astray. Importers use it all the same, and the component lands in the wrong place.
# custom:
#   heading: A component is placed by a coordinate system of another shape
#   help: point the transformation at coordinate systems among the items of the two shapes
#   source: ISO 10303-43, representation_relationship_with_transformation
#   entities: [context_dependent_shape_representation]
package practice.foreign_placement

_relation := "representation_relationship_with_transformation"

# Nearly every item of a transformation is listed by some shape, and needs no closer look.
deny contains finding if {
	some attribute in ["transform_item_1", "transform_item_2"]
	some [item], relations in step.index(_relation, [$"transformation_operator.{attribute}"])
	item != null
	step.count_users(item, "representation.items") == 0
	some role in ["elementary_surface.position", "conic.position"]
	some user in array.slice(step.user_refs(item, role), 0, 1)
	some relation in relations
	step.count_users(relation, "context_dependent_shape_representation.representation_relation") > 0
	finding := {
		"instance": relation,
		"attribute": "transformation_operator",
		"message": $"{attribute} is {step.id(item)}, which no shape lists: it is the position of a curve or a surface",
		"related": [{"instance": user, "message": "has it as its position"}],
	}
}
