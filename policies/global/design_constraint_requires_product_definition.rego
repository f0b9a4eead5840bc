# METADATA
# title: Each version of a 'requirement' has a 'design constraint definition'
# description: >-
#   The file records a requirement, such as a limit on weight, as a product in the category 'requirement'. It ties the
#   requirement to a design through a definition (product_definition) whose context is named 'design constraint
#   definition'. A version that has no such definition therefore constrains nothing. AP214 demands exactly one such
#   definition for each version, and the Specification control module demands at least one.
# custom:
#   heading: A version of a 'requirement' has no 'design constraint definition'
#   help: give the version one product_definition whose context is named 'design constraint definition'
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.3.3
#   entities: [product_related_product_category]
#   encodes:
#     - {wording: module, digest: 05b53fb4849d}
#     - {wording: ap214, digest: 65fc791ef533}
package global.design_constraint_requires_product_definition

import data.support.categories
import data.support.contexts

wr1 contains finding if {
	categories.used("requirement")
	some formation in step.refs("product_definition_formation")
	product := step.get(formation, "of_product")
	category := categories.named(product, "requirement")[0]
	has := fault(count(contexts.definitions(formation, "design constraint definition")))
	finding := {
		"instance": formation,
		"message": $"product '{step.get(product, "id")}' is a 'requirement', but this version of it has {has}",
		"related": [{"instance": category, "attribute": "name", "message": "puts the product in category 'requirement'"}],
	}
}

fault(0) := "no 'design constraint definition'"

fault(n) := $"{n} definitions in context 'design constraint definition', and AP214 allows only one" if {
	n > 1
	input.wording == "ap214"
}
