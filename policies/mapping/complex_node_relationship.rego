# METADATA
# title: Related versions of breakdown nodes are of one kind (Complex_node_relationship WR1)
# description: >-
#   A breakdown divides a product into nodes: functions, physical elements and alternative solutions. A version of one
#   node may replace, follow or derive from a version of another only if both are of the same kind. A function such as
#   braking, for example, cannot replace a physical element such as a brake.
# custom:
#   heading: Related versions of breakdown nodes are of different kinds
#   level: warning
#   help: relate versions whose products are in the same category
#   source: ISO/TS 10303-1112 Specification control, clauses 4.3.3 and 5.1.8
#   entities: [product_definition_formation_relationship]
package mapping.complex_node_relationship

import data.support.categories

# The mapping calls the category of a physical element 'conceptual product', and the rules 'conceptual design'.
kinds := {
	"alternative solution": "an alternative solution",
	"conceptual design": "a physical element",
	"conceptual product": "a physical element",
	"functionality": "a functional element",
}

deny contains {"instance": relationship, "attribute": "related_product_definition_formation", "message": message} if {
	some relationship in step.refs("product_definition_formation_relationship")
	relating := kinds_of(step.get(relationship, "relating_product_definition_formation.of_product"))
	related := kinds_of(step.get(relationship, "related_product_definition_formation.of_product"))
	relating - related != set()
	related - relating != set()
	message := $"this relates {min(relating - related)} to {min(related - relating)}, but its ends must be of one kind"
}

kinds_of(product) := {kinds[step.get(category, "product_category.name")] |
	some category in categories.of_product(product)
}
