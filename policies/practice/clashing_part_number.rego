# METADATA
# title: No two parts have the same number
# description: >-
#   A system that identifies parts by their numbers takes the two for one part, and shows the shape of the first for
#   both. If they really are one part, the file holds it twice.
# custom:
#   heading: Two parts have the same number
#   level: warning
#   help: give each part its own number, or use one product for all the occurrences of one part
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, part identification
#   entities: [shape_definition_representation]
package practice.clashing_part_number

import data.support.repeats

# A document or a function may have the number of its part, so only products with a shape count.
_shaped := step.distinct("shape_definition_representation", ["definition.definition.formation.of_product"])

deny contains finding if {
	some [number], products in repeats.of("product", ["id"])
	parts := [product | some product in products; [product] in _shaped]
	finding := object.union(repeats.places(parts, "id"), {
		"message": $"{count(parts)} parts have the number '{number}'",
		"identity": number,
	})
}
