# METADATA
# title: A class usage influences a breakdown element
# description: >-
#   A class usage says that a choice in a product family, such as the type of brake, influences some elements of its
#   breakdown. These are its functions and its physical elements, such as the brake system. A receiver drops an
#   influence on anything else.
# custom:
#   heading: A class usage influences something other than a breakdown element
#   level: warning
#   help: list definitions whose context is named 'conceptual definition' or 'functional definition'
#   source: ISO/TS 10303-1112 Specification control, clause 5.1.13
#   entities: [class_usage_effectivity_context_assignment]
package mapping.class_usage_item

import data.support.contexts

deny contains finding if {
	some usage in step.refs("class_usage_effectivity_context_assignment")
	some item in step.get(usage, "items")
	context := contexts.name(item)
	not context in {"conceptual definition", "functional definition"}
	finding := {
		"instance": usage,
		"attribute": "items",
		"member": item,
		"message": $"a class usage must influence a physical or functional element, but {step.id(item)} is a '{context}'",
		"key": context,
	}
}
