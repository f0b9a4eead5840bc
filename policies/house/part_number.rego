# METADATA
# title: Part numbers have the team's format
# description: >-
#   Purchasing and the systems that manage product data match parts by their numbers.
# custom:
#   heading: A part number has another format
#   help: renumber the part in the CAD system, and export it again
#   source: a demand of your own team
#   entities: [product]
#   parameters: {pattern: "^[A-Z]{2,4}-[0-9]{4,6}$"}
#   ready_made: {required: [pattern]}
package house.part_number

import data.lib.products

deny contains {"instance": part, "attribute": "id", "message": message} if {
	some part in products.parts
	number := products.number(part)
	not regex.match(input.parameters.pattern, number)
	message := $"the part number '{number}' does not match {input.parameters.pattern}"
}
