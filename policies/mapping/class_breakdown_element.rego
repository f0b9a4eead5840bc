# METADATA
# title: A class's 'functionality' is a functional element, and its 'realization' a physical one
# description: The ARM says so in words alone. The same association is an error once it is written as MIM.
# custom:
#   level: warning
#   help: point at the other kind of element, or change the relation type
#   source: ISO/TS 10303-1112 Specification control, clause 4.3.2
#   entities: [class_breakdown_association]
package mapping.class_breakdown_element

elements := {"functionality": "functional_element_definition", "realization": "physical_element_definition"}

deny contains {"instance": association, "attribute": "breakdown_element", "message": message} if {
	some type, entity in elements
	some association in step.find("class_breakdown_association", "relation_type", type)
	element := step.get(association, "breakdown_element")
	step.is(element, entity) == false
	message := $"a '{type}' must point at a {entity}, but {step.id(element)} is not one"
}
