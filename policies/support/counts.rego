# METADATA
# title: Validation properties that state a count
package support.counts

# METADATA
# description: |
#   The counts that go by one of some names. Each has its `name`, the `number` stated, the `subject` that it is a
#   property of, and a `place` for a finding.
stated(names) := {{"name": step.get(item, "name"), "number": floor(number), "subject": subject, "place": place} |
	some entity, path in {"integer_representation_item": "the_value", "value_representation_item": "value_component.value"}
	some item in step.find(entity, "name", names)
	number := step.get(item, path)
	is_number(number)
	place := {"instance": item, "attribute": split(path, ".")[0]}
	some representation in step.user_refs(item, "representation.items")
	some link in step.user_refs(representation, "property_definition_representation.used_representation")
	subject := step.get(link, "definition.definition")
}

# METADATA
# description: The product definition that a subject is, or is the shape of.
definition(subject) := subject if {
	step.is(subject, "product_definition")
} else := owner if {
	step.is(subject, "product_definition_shape")
	owner := step.get(subject, "definition")
	step.is(owner, "product_definition")
}
