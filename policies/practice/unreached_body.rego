# METADATA
# title: Each solid and surface model is an item of a representation
# description: >-
#   A representation is the entry that lists the bodies in a part's shape. It gives them their units and ties them to
#   the part. Importers skip a solid or a surface model that no representation lists.
# custom:
#   heading: A body is part of no shape
#   help: add the body to the items of its part's shape representation, or delete it
#   source: ISO 10303-43, representation_item
#   entities: [solid_model, shell_based_surface_model, face_based_surface_model, tessellated_solid]
package practice.unreached_body

import data.support.shapes

_lost contains body if {
	some entity in ["solid_model", "shell_based_surface_model", "face_based_surface_model", "tessellated_solid"]
	some body in shapes.unreached(entity, "representation.items")
}

deny contains {"instance": body, "message": message} if {
	_lost != set()
	shapes.intact("shape_representation", "items")
	some body in _lost
	message := $"no representation lists this {shapes.title(body)}, so importers skip it"
}
