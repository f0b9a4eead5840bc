# METADATA
# title: The product of a 'design constraint definition' is a 'requirement'
# description: >-
#   A design constraint, such as a limit on weight, is a kind of requirement. A receiver finds the requirements in a
#   file by looking for the products in the category 'requirement'. If the product that stands for a constraint is not
#   in that category, the receiver will miss it.
# custom:
#   heading: The product of a 'design constraint definition' is not a 'requirement'
#   help: list the product in a product_related_product_category named 'requirement'
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.3.2
#   entities: [product_definition]
#   encodes: [{wording: module, digest: 5350bcb9cef3}]
package global.constraint_definition_requires_constraint_category

import data.support.categories

wr1 contains finding if {
	some definition in step.find("product_definition", "frame_of_reference.name", "design constraint definition")
	product := step.get(definition, "formation.of_product")
	categories.named(product, "requirement") == []
	id := step.get(product, "id")
	finding := {
		"instance": definition,
		"message": $"this is a 'design constraint definition', but its product '{id}' is not in category 'requirement'",
		"related": [{"instance": product, "message": "is the product"}],
	}
}
