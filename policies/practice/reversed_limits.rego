# METADATA
# title: The lower limit of a dimension is not above its upper limit
# description: >-
#   No size can lie between such limits, as with a lower limit of 10.1 and an upper limit of 9.9. An importer drops
#   the tolerance, or changes it by guessing that a sign or the order is wrong.
# custom:
#   heading: The lower limit of a dimension is above its upper limit
#   help: swap the two limits, or give the lower deviation its minus sign
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242); ISO 10303-47
#   entities: [tolerance_value, shape_dimension_representation]
package practice.reversed_limits

import data.support.units

_limits contains [{"instance": range, "attribute": "lower_bound"}, least, most] if {
	some range in step.refs("tolerance_value")
	least := step.get(range, "lower_bound")
	most := step.get(range, "upper_bound")
}

_limits contains [{"instance": dimension, "attribute": "items", "member": least}, least, most] if {
	some dimension in step.refs("shape_dimension_representation")
	[least] := _named(dimension, "lower limit")
	[most] := _named(dimension, "upper limit")
}

_named(dimension, name) := [item | some item in step.get(dimension, "items"); lower(step.get(item, "name")) == name]

deny contains finding if {
	some [place, least, most] in _limits
	low := units.magnitude(least)
	high := units.magnitude(most)
	low.base == high.base

	# Equal limits in different units differ in the last digits.
	low.times - high.times > abs(high.times) * 1e-9
	finding := object.union(place, {
		"message": $"{_subject(place.instance)}, {units.stated(least)}, is above the upper limit, {units.stated(most)}",
	})
}

_subject(holder) := $"the lower limit of {min(titles)}" if {
	titles := _titles_by_holder[step.id(holder)]
} else := "the lower limit"

# OPA would work out a partial rule anew for each key that is looked up in it.
_titles_by_holder := _titles # regal ignore:pointless-reassignment

_titles[holder] contains dimension.title if {
	some dimension in step.pmi("dimensions")
	ranges := [range.value | some range in dimension.ranges]
	some holder in array.concat(ranges, [object.get(dimension, "representation", "")])
}
