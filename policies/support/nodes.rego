# METADATA
# title: The two ends of a relationship between breakdown nodes
package support.nodes

# METADATA
# description: The set of the types of the instance at one end, "relating" or "related".
types(relationship, end) := {type | some type in node.types} if node := step.instance(step.get(relationship, end))

# METADATA
# description: True where neither end has all the types of the other.
unlike(relationship) if {
	relating := types(relationship, "relating")
	related := types(relationship, "related")
	relating - related != set()
	related - relating != set()
}

# METADATA
# description: The id and the type of the instance at one end.
describe(relationship, end) := $"{node.id} ({node.type})" if node := step.instance(step.get(relationship, end))
