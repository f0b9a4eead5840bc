# METADATA
# title: A shape is attached to a part through a property of it
# description: >-
#   A shape_definition_representation ties geometry to a property, and the property says whose it is. Importers follow
#   those two steps. If the link names something else in place of the property, they skip the geometry, and some stop
#   with an error.
# custom:
#   heading: A shape is not properly attached to its part
#   help: point the link at a product_definition_shape or a property_definition, and that at the part or the feature
#   source: ISO 10303-41, shape_definition_representation
#   entities: [shape_definition_representation]
package practice.misattached_shape

_links := step.unreached("property_definition", "<shape_definition_representation.definition", _link)

_link := "shape_definition_representation"

deny contains {"instance": link, "attribute": "definition", "message": message} if {
	some link in _links
	subject := step.get(link, "definition")
	step.is(subject, "property_definition") == false
	kind := step.instance(subject).type
	message := $"this shape is defined on the {kind} {step.id(subject)}, but a property_definition belongs between them"
}
