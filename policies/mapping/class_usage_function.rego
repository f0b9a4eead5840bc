# METADATA
# title: The items of a class usage are in context 'conceptual definition'
# description: >-
#   A class usage says that a choice in a product family, such as the type of brake, influences some of its elements.
#   The standard contradicts itself on whether such an element may be a function. One clause allows it, but the
#   wording of the rule WR2 allows only a physical element (a 'conceptual definition'). A receiver that follows that
#   wording drops the influence.
# custom:
#   heading: An item of a class usage is not in context 'conceptual definition'
#   level: note
#   help: list the physical elements that fulfil the function, or make sure that the receiver takes a functional one
#   source: ISO/TS 10303-1112 Specification control, clauses 5.1.13.3 and 5.2.2.1
#   entities: [class_usage_effectivity_context_assignment]
package mapping.class_usage_function

import data.support.contexts

deny contains {"instance": usage, "attribute": "items", "member": item, "message": message} if {
	some usage in step.refs("class_usage_effectivity_context_assignment")
	some item in step.get(usage, "items")
	contexts.name(item) == "functional definition"
	message := $"{step.id(item)} is a 'functional definition', where some receivers take only a 'conceptual definition'"
}
