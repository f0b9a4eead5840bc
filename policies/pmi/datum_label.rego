# METADATA
# title: A datum is labelled with capital letters that cannot be misread
# description: >-
#   I, O and Q look like digits, and ISO keeps X for other uses. A label such as A-B stands for two datums, and a
#   program that reads it as one cannot find them.
# custom:
#   heading: A datum's label can be misread
#   level: note
#   help: label the datum with other capital letters
#   source: ASME Y14.5 and ISO 5459
#   entities: [datum]
package pmi.datum_label

import data.support.requirements

deny contains {"instance": datum.instance, "attribute": "identification", "message": message} if {
	some datum in step.pmi("datums")
	datum.label != ""
	not datum.members
	fault := _fault(datum.label)
	message := $"the label of {datum.title} {fault}"
}

_fault(label) := "spells a common datum, which should be made of a datum for each letter" if {
	regex.match(`^[A-Z]+(-[A-Z]+)+$`, label)
} else := "is not made of capital letters" if {
	not regex.match(`^[A-Z]+$`, label)
} else := "has I, O or Q, which look like digits" if {
	regex.match(`[IOQ]`, label)
} else := "has X, which ISO does not use for datums" if {
	contains(label, "X")
	requirements.standard == "ISO 1101"
}
