# METADATA
# title: Products, their versions and what is assigned to them
package lib.products

# METADATA
# description: The products that are parts or assemblies, in file order. Documents and requirements are left out.
parts := [product | some product in step.instances("product"); is_part(product)]

# METADATA
# description: True for a product in a category of parts, and for one that has a shape and is no document.
is_part(product) if {
	some category in categories(product)
	lower(category) in {"part", "detail", "assembly", "inseparable_assembly", "raw material", "tool"}
} else if {
	not "document" in categories(product)
	some definition in definitions(product)
	step.count_users(definition, "product_definition_shape.definition") > 0
}

# METADATA
# description: The part number.
number(product) := step.get(product, "product.id")

# METADATA
# description: The name.
name(product) := step.get(product, "product.name")

# METADATA
# description: The set of the names of the categories that list a product.
categories(product) := {step.get(category, "product_category.name") |
	some category in step.user_refs(product, "product_related_product_category.products")
}

# METADATA
# description: The versions of a product. The revision is the `attributes.id` of each.
versions(product) := step.users(product, "product_definition_formation.of_product")

# METADATA
# description: The definitions of all the versions of a product.
definitions(product) := [definition |
	some version in versions(product)
	some definition in step.users(version, "product_definition.formation")
]

# METADATA
# description: The product of a version, a definition or an occurrence.
of(x) := step.instance(product) if {
	product := step.get(x, "formation.of_product")
} else := step.instance(product) if {
	product := step.get(x, "of_product")
} else := step.instance(step.get(x, "definition.formation.of_product"))

# METADATA
# description: The certifications of a product, of its versions and of their definitions.
certifications(product) := assigned(product, "certification_assignment", "assigned_certification")

# METADATA
# description: The approvals of a product, of its versions and of their definitions.
approvals(product) := assigned(product, "approval_assignment", "assigned_approval")

# METADATA
# description: What the assignments of one kind, whichever subtype the protocol has for it, give to a product.
assigned(product, assignment, attribute) := {step.instance(step.get(user, attribute)) |
	some items in [[product], versions(product), definitions(product)]
	some item in items
	some user in step.user_refs(item, assignment)
}
