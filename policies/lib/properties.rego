# METADATA
# title: The properties of products, such as material, mass and user-defined attributes
package lib.properties

import data.lib.products
import data.lib.units

# METADATA
# description: |
#   The texts and numbers that a product's definitions and their shapes carry. Each has the `name` of its item, the
#   name of its `property`, its `value`, its `unit` ("" for none) and the `instance` that holds the value.
of(product) := [entry(property, item) |
	some definition in products.definitions(product)
	some holder in array.concat([definition], step.users(definition, "product_definition_shape.definition"))
	some property in step.user_refs(holder, "property_definition.definition")
	not step.is(property, "product_definition_shape")
	some link in step.user_refs(property, "property_definition_representation.definition")
	some item in step.get(link, "used_representation.items")
]

# METADATA
# description: The value of the first entry whose item or property has a name, in any case.
value(product, name) := [found.value |
	some found in of(product)
	lower(name) in {lower(found.name), lower(found.property)}
][0]

entry(property, item) := {
	"name": step.get(item, "representation_item.name"),
	"property": step.get(property, "property_definition.name"),
	"value": content(item),
	"unit": unit(item),
	"instance": step.instance(item),
}

content(item) := step.get(item, "description") if {
	step.is(item, "descriptive_representation_item")
} else := step.get(item, "value_component.value") if {
	step.is(item, {"measure_with_unit", "value_representation_item"})
} else := step.get(item, "the_value")

unit(item) := units.name(step.get(item, "unit_component")) if step.is(item, "measure_with_unit")

else := ""
