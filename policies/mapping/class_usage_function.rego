# METADATA
# title: The items of a class usage are in context 'conceptual definition'
# description: |
#   The standard contradicts itself on a functional element. Its mapping admits one, and its wording of WR2 admits
#   only a 'conceptual definition'. A receiver that goes by the wording drops the influence.
# custom:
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
