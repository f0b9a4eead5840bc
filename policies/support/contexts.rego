# METADATA
# title: The contexts of product definitions
# description: The name of its context says what a definition is, such as a 'part definition'.
package support.contexts

# METADATA
# description: The name of a definition's context.
name(definition) := step.get(definition, "product_definition.frame_of_reference.name")

# METADATA
# description: References to the definitions of a formation whose context has a name.
definitions(formation, context) := [definition |
	some definition in step.user_refs(formation, "product_definition.formation")
	name(definition) == context
]

# METADATA
# description: Says what an instance is, where it is not a definition in a context. It is undefined where it is one.
mismatch(x, context) := $"{step.id(x)} is a '{name(x)}'" if {
	name(x) != context
} else := $"{step.id(x)} is of type {step.instance(x).type}" if {
	step.is(x, "product_definition") == false
}
