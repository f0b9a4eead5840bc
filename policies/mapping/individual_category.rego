# METADATA
# title: An individual product is in the category 'physically realized product'
# description: >-
#   An individual is one particular item, such as the bicycle with serial number 42, as opposed to its design. The
#   file writes both as a product, and only this category tells them apart. Without it, the receiver takes the item
#   for a new part.
# custom:
#   heading: An individual product is not in the category 'physically realized product'
#   level: warning
#   help: list the product in a product_related_product_category named 'physically realized product'
#   source: ISO/TS 10303-1164 Product as individual, clauses 5.1.2 to 5.1.10
#   entities:
#     - product_as_planned
#     - product_relationship
#     - product_definition_formation_relationship
#     - configuration_design
package mapping.individual_category

import data.support.categories
import data.support.designs

deny contains finding if {
	some use in uses
	product := step.get(use.instance, use.path)
	categories.named(product, "physically realized product") == []
	finding := {
		"instance": use.instance,
		"attribute": split(use.path, ".")[0],
		"message": $"this takes {step.id(product)} for an individual, but it is not a 'physically realized product'",
		"related": [{"instance": product, "message": "is the product"}],
	}
}

paths := {
	"product_as_planned": "of_product",
	"product_design_to_individual": "related_product",
	"product_design_version_to_individual": "related_product_definition_formation.of_product",
	"product_planned_to_realized": "related_product_definition_formation.of_product",
}

mim_entities := {"product_definition_formation", "product_definition_formation_relationship", "product_relationship"}

uses contains {"instance": instance, "path": path} if {
	some entity, path in paths
	some instance in step.refs(entity)

	# The ARM has entities of these names too, and needs no category.
	step.is(instance, mim_entities)
}

uses contains {"instance": basis.design, "path": path} if {
	some basis in designs.named
	basis.name == "physical instance basis"
	some path in {"design.of_product", "design.formation.of_product"}
}
