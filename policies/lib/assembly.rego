# METADATA
# title: The assembly tree, as products
package lib.assembly

import data.lib.products

# METADATA
# description: The parts that are in no assembly.
roots := [part | some part in products.parts; parents(part) == set()]

# METADATA
# description: The parts that have no components.
leaves := [part | some part in products.parts; step.components(part) == []]

# METADATA
# description: The usage, as a rule a next_assembly_usage_occurrence, of each component of a product.
usages(product) := [step.instance(usage) | some usage in step.components(product)]

# METADATA
# description: The assembly that a usage is in.
parent(usage) := step.instance(step.parent(usage))

# METADATA
# description: The component that a usage places.
child(usage) := step.instance(step.child(usage))

# METADATA
# description: The set of the direct components of a product.
children(product) := {child(usage) | some usage in step.components(product)}

# METADATA
# description: The set of the assemblies that a product is a direct component of.
parents(product) := {parent(usage) | some usage in step.where_used(product)}

# METADATA
# description: The set of the components of a product at any depth. It ends on a cycle too.
descendants(product) := {child(usage) | some usage in step.all_components(product)}

# No policy here uses what follows. A released house rule may, so it stays.

downward := [
	"<next_assembly_usage_occurrence.relating_product_definition",
	"next_assembly_usage_occurrence.related_product_definition",
	"product_definition_occurrence.definition",
]

views(product) := array.concat(products.definitions(product), [occurrence |
	some definition in step.definitions(product)
	some occurrence in step.users(definition, "product_definition_occurrence.definition")
])
