# METADATA
# title: An altered part has no name (Altered_packaged_part WR1)
# description: >-
#   An altered part is an electronic component that is made by changing a stock one. It is identified by that stock
#   part and the change. The standard's own model of this data (the ARM) allows it no name, so a system that follows
#   that model loses the name.
# custom:
#   heading: An altered part has a name of its own
#   level: warning
#   help: remove the name_attribute
#   source: ISO/TS 10303-1602 Altered part, clauses 4.2.1 and 5.1.1
#   entities: [packaged_part]
package mapping.altered_part_name

import data.support.altered

deny contains {"instance": part, "message": message, "related": related} if {
	some part in altered.parts
	namings := step.user_refs(part, "name_attribute.named_item")
	name := step.get(namings[0], "attribute_value")
	message := $"an altered part must have no name, but this one is named '{name}'"
	related := [{"instance": naming, "attribute": "attribute_value", "message": "names it"} | some naming in namings]
}
