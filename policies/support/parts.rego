# METADATA
# title: Parts and assemblies
package support.parts

import data.support.shapes

# METADATA
# description: What people call the product of a definition, which is its number or else its name.
name(definition) := text if {
	text := trim_space(step.get(step.product(definition), "product.id"))
	text != ""
} else := text if {
	text := trim_space(step.get(step.product(definition), "product.name"))
	text != ""
} else := step.id(definition)

# METADATA
# description: The assembly of a usage occurrence.
parent(occurrence) := step.get(occurrence, "relating_product_definition")

# METADATA
# description: The component of a usage occurrence.
child(occurrence) := step.get(occurrence, "related_product_definition")

# METADATA
# description: A usage occurrence in words, such as "'bolt' in 'frame'".
usage(occurrence) := $"'{name(child(occurrence))}' in '{name(parent(occurrence))}'"

# METADATA
# description: The number of a definition's components.
children(definition) := step.count_users(definition, "next_assembly_usage_occurrence.relating_product_definition")

# METADATA
# description: True where a definition has something to show, in geometry, components or another file.
has_content(definition) if {
	step.count_users(definition, "assembly_component_usage.relating_product_definition") > 0
} else if {
	some shape in shapes.whole(definition)
	_has_geometry(shape)
} else if {
	has_document(definition)
}

_has_geometry(shape) if {
	some item in step.get(shape, "items")
	not step.is(item, {"placement", "descriptive_representation_item", "measure_representation_item"})
}

# METADATA
# scope: document
# description: True where a definition refers to a document, which may hold its shape.
has_document(definition) if step.is(definition, "product_definition_with_associated_documents")

has_document(definition) if {
	some holder in [definition, step.get(definition, "formation"), step.product(definition)]
	step.count_users(holder, "applied_document_reference.items") > 0
}

has_document(definition) if {
	some shape in shapes.of(definition)
	some link in step.user_refs(shape, "property_definition_representation.used_representation")
	step.is(step.get(link, "definition.definition"), "document")
}
