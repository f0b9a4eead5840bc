# METADATA
# description: >-
#   A product class is a family of products, such as a model of car. A configuration_design named 'functionality'
#   links the class to the top of its tree of functions, and one named 'realization' links it to the top of its tree
#   of design concepts. These trees are called breakdowns. If either end of the link is something else, the receiver
#   cannot find the breakdown.
# custom:
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.3.4
#   entities: [configuration_design]
#   derived: [configuration_design.name]
package global.restrict_configuration_design_for_class_breakdown_association

import data.support.contexts
import data.support.designs

# METADATA
# title: A 'functionality' points at a functional definition
# custom:
#   heading: A 'functionality' does not point at a functional definition
#   help: point at a product_definition whose context is named 'functional definition'
#   encodes: [{wording: module, digest: 92806c11b70f}]
wr1 contains finding if some finding in misdirected("functionality", "functional definition")

# METADATA
# title: A 'realization' points at a conceptual definition
# custom:
#   heading: A 'realization' does not point at a conceptual definition
#   help: point at a product_definition whose context is named 'conceptual definition'
#   encodes: [{wording: module, digest: e23600d5ae28}]
wr2 contains finding if some finding in misdirected("realization", "conceptual definition")

# METADATA
# title: A 'functionality' or a 'realization' configures a product class
# custom:
#   heading: A 'functionality' or a 'realization' configures something other than a product class
#   help: make the item_concept of the configuration_item a product_class
#   encodes: [{wording: module, digest: 513aa1124179}]
wr3 contains finding if {
	some usage in designs.named
	usage.name in {"functionality", "realization"}
	concept := step.instance(step.get(usage.design, "configuration.item_concept"))
	not step.is(concept, "product_class")
	finding := {
		"instance": usage.design,
		"attribute": "configuration",
		"message": $"a '{usage.name}' must configure a product_class, but {concept.id} is of type {concept.type}",
		"related": [usage.naming, {"instance": concept, "message": "is the item_concept of the configuration"}],
	}
}

misdirected(name, context) := [finding |
	some usage in designs.named
	usage.name == name
	mismatch := contexts.mismatch(step.get(usage.design, "design"), context)
	finding := {
		"instance": usage.design,
		"attribute": "design",
		"message": $"a '{name}' must point at a {context}, but {mismatch}",
		"related": [usage.naming],
	}
]
