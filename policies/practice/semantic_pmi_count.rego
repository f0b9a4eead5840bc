# METADATA
# title: A part has as many dimensions, tolerances and datum targets as its validation properties state
# description: >-
#   A validation property is a figure that the exporter records so that the receiver can confirm that everything has
#   arrived. These count the dimensions, tolerances and datum targets in the sender's model. If the file has fewer in
#   a form that programs can use (semantic PMI), the others survive only as pictures, or not at all.
# custom:
#   heading: The number of dimensions, tolerances or targets is not what the file states
#   level: warning
#   help: look for PMI that the exporter could not write as semantic PMI, and export again
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242), validation properties
#   entities: [integer_representation_item, value_representation_item]
package practice.semantic_pmi_count

import data.support.counts

_entities := {
	"number of dimensional locations": "dimensional_location",
	"number of dimensional sizes": "dimensional_size",
	"number of geometric tolerances": "geometric_tolerance",
	"number of datum targets": "datum_target",
}

_towards_pmi := [
	"<product_definition_shape.definition", "<shape_aspect.of_shape", "<dimensional_location.relating_shape_aspect",
	"<dimensional_size.applies_to", "<geometric_tolerance.toleranced_shape_aspect",
]

deny contains object.union(stated.place, {"message": message}) if {
	some stated in counts.stated(object.keys(_entities))
	found := _found(counts.definition(stated.subject), _entities[stated.name])
	found != stated.number
	message := $"the validation property gives the {stated.name} as {stated.number}, but the part has {found}"
}

_found(definition, entity) := count(step.reach_refs(definition, _towards_pmi, entity))
