# METADATA
# title: A 'design constraint usage' applies its constraint to a product class
# description: >-
#   A design constraint, such as a greatest stopping distance, is applied to a product class (a family of products)
#   through an entry of the type configuration_item. The receiver finds the class through that item. It ignores the
#   link if the item has the wrong name, or is for something that is not a product class.
# custom:
#   heading: A design constraint is applied to something other than a product class
#   level: warning
#   help: name the configuration_item 'design constraint usage', and make its item_concept a product_class
#   source: ISO/TS 10303-1112 Specification control, clause 5.1.4.2
#   entities: [configuration_design]
package mapping.design_constraint_item

import data.support.designs

deny contains finding if {
	some usage in designs.named
	usage.name == "design constraint usage"
	item := step.get(usage.design, "configuration")
	some key, fault in faults(item)
	finding := {
		"instance": usage.design,
		"attribute": "configuration",
		"message": $"the item of a 'design constraint usage' must {fault}",
		"related": [{"instance": item, "message": "is the item"}, usage.naming],
		"key": key,
	}
}

faults(item) := object.union(
	{"name": $"have that name too, but {step.id(item)} is named '{name}'" |
		name := step.get(item, "configuration_item.name")
		name != "design constraint usage"
	},
	{"class": $"be for a product_class, but {step.id(concept)} is not one" |
		concept := step.get(item, "item_concept")
		step.is(concept, "product_class") == false
	},
)
