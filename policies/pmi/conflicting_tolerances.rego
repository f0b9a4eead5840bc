# METADATA
# title: A dimension has one tolerance
# description: >-
#   If a dimension has two different tolerances, each importer picks one, and the part may be made or inspected to the
#   wrong one. A fit such as H7 may stand beside its deviations in figures.
# custom:
#   heading: A dimension has more than one tolerance
#   help: remove the tolerance that does not apply
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242); ISO 10303-47
#   entities: [plus_minus_tolerance]
package pmi.conflicting_tolerances

deny contains finding if {
	some dimension in step.pmi("dimensions")
	count(dimension.ranges) > 1
	some key in ["fit", "upper"]
	ranges := [range | some range in dimension.ranges; range[key]]
	other := [range | some range in ranges; range.text != ranges[0].text][0]
	finding := {
		"instance": other.instance,
		"attribute": "toleranced_dimension",
		"message": $"{dimension.title} has two tolerances, {ranges[0].text} and {other.text}",
		"related": [{"instance": ranges[0].instance, "message": $"gives {ranges[0].text}"}],
	}
}
