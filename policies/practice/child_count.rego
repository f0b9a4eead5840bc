# METADATA
# title: An assembly has as many components as its validation property states
# description: >-
#   A validation property is a figure that the exporter records so that the receiver can confirm that everything has
#   arrived. This one counts the components of an assembly in the sender's model. If the file has another number,
#   components have been lost or added since.
# custom:
#   heading: The number of components is not what the file states
#   level: warning
#   help: look for components that were suppressed or failed to translate, and export again
#   source: CAx-IF, Recommended Practices for Geometric and Assembly Validation Properties
#   entities: [integer_representation_item, value_representation_item]
package practice.child_count

import data.support.counts
import data.support.parts
import data.support.shapes

deny contains object.union(stated.place, {"message": message}) if {
	some stated in counts.stated("number of children")
	assembly := counts.definition(stated.subject)
	found := parts.children(assembly)
	found != stated.number

	# The components of an assembly that is in another file are listed there.
	not _is_elsewhere(assembly)
	_occurrences_are_intact
	name := parts.name(assembly)
	message := $"the validation property gives the number of children as {stated.number}, but '{name}' has {found}"
}

_is_elsewhere(assembly) if {
	parts.children(assembly) == 0
	parts.has_document(assembly)
}

_occurrences_are_intact if shapes.intact("next_assembly_usage_occurrence", "relating_product_definition")
