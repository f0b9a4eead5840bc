# METADATA
# title: Altered parts as a MIM population writes them
package support.altered

# METADATA
# description: The set of the references to the altered parts.
parts := {part | some part in step.find("packaged_part", "product_definition.description", "altered packaged part")}

# METADATA
# description: References to the relationships of a name that end at a part.
links(part, name) := [link |
	some link in step.user_refs(part, "product_definition_relationship.related_product_definition")
	step.get(link, "product_definition_relationship.name") == name
]

# METADATA
# description: The set of the definitions that those relationships start at.
linked(part, name) := {step.get(link, "relating_product_definition") | some link in links(part, name)}
