# METADATA
# title: The two limits of a dimension differ
# description: >-
#   No part can be made to one exact size. Equal limits most often mean that the lower deviation has lost its minus
#   sign, so that ±0.1 has become +0.1/+0.1.
# custom:
#   heading: The two limits of a dimension are equal
#   level: warning
#   help: give the lower deviation its minus sign, or make the dimension a basic one
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242); ISO 10303-47
#   entities: [dimensional_size, dimensional_location]
package pmi.equal_limits

import data.support.requirements

deny contains finding if {
	some dimension in step.pmi("dimensions")
	some range in dimension.ranges
	range.lower == range.upper
	not requirements.is_exact(dimension)
	finding := {
		"instance": range.value,
		"attribute": "lower_bound",
		"message": $"both deviations of {dimension.title} are {requirements.amount(range.lower, dimension)}",
	}
}

deny contains finding if {
	some dimension in step.pmi("dimensions")
	dimension.minimum == dimension.maximum
	dimension.ranges == []
	not requirements.is_exact(dimension)
	finding := {
		"instance": dimension.representation,
		"attribute": "items",
		"message": $"both limits of {dimension.title} are {requirements.amount(dimension.minimum, dimension)}",
	}
}
