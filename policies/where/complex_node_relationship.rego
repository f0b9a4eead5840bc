# METADATA
# title: A complex node relationship relates nodes of one kind
# description: >-
#   A node is an element in the breakdown of a product, such as a function or a physical part. This relationship says
#   that one node replaces the other, or is derived from it. That makes sense only if both are of the same kind. For
#   example, a function can replace another function, but it cannot replace a physical part.
# custom:
#   heading: A complex node relationship relates nodes of different kinds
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
