# METADATA
# title: A class's 'functionality' is a functional element, and its 'realization' a physical one
# description: >-
#   A product class is a family of products, such as city bicycles. Its 'functionality' must be a function, such as
#   braking, and its 'realization' a physical element, such as the brake system. For files in the standard's own terms
#   (the ARM), only the standard's text says so. The same mistake breaks a formal rule once the data is converted to
#   the form that CAD systems exchange (the MIM).
# custom:
#   heading: A class points at the wrong kind of breakdown element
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
