# METADATA
# title: Part numbers have the house format
# description: Purchasing and the PDM system match parts by number.
# custom:
#   help: renumber the part in the CAD system, and export it again
#   entities: [product]
#   parameters:
#     pattern: "^[A-Z]{2,4}-[0-9]{4,6}$"
package custom.part_number

import data.lib.products

deny contains {"instance": part, "attribute": "id", "message": message} if {
	some part in products.parts
	number := products.number(part)
	not regex.match(input.parameters.pattern, number)
	message := $"the part number '{number}' does not match {input.parameters.pattern}"
}
