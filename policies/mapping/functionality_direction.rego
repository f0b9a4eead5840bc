# METADATA
# title: A 'functionality' ends at a functional element
# description: >-
#   A 'functionality' link runs from the thing that has a function to that function, as from the brake system to
#   braking. Turned round, it says the opposite. The standard's formal rule (WR1) does not notice, because it only
#   asks that the two ends differ in kind.
# custom:
#   heading: A 'functionality' does not end at a functional element
#   level: note
#   help: swap the ends, or call it a 'realization', which reads from a function to what fulfils it
#   source: ISO/TS 10303-1112 Specification control, clause 4.3.1
#   entities: [breakdown_node_relationship, product_definition_usage]
package mapping.functionality_direction

import data.support.breakdown

message := "this 'functionality' starts at a functional element, where it should end at one"

deny contains {"instance": relationship, "attribute": "related", "message": message} if {
	some relationship in step.find("breakdown_node_relationship", "relation_type", "functionality")
	step.is(step.get(relationship, "relating"), "functional_element_definition")
	step.is(step.get(relationship, "related"), "functional_element_definition") == false
}

deny contains {"instance": node.usage, "attribute": "related_product_definition", "message": message} if {
	some node in breakdown.relationships
	node.type == "functionality"
	node.relating == breakdown.kinds["functional definition"]
	node.related != node.relating
}
