# METADATA
# title: An assembly of individuals has no quantity
# description: >-
#   An individual is one physical thing, such as the pump with serial number 1042. It can be in its assembly only
#   once, so the link to that assembly must not give a quantity. Two pumps are two individuals, each with a link of
#   its own.
# custom:
#   heading: An assembly of individuals has a quantity
#   help: leave the quantity unset, as $, and give each individual a Product_as_individual_assembly of its own
#   source: ISO/TS 10303-1164 Product as individual, clause 4.3 of its later editions
#   entities: [product_as_individual_assembly]
#   encodes: [{wording: module, digest: 6a0c2f12d576}]
package where.product_as_individual_assembly

wr1 contains {"instance": assembly, "attribute": "quantity", "message": message} if {
	some assembly in step.refs("product_as_individual_assembly")
	quantity := step.get(assembly, "quantity")
	message := $"an assembly of individuals must have no quantity, but this one has {step.id(quantity)}"
}
