# METADATA
# title: A frame names each datum once
# description: >-
#   Each datum of a frame stops movements of the part that those before it left free. A datum that is named again
#   stops none, so another was meant, and the part is not held as the designer intended.
# custom:
#   heading: A frame names a datum twice
#   help: name the datum that was meant
#   source: ASME Y14.5 and ISO 1101
#   entities: [datum_system, datum_reference]
package pmi.repeated_datum_in_frame

import data.support.requirements

deny contains {"instance": frame, "attribute": "constituents", "member": later.instance, "message": message} if {
	some tolerance in step.pmi("tolerances")
	count(tolerance.compartments) > 1
	some n, later in tolerance.compartments
	some earlier in array.slice(tolerance.compartments, 0, min([n, 3]))
	later.datums == earlier.datums
	later.datums != []
	not _is_partial(earlier)
	frame := object.get(tolerance, "datum_system", tolerance.instance)
	message := $"datum {later.label} is named twice in {_users(tolerance)}"
}

# Such a datum stops only some movements, and may be named again for the others.
_is_partial(compartment) if {
	some modifier in compartment.modifiers
	regex.match(`^(degree_of_freedom|point|line|plane|orientation)`, modifier)
}

_users(tolerance) := requirements.used_by(tolerance.datum_system) if {
	tolerance.datum_system
} else := tolerance.title
