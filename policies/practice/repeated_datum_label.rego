# METADATA
# title: No two datums of one part have the same label
# description: >-
#   Importers and people identify a datum by its letter. If two datums are both called A, they take them for one, and
#   may measure from the wrong faces.
# custom:
#   heading: Two datums have the same label
#   level: warning
#   help: give each datum its own letter; if they are one datum, tie all its features to one instance
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [datum]
package practice.repeated_datum_label

import data.support.parts
import data.support.repeats

deny contains finding if {
	some [part, label], datums in repeats.of("datum", ["of_shape.definition", "identification"])
	finding := object.union(repeats.places(datums, "identification"), {
		"message": $"{count(datums)} datums of '{parts.name(part)}' have the label '{label}'",
		"identity": $"{parts.name(part)} {label}",
	})
}
