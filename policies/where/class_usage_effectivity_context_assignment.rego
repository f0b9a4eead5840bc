# METADATA
# description: >-
#   A product class is a family of products, such as a model of car, and a specification category is a group of its
#   options, such as the engines on offer. This assignment, called a class usage, says that such a category influences
#   one element in the breakdown of the product. The module prescribes one form for it, with fixed names and kinds of
#   item, and a receiver does not recognise it in any other form.
# custom:
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.2.1
#   entities: [class_usage_effectivity_context_assignment]
package where.class_usage_effectivity_context_assignment

# METADATA
# title: A class usage has the role 'class usage influence'
# custom:
#   heading: A class usage does not have the role 'class usage influence'
#   help: point at an effectivity_context_role named 'class usage influence'
#   encodes: [{wording: module, digest: 55eb8824714b}]
wr1 contains {"instance": usage, "attribute": "role", "message": message} if {
	some usage in step.refs("class_usage_effectivity_context_assignment")
	name := step.get(usage, "effectivity_context_assignment.role.name")
	name != "class usage influence"
	message := $"the role of a class usage must be named 'class usage influence', not '{name}'"
}

# METADATA
# title: The items of a class usage are product definitions
# custom:
#   heading: An item of a class usage is not a product definition
#   help: list only product_definition instances
#   reads_damage: true
#   encodes: [{wording: module, digest: 8c112354f33f}]
wr2 contains {"instance": usage, "attribute": "items", "member": item, "message": message} if {
	some usage in step.refs("class_usage_effectivity_context_assignment")
	item := first_item_not(usage, "product_definition")
	message := $"the items of a class usage must be product definitions, but {item.id} is of type {item.type}"
}

# METADATA
# title: A class usage assigns the effectivity 'class usage' to category usages
# custom:
#   heading: A class usage assigns the wrong effectivity, or assigns it to the wrong items
#   help: >-
#     point at an applied_effectivity_assignment of a plain effectivity with the id 'class usage',
#     whose items are all product_concept_feature_category_usage instances
#   encodes: [{wording: module, digest: a620880d39fb}]
wr3 contains {"instance": usage, "attribute": "assigned_effectivity_assignment", "message": message} if {
	some usage in step.refs("class_usage_effectivity_context_assignment")
	demand := fault(step.get(usage, "assigned_effectivity_assignment"))
	message := $"a class usage {demand}"
}

# "SIZEOF(TYPEOF(x)) = 1" is read as counting entity types only: with selects it could never hold.
fault(assignment) := $"needs an applied_effectivity_assignment, but {other.id} is of type {other.type}" if {
	step.is(assignment, "applied_effectivity_assignment") == false
	other := step.instance(assignment)
} else := $"needs a plain effectivity, but {effectivity.id} is of type {effectivity.type}" if {
	effectivity := step.instance(step.get(assignment, "assigned_effectivity"))
	count(effectivity.types) != 1
} else := $"needs an effectivity with the id 'class usage', not '{id}'" if {
	id := step.get(assignment, "assigned_effectivity.id")
	id != "class usage"
} else := $"must assign its effectivity to category usages only, but {item.id} is of type {item.type}" if {
	item := first_item_not(assignment, "product_concept_feature_category_usage")
}

first_item_not(assignment, entity) := step.instance(items_not(assignment, entity)[0])

# Many class usages may share an assignment, and Rego remembers a call only where it is defined.
items_not(assignment, entity) := [item |
	some item in step.get(assignment, "items")
	step.is(item, entity) == false
]
