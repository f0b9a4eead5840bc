# METADATA
# description: >-
#   A breakdown divides a product into a tree of functions or of design concepts. The file records each of these as a
#   product in the category 'functionality' or 'conceptual design'. The tree links the definitions of those products
#   (product_definition), and not their versions. So a version that lacks the right kind of definition can have no
#   place in the breakdown.
# custom:
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.3.1
#   entities: [product_related_product_category]
package global.breakdown_element_requires_product_definition

import data.support.categories
import data.support.contexts

# METADATA
# title: Each version of a 'functionality' has a 'functional definition'
# custom:
#   heading: A version of a 'functionality' has no 'functional definition'
#   help: give the version a product_definition whose context is named 'functional definition'
#   encodes: [{wording: module, digest: 6f5e6ded276c}]
wr1 contains finding if some finding in undefined_versions("functionality", "functional definition")

# METADATA
# title: Each version of a 'conceptual design' has a 'conceptual definition'
# custom:
#   heading: A version of a 'conceptual design' has no 'conceptual definition'
#   help: give the version a product_definition whose context is named 'conceptual definition'
#   encodes: [{wording: module, digest: cc46aaae7f6f}]
wr2 contains finding if some finding in undefined_versions("conceptual design", "conceptual definition")

undefined_versions(kind, context) := [finding |
	categories.used(kind)
	some formation in step.refs("product_definition_formation")
	product := step.get(formation, "of_product")

	# The rule says "exactly one": it does not bind a product in two categories of that name.
	[category] := categories.named(product, kind)
	contexts.definitions(formation, context) == []
	finding := {
		"instance": formation,
		"message": $"product '{step.get(product, "id")}' is a '{kind}', but this version of it has no '{context}'",
		"related": [{"instance": category, "attribute": "name", "message": $"puts the product in category '{kind}'"}],
	}
]
