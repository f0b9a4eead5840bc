# METADATA
# title: An altered part is a packaged_part described as 'altered packaged part'
# description: >-
#   An altered part is an electronic component that is made by changing a stock one. Only the description 'altered
#   packaged part', on an entry of the type packaged_part, marks it as altered. Without that mark, the receiver takes
#   it for a stock part and the alteration is lost.
# custom:
#   heading: An altered part is not marked as one
#   level: warning
#   help: write the part as a packaged_part with the description 'altered packaged part'
#   source: ISO/TS 10303-1602 Altered part, clause 5.1.1
#   entities: [packaged_part]
package mapping.altered_part_marking

import data.support.altered

deny contains finding(part, "this part has a base part, but is not described as an 'altered packaged part'") if {
	some link in step.find("product_definition_relationship", "product_definition_relationship.name", "base packaged part")
	part := step.get(link, "related_product_definition")
	step.is(part, "packaged_part")
	not part in altered.parts
}

deny contains finding(part, "this is described as an 'altered packaged part', but is not a packaged_part") if {
	some part in step.find("product_definition", "product_definition.description", "altered packaged part")
	step.is(part, "packaged_part") == false
}

finding(part, message) := {"instance": part, "attribute": "product_definition.description", "message": message}
