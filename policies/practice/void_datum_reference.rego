# METADATA
# title: Each datum that a tolerance refers to is a labelled datum of the same part
# description: >-
#   The frame of a geometric tolerance names its datums by their letters, such as A, B and C. If a datum has no
#   letter, or belongs to another part, nobody who reads the frame can find it on this part.
# custom:
#   heading: A tolerance refers to a datum that its part does not have
#   help: refer to a datum of the toleranced part, and give that datum its letter
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [general_datum_reference, datum_reference]
package practice.void_datum_reference

import data.support.parts
import data.support.requirements

_bases := {"general_datum_reference": "base", "datum_reference": "referenced_datum"}

deny contains {"instance": reference, "attribute": attribute, "message": message} if {
	some entity, attribute in _bases
	some reference in step.refs(entity)
	datum := step.get(reference, attribute)
	step.is(datum, "datum")
	message := concat("", [_fault(reference, datum), _use(reference)])
}

# The elements of a common datum are references themselves, and may go round in a circle.
deny contains {"instance": reference, "attribute": "base", "message": message} if {
	some reference in step.refs("datum_reference_compartment")
	step.reach_refs(reference, "general_datum_reference.base", "datum") == []
	message := $"this datum reference leads to no datum{_use(reference)}"
}

_use(reference) := $"; it is in {users}" if {
	compartment := array.concat(step.user_refs(reference, "general_datum_reference.base"), [reference])[0]
	users := requirements.used_by(step.id(compartment))
} else := ""

_fault(_, datum) := $"this datum reference leads to {datum.ref}, which has no label" if {
	trim_space(step.get(datum, "identification")) == ""
}

# An assembly's tolerances may use the datums of its components.
_fault(reference, datum) := message if {
	trim_space(step.get(datum, "identification")) != ""
	part := step.get(reference, "of_shape.definition")
	owner := step.get(datum, "of_shape.definition")
	step.get(part, "formation.of_product") != step.get(owner, "formation.of_product")
	parts.children(part) == 0
	message := $"this datum reference of '{parts.name(part)}' leads to a datum of '{parts.name(owner)}'"
}
