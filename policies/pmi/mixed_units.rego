# METADATA
# title: The dimensions of a part are all in one unit of length
# description: >-
#   Inches and millimetres in one part are legal, but a drawing states its unit once. Someone who reads 0.5 may take
#   it for the wrong one.
# custom:
#   heading: The dimensions of a part are in different units
#   level: note
#   help: use one unit for all the dimensions of the part
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location]
package pmi.mixed_units

import data.support.units

deny contains finding if {
	count({dimension.unit_size | some dimension in step.pmi("dimensions"); dimension.quantity == "length"}) > 1
	some part, by_size in _dimensions
	count(by_size) > 1
	groups := sort([[count(group), min(group)] | some group in by_size])
	[rare_count, rare] := groups[0]
	[usual_count, usual] := groups[count(groups) - 1]
	counts := $"the part has {rare_count} in that unit and {usual_count} in {usual.unit}"
	finding := {
		"instance": rare.instance,
		"message": $"{rare.title} is in {rare.unit}; {counts}",
		"identity": $"part {part}",
	}
}

_dimensions[part][size] contains object.filter(dimension, {"instance", "title", "unit"}) if {
	some dimension in step.pmi("dimensions")
	dimension.quantity == "length"
	dimension.unit
	part := dimension.part
	size := units.figure(dimension.unit_size)
}
