# METADATA
# title: Each dimension has a value
# description: >-
#   A dimension with no nominal value and no limits leaves the receiver to measure the model. Many programs show it as
#   0, or drop it.
# custom:
#   heading: A dimension has no value
#   level: warning
#   help: export the dimension with its nominal value
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location]
package pmi.dimension_without_value

deny contains {"instance": dimension.instance, "message": $"{dimension.title} has {_lack(dimension)}"} if {
	some dimension in step.pmi("dimensions")
	every measure in dimension.measures {
		not measure.role in {"nominal value", "lower limit", "upper limit"}
	}
}

_lack(dimension) := $"a tolerance of {dimension.ranges[0].text}, but no nominal value" if {
	dimension.ranges != []
} else := "no nominal value and no limits"
