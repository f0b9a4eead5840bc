# METADATA
# title: A basic or reference dimension has no tolerance
# description: >-
#   A basic dimension is exact, and a geometric tolerance says how far the part may stray from it. A reference
#   dimension is only for information. If either has a tolerance of its own, the receiver cannot tell whether to
#   inspect it.
# custom:
#   heading: A basic or reference dimension has a tolerance
#   level: warning
#   help: remove the tolerance, or make the dimension an ordinary one
#   source: ASME Y14.5 and ISO 1101
#   entities: [dimensional_size, dimensional_location]
package pmi.toleranced_basic

deny contains {"instance": dimension.instance, "message": message} if {
	some dimension in step.pmi("dimensions")
	dimension.toleranced
	some key, words in {"basic": "basic", "reference": "for reference only"}
	dimension[key]
	message := $"{dimension.title} is {words}, but has a tolerance"
}
