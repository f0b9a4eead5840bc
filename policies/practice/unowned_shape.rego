# METADATA
# title: A product owns each shape that holds geometry
# description: >-
#   Importers start from the products, which are the parts and assemblies, and follow the links from each to its
#   shape. They do not show geometry that no product leads to.
# custom:
#   heading: A shape belongs to no part
#   help: tie the shape to a product_definition by a shape_definition_representation, or export the part again
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, part shape
#   entities: [shape_representation]
package practice.unowned_shape

import data.support.shapes

deny contains {"instance": shape, "message": message} if {
	some shape in shapes.unowned
	message := $"no product owns this {shapes.title(shape)}, so importers show nothing of it"
}
