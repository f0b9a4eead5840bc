# METADATA
# title: A 'design constraint association' relates a constraint to a solution, a function or a concept
# description: >-
#   A relationship named 'design constraint association' applies a constraint, such as a limit on weight, to an
#   alternative solution, a function or a design concept. The receiver takes the relating_product_definition to be the
#   constraint, and the related_product_definition to be the thing that is constrained. If the two are swapped, or
#   either is of another kind, the receiver will misread the relationship.
# custom:
#   heading: A 'design constraint association' relates the wrong kinds of definition
#   help: relate a 'design constraint definition' to an 'alternative', 'functional' or 'conceptual definition'
#   source: ISO/TS 10303-1112 Specification control, clause 5.2.3.6
#   entities: [product_definition_relationship]
#   encodes: [{wording: module, digest: 2be6174f43ce}]
package global.restrict_product_definitions_for_design_constraint_association

import data.support.contexts

wr1 contains finding if {
	some association in step.find(
		"product_definition_relationship", "product_definition_relationship.name",
		"design constraint association",
	)
	faults := [fault |
		some end in ends
		definition := step.get(association, end.attribute)

		# A reference to a definition elsewhere has no context, which is UNKNOWN and no breach.
		context := contexts.name(definition)
		not context in end.contexts
		fault := {"attribute": end.attribute, "text": $"{end.demand}, but {step.id(definition)} is a '{context}'"}
	]
	finding := {
		"instance": association,
		"attribute": faults[0].attribute,
		"message": $"a 'design constraint association' {concat("; and it ", [fault.text | some fault in faults])}",
	}
}

ends := [
	{
		"attribute": "relating_product_definition",
		"contexts": {"design constraint definition"},
		"demand": "must start at a design constraint definition",
	},
	{
		"attribute": "related_product_definition",
		"contexts": {"alternative definition", "functional definition", "conceptual definition"},
		"demand": "must end at an alternative, functional or conceptual definition",
	},
]
