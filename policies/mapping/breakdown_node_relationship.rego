# METADATA
# title: A usage between breakdown nodes suits its name (Breakdown_node_relationship WR1 to WR3)
# description: >-
#   A breakdown divides a product into nodes: functions, physical elements and alternative solutions. A usage links
#   two nodes, and its name says how. A 'functionality' or a 'realization' must link nodes of different kinds. A
#   'decomposition', a 'specialization' or an 'occurrence' must link nodes of one kind, and an 'occurrence' must start
#   at a physical element. Between other nodes, the name makes no sense to the receiver.
# custom:
#   heading: A usage between breakdown nodes does not suit its name
#   level: warning
#   help: change the name of the usage or one of its ends; the context of each end gives its kind
#   source: ISO/TS 10303-1112 Specification control, clauses 4.3.1 and 5.1.7
#   entities: [product_definition_usage]
package mapping.breakdown_node_relationship

import data.support.breakdown

deny contains finding(node, "wr1", $"must relate nodes of different kinds, but each end is {node.related}") if {
	some node in breakdown.relationships
	node.type in {"functionality", "realization"}
	node.relating == node.related
}

deny contains finding(node, "wr2", $"must relate nodes of one kind, not {node.relating} and {node.related}") if {
	some node in breakdown.relationships
	node.type in {"decomposition", "specialization", "occurrence"}
	node.relating != node.related
}

deny contains finding(node, "wr3", $"must start at a physical element, not at {node.relating}") if {
	some node in breakdown.relationships
	node.type == "occurrence"
	node.relating != breakdown.kinds["conceptual definition"]
}

finding(node, key, demand) := {
	"instance": node.usage,
	"attribute": "product_definition_relationship.name",
	"message": $"a usage named '{node.type}' {demand}",
	"key": key,
}
