# METADATA
# title: The assembly tree, as products
package lib.assembly

import data.lib.products

# METADATA
# description: The parts that are in no assembly.
roots := [part | some part in products.parts; parents(part) == set()]

# METADATA
# description: The parts that have no components.
leaves := [part |
	some part in products.parts
	step.count_users(products.definitions(part), "next_assembly_usage_occurrence.relating_product_definition") == 0
]

# METADATA
# description: The next_assembly_usage_occurrence of each component of a product.
usages(product) := [usage |
	some definition in products.definitions(product)
	some usage in step.users(definition, "next_assembly_usage_occurrence.relating_product_definition")
]

# METADATA
# description: The assembly that a usage is in.
parent(usage) := products.of(step.get(usage, "relating_product_definition"))

# METADATA
# description: The component that a usage places.
child(usage) := products.of(step.get(usage, "related_product_definition"))

# METADATA
# description: The set of the direct components of a product.
children(product) := {child(usage) | some usage in usages(product)}

# METADATA
# description: The set of the assemblies that a product is a direct component of.
parents(product) := {parent(usage) |
	some view in views(product)
	some usage in step.user_refs(view, "next_assembly_usage_occurrence.related_product_definition")
}

# METADATA
# description: The set of the components of a product at any depth. It ends on a cycle too.
descendants(product) := {child(usage) |
	some usage in step.reach_refs(products.definitions(product), downward, "next_assembly_usage_occurrence")
}

downward := [
	"<next_assembly_usage_occurrence.relating_product_definition",
	"next_assembly_usage_occurrence.related_product_definition",
	"product_definition_occurrence.definition",
]

# Later editions of AP242 may place an occurrence of a definition, rather than the definition itself.
views(product) := array.concat(products.definitions(product), [occurrence |
	step.count("product_definition_occurrence") > 0
	some definition in products.definitions(product)
	some occurrence in step.users(definition, "product_definition_occurrence.definition")
])
