# METADATA
# title: The categories of a product
package support.categories

# METADATA
# description: References to the categories that list a product.
of_product(product) := step.user_refs(product, "product_related_product_category.products")

# METADATA
# description: Those of them that have a name.
named(product, name) := [category |
	some category in of_product(product)
	step.get(category, "product_category.name") == name
]

# METADATA
# description: True where any category in the file has a name.
used(name) if step.find("product_related_product_category", "product_category.name", name) != []
