# METADATA
# title: The context of a solid or a surface model states an uncertainty
# description: >-
#   The uncertainty is the accuracy of the model: the distance within which two points count as one. It belongs in the
#   shape's context, the entry that also states the units. Without it an importer uses its own figure, and may leave
#   gaps open that the sender's system took as closed.
# custom:
#   heading: A shape does not state its accuracy
#   level: warning
#   help: add GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT with a length named 'distance_accuracy_value'
#   source: CAx-IF, Recommended Practices for AP203 edition 2, geometric uncertainty
#   entities: [manifold_solid_brep, shell_based_surface_model]
package practice.missing_uncertainty

_bare contains step.get(shape, "context_of_items") if {
	some shape in step.find("shape_representation", ["context_of_items.uncertainty.name"], [[null]])
}

deny contains finding if {
	some context in _bare
	step.is(context, "global_uncertainty_assigned_context") == false
	shape := [shape | some shape in step.user_refs(context, "shape_representation.context_of_items"); _needs_one(shape)][0]
	finding := {
		"instance": context,
		"message": "the context states no uncertainty, so each importer joins the faces in it by its own",
		"related": [{"instance": shape, "attribute": "context_of_items", "message": "is a shape in this context"}],
	}
}

# A shape may state its own.
_needs_one(shape) if {
	not step.get(shape, "uncertainty")
	some item in step.get(shape, "items")
	step.is(item, {"manifold_solid_brep", "shell_based_surface_model"})
}
