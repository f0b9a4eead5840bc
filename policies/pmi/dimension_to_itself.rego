# METADATA
# title: A distance or an angle is between two different features
# description: >-
#   A dimension that has the same feature at both ends does not say what is to be measured.
# custom:
#   heading: A distance or an angle runs from a feature to itself
#   help: attach each end of the dimension to its own face or edge
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242); ISO 10303-47
#   entities: [dimensional_location]
package pmi.dimension_to_itself

deny contains {"instance": dimension.instance, "attribute": "related_shape_aspect", "message": message} if {
	some dimension in step.pmi("dimensions")
	[from, to] := dimension.features
	from.instance == to.instance
	message := $"{dimension.title} has the same feature, {from.instance}, at both ends"
}
