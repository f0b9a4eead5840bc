# METADATA
# title: A part or a saved view has as many annotations as its validation property states
# description: >-
#   A validation property is a figure that the exporter records so that the receiver can confirm that everything has
#   arrived. This one counts the annotations, such as dimensions and notes, in the sender's model. If the file has
#   fewer, some were lost on export.
# custom:
#   heading: The number of annotations is not what the file states
#   level: warning
#   help: compare the annotations with those in the CAD system, and export again
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242), validation properties
#   entities: [integer_representation_item, value_representation_item]
package practice.annotation_count

import data.support.counts

deny contains object.union(stated.place, {"message": message}) if {
	some stated in counts.stated("number of annotations")
	[what, models] := _scope(stated.subject)
	annotations := _annotations(models)
	drawn := {item | some item in annotations; not _is_placeholder(item)}
	not _agrees(stated.number, drawn, annotations - drawn)
	found := max([count(drawn), count(annotations - drawn)])
	message := $"the validation property gives the number of annotations as {stated.number}, but {what} has {found}"
}

# Nothing sure ties a draughting model to one part among several.
_scope(subject) := ["the saved view", [subject]] if {
	step.is(subject, "draughting_model")
} else := ["the saved view", [step.get(subject, "rep")]] if {
	step.is(subject, "characterized_item_within_representation")
	step.is(step.get(subject, "item"), "camera_model")
} else := ["the part", step.refs("draughting_model")] if {
	step.count("product_definition") == 1
	counts.definition(subject)
}

_annotations(models) := {item |
	some item in step.reach_refs(models, ["representation.items", "annotation_plane.elements"], "representation_item")
	step.is(item, {"draughting_callout", "annotation_occurrence"})
	not step.is(item, "annotation_plane")
	step.count_users(item, "draughting_callout.contents") == 0
}

_is_placeholder(item) if step.is(item, "annotation_placeholder_occurrence")

_is_placeholder(item) if {
	every content in step.get(item, "contents") {
		step.is(content, "annotation_placeholder_occurrence")
	}
}

# Writers differ on whether callouts count as one where they are related or have
# one name. A placeholder may stand beside a drawn annotation, or in its stead.
_agrees(number, drawn, placeholders) if {
	number >= count({step.get(item, "name") |
		some item in drawn
		step.count_users(item, "draughting_callout_relationship.related_draughting_callout") == 0
	})
	number <= count(drawn) + count([item |
		some item in placeholders
		step.count_users(item, "draughting_callout_relationship") == 0
	])
}
