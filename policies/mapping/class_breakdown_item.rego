# METADATA
# title: The item of a 'functionality' or a 'realization' is named for its structure
# description: >-
#   A product class, which is a family of products, is linked to its functions and its physical elements through
#   entries of the type configuration_item. The name of that item tells the receiver whether the element is a function
#   of the class or a physical part of it.
# custom:
#   heading: The item of a 'functionality' or a 'realization' has the wrong name
#   level: warning
#   help: >-
#     name the item 'functional structure item' for a 'functionality', 'conceptual structure item' for a
#     'realization'
#   source: ISO/TS 10303-1112 Specification control, clause 5.1.6
#   entities: [configuration_design]
package mapping.class_breakdown_item

import data.support.designs

item_names := {"functionality": "functional structure item", "realization": "conceptual structure item"}

deny contains finding if {
	some association in designs.named
	wanted := item_names[association.name]
	item := step.get(association.design, "configuration")
	name := step.get(item, "configuration_item.name")
	name != wanted
	finding := {
		"instance": association.design,
		"attribute": "configuration",
		"message": $"the item of a '{association.name}' must be named '{wanted}', but {step.id(item)} is named '{name}'",
		"related": [{"instance": item, "attribute": "configuration_item.name", "message": "is the item"}, association.naming],
	}
}
