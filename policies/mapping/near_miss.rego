# METADATA
# title: The names on which the modules' rules turn are spelt exactly
# description: >-
#   Strings compare exactly. With a capital or a stray space the name means nothing, and its rules never fire.
# custom:
#   level: warning
#   help: write the name exactly as the standard does
#   source: ISO/TS 10303-1112, -1164 and -1602, clause 5.1
#   entities: [product_definition_context, product_category, breakdown_node_relationship, class_breakdown_association]
package mapping.near_miss

import data.support.breakdown

relation_types := {"decomposition", "functionality", "occurrence", "realization", "specialization"}

# The names that carry a meaning, by the attribute that holds them.
meanings := {
	"application_context_element.name": {
		"alternative definition", "conceptual definition",
		"design constraint definition", "functional definition",
	},
	"product_category.name": {"conceptual design", "functionality", "physically realized product", "requirement"},
	"name_attribute.attribute_value": {
		"design constraint usage", "functionality",
		"physical instance basis", "realization",
	},
	"product_definition.description": {"altered package", "altered packaged part"},
	"product_definition_relationship.name": relation_types | {
		"base packaged part", "design constraint association",
		"implemented function", "used package",
	},
	"relation_type": relation_types,
}

deny contains {"instance": instance, "attribute": attribute, "message": message, "help": $"write '{meant}'"} if {
	some attribute, instances in holders
	some instance in instances
	written := step.get(instance, attribute)
	some meant in missed(attribute, written)
	message := $"'{written}' is not exactly '{meant}', so the rules about that name do not apply"
}

holders := {
	"application_context_element.name": step.refs("product_definition_context"),
	"product_category.name": step.refs("product_related_product_category"),
	"name_attribute.attribute_value": [naming |
		some design in step.refs("configuration_design")
		some naming in step.user_refs(design, "name_attribute.named_item")
	],
	"product_definition.description": array.concat(step.refs("packaged_part"), step.refs("package")),
	"product_definition_relationship.name": {node.usage | some node in breakdown.relationships} | plain_relationships,
	"relation_type": array.concat(step.refs("breakdown_node_relationship"), step.refs("class_breakdown_association")),
}

# People name the usages of an assembly freely, and most files have no other relationships.
plain_relationships contains relationship if {
	step.count("product_definition_relationship") > step.count("product_definition_usage")
	some relationship in step.refs("product_definition_relationship")
	step.is(relationship, "product_definition_usage") == false
}

missed(attribute, written) := {meant |
	not written in meanings[attribute]
	some meant in meanings[attribute]
	resembles(letters(written), letters(meant))
}

letters(name) := regex.replace(lower(name), `[\s\p{Z}\p{Cf}\p{P}]+`, "")

resembles(written, meant) if written == meant

# A long name is also known with one letter added, dropped or changed.
resembles(written, meant) if {
	count(meant) >= 13
	abs(count(written) - count(meant)) <= 1
	kept := max([count(written), count(meant)]) - 1
	some head in numbers.range(0, kept)
	startswith(written, substring(meant, 0, head))
	endswith(written, substring(meant, count(meant) - (kept - head), -1))
}
