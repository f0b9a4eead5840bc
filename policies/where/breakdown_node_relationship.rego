# METADATA
# description: >-
#   A breakdown divides a product into a tree of elements, called nodes, such as its functions or its physical parts.
#   The relation type of a relationship tells the receiver how to read the link between two nodes, and each relation
#   type makes sense only between certain nodes. For example, a 'decomposition' may divide a function into smaller
#   functions, but not into physical parts.
# custom:
#   source: ISO/TS 10303-1112 Specification control, clause 4.3.1
#   entities: [breakdown_node_relationship]
package where.breakdown_node_relationship

import data.support.nodes

# METADATA
# title: A 'functionality' or a 'realization' relates nodes of different types
# custom:
#   heading: A 'functionality' or a 'realization' relates nodes of the same type
#   help: relate a function to what fulfils it, or use a relation type such as 'decomposition'
#   encodes: [{wording: module, digest: 9fcf5a0f6615}]
wr1 contains finding(relationship, "related", $"must relate nodes of different types, not {ends(relationship)}") if {
	some relationship in step.find("breakdown_node_relationship", "relation_type", {"functionality", "realization"})
	nodes.types(relationship, "relating") == nodes.types(relationship, "related")
}

# METADATA
# title: A 'decomposition', a 'specialization' or an 'occurrence' relates nodes of one kind
# custom:
#   heading: A 'decomposition', a 'specialization' or an 'occurrence' relates nodes of different kinds
#   help: relate nodes of one type, or use the relation type 'functionality' or 'realization'
#   encodes: [{wording: module, digest: 8f649aefbde7}]
wr2 contains finding(relationship, "related", $"must relate nodes of one kind, not {ends(relationship)}") if {
	some relationship in step.find(
		"breakdown_node_relationship", "relation_type",
		{"decomposition", "specialization", "occurrence"},
	)
	nodes.unlike(relationship)
}

# METADATA
# title: An 'occurrence' starts at a physical element
# custom:
#   heading: An 'occurrence' does not start at a physical element
#   help: make the relating end a Physical_element_definition, or use another relation type
#   encodes: [{wording: module, digest: 385dbaa88677}]
wr3 contains finding(relationship, "relating", $"must start at a physical_element_definition, not {relating}") if {
	some relationship in step.find("breakdown_node_relationship", "relation_type", "occurrence")
	step.is(step.get(relationship, "relating"), "physical_element_definition") == false
	relating := nodes.describe(relationship, "relating")
}

finding(relationship, attribute, demand) := {
	"instance": relationship,
	"attribute": attribute,
	"message": $"the relation type '{step.get(relationship, "relation_type")}' {demand}",
}

ends(relationship) := $"{nodes.describe(relationship, "relating")} and {nodes.describe(relationship, "related")}"
