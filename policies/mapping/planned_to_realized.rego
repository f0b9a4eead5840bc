# METADATA
# title: A product_planned_to_realized leads from a plan to what was built
# description: >-
#   This link says that an item was built from a plan, so it must run from the version as planned to the version as
#   built. Between two plans, or the wrong way round, it records a build that did not happen.
# custom:
#   heading: A product_planned_to_realized does not lead from a plan to what was built
#   level: warning
#   help: make the relating end a product_as_planned, and the related end a plain product_definition_formation
#   source: ISO/TS 10303-1164 Product as individual, clause 5.1.9
#   entities: [product_planned_to_realized]
package mapping.planned_to_realized

ends := {
	"relating_product_definition_formation": {"planned": true, "demand": "the planned end must be"},
	"related_product_definition_formation": {"planned": false, "demand": "the realized end must not be"},
}

deny contains {"instance": link, "attribute": attribute, "message": message} if {
	some link in step.refs("product_planned_to_realized")
	some attribute, end in ends
	version := step.get(link, attribute)
	step.is(version, "product_as_planned") != end.planned
	message := $"{end.demand} a product_as_planned, but {step.id(version)} is a {step.instance(version).type}"
}
