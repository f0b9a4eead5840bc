# METADATA
# title: Configuration designs
package support.designs

# METADATA
# description: |
#   Each configuration_design with its `name`, and its `naming` as a related place. The name is that of the one
#   name_attribute that points at the design. With none or several it is indeterminate, and the design is left out.
named := [{"design": design, "name": name, "naming": naming} |
	some design in step.refs("configuration_design")
	[attribute] := step.user_refs(design, "name_attribute.named_item")
	name := step.get(attribute, "attribute_value")
	naming := {"instance": attribute, "attribute": "attribute_value", "message": $"names it '{name}'"}
]
