# METADATA
# title: A complex node relationship relates nodes of one kind
# description: One node replaces or derives from the other, which makes sense only between like and like.
# custom:
#   help: relate two nodes of one type, or of a type and its subtype
#   source: ISO/TS 10303-1112 Specification control, clause 4.3.3
#   entities: [complex_node_relationship]
#   encodes: [{wording: module, digest: 07272f4276f3}]
package where.complex_node_relationship

import data.support.nodes

wr1 contains {"instance": relationship, "attribute": "related", "message": message} if {
	some relationship in step.refs("complex_node_relationship")
	nodes.unlike(relationship)
	relating := nodes.describe(relationship, "relating")
	related := nodes.describe(relationship, "related")
	message := $"a complex node relationship must relate nodes of one kind, not {relating} and {related}"
}
