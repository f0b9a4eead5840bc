# METADATA
# title: The names on which the modules' rules turn are spelt exactly
# description: >-
#   Parts of the STEP standard, called modules, give certain names a special meaning, such as 'design constraint
#   usage'. Programs compare these names letter for letter. With a capital letter, a stray space or a typing mistake,
#   the name loses its meaning and the rules about it are not applied.
# custom:
#   heading: A name that the standard prescribes is misspelt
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
	"application_context_element.name": suspects("product_definition_context", "application_context_element.name"),
	"product_category.name": suspects("product_related_product_category", "product_category.name"),
	"name_attribute.attribute_value": [naming |
		step.count("configuration_design") > 0
		some naming in suspects("name_attribute", "name_attribute.attribute_value")
		step.is(step.get(naming, "named_item"), "configuration_design")
	],
	"product_definition.description": array.concat(step.refs("packaged_part"), step.refs("package")),
	"product_definition_relationship.name": {node.usage | some node in breakdown.relationships} | plain_relationships,
	"relation_type": array.concat(step.refs("breakdown_node_relationship"), step.refs("class_breakdown_association")),
}

# Many instances share a few names, and each name is judged once.
suspects(entity, attribute) := step.find(entity, attribute, [written |
	some [written] in step.distinct(entity, [attribute])
	is_string(written)
	missed(attribute, written) != set()
])

# People name the usages of an assembly freely.
plain_relationships := {relationship |
	some relationship in step.unreached("product_definition_usage", [], "product_definition_relationship")
}

missed(attribute, written) := {meant |
	not written in meanings[attribute]
	plain := letters(written)
	some meant in meanings[attribute]
	resembles(plain, replace(meant, " ", ""))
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
