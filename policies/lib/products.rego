# METADATA
# title: Products, their versions and what is assigned to them
package lib.products

# METADATA
# description: The products that are parts or assemblies, in file order. Documents and requirements are left out.
parts := [product | some product in step.instances("product"); is_part(product)]

# METADATA
# description: True for a product that is a part by its entity or its category, or that has a shape and is no document.
is_part(product) if step.is_part(product)

# METADATA
# description: The part number.
number(product) := step.get(product, "product.id")

# METADATA
# description: The name.
name(product) := step.get(product, "product.name")

# METADATA
# description: The set of the names of the categories that list a product.
categories(product) := {category | some category in step.categories(product)}

# METADATA
# description: The versions of a product. The revision is the `attributes.id` of each.
versions(product) := [step.instance(version) | some version in step.versions(product)]

# METADATA
# description: The definitions of all the versions of a product.
definitions(product) := [step.instance(definition) | some definition in step.definitions(product)]

# METADATA
# description: The product of a version, a definition, an occurrence, or a shape or property of a definition.
of(x) := step.instance(product) if {
	product := step.product(x)
} else := step.instance(step.product(step.get(x, "definition")))

# METADATA
# description: The certifications of a product, of its versions and of their definitions.
certifications(product) := assigned(product, "certification_assignment", "assigned_certification")

# METADATA
# description: The approvals of a product, of its versions and of their definitions.
approvals(product) := assigned(product, "approval_assignment", "assigned_approval")

# METADATA
# description: What the assignments of one kind, whichever subtype the protocol has for it, give to a product.
assigned(product, assignment, attribute) := {step.instance(step.get(user, attribute)) |
	some items in [[product], step.versions(product), step.definitions(product)]
	some item in items
	some user in step.user_refs(item, assignment)
}
