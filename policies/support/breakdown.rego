# METADATA
# title: Breakdown nodes as a MIM population writes them
package support.breakdown

# METADATA
# description: What a definition is in the ARM, by the name of its context.
kinds := {
	"alternative definition": "an alternative solution",
	"conceptual definition": "a physical element",
	"functional definition": "a functional element",
}

# METADATA
# description: |
#   Each usage between two nodes, with its relation `type` and the kinds of its ends. A usage with any other end maps
#   something else, such as the 'realization' of a solution by a part.
relationships contains {"usage": usage, "type": type, "relating": relating, "related": related} if {
	some usage in step.find(
		"product_definition_usage", "relating_product_definition.frame_of_reference.name",
		object.keys(kinds),
	)
	type := step.get(usage, "product_definition_relationship.name")
	relating := kinds[step.get(usage, "relating_product_definition.frame_of_reference.name")]
	related := kinds[step.get(usage, "related_product_definition.frame_of_reference.name")]
}
