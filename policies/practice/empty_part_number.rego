# METADATA
# title: Each product has a number
# description: >-
#   A product's id is its part number. Data management systems find a part by that number, and many importers name the
#   component after it. A part without one may arrive unnamed, or be taken for another.
# custom:
#   heading: A part has no number
#   level: warning
#   help: give the part a number in the CAD system
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, part identification
#   entities: [product_definition_shape]
package practice.empty_part_number

deny contains {"instance": product, "attribute": "id", "message": $"{_subject(product)} has no part number"} if {
	some product in step.find("product", "id", _blanks)
}

_blanks contains number if {
	some [number] in step.distinct("product", ["id"])
	is_string(number)
	trim_space(number) == ""
}

_subject(product) := $"the product '{name}'" if {
	name := trim_space(step.get(product, "name"))
	name != ""
} else := "this product"
