# METADATA
# title: Each saved view has a name and is tied to the model, and each annotation is in a view
# description: >-
#   People read a model's annotations view by view, as they read the sheets of a drawing. A viewer may not list a view
#   that has no name or no tie to the model, and an annotation that is in no view is easily missed.
# custom:
#   heading: A saved view is incomplete, or an annotation is in no view
#   level: note
#   help: name the views, and put each annotation into one, in the CAD system
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [camera_model]
package pmi.saved_view

deny contains {"instance": view.instance, "attribute": "name", "message": "this saved view has no name"} if {
	some view in step.pmi("views")
	not view.name
	view.annotations != []
}

deny contains {"instance": view.instance, "message": $"{view.title} is not tied to the model of all annotations"} if {
	some view in step.pmi("views")
	not view.tied
	view.annotations != []
}

deny contains {"instance": annotation.instance, "message": $"{annotation.title} is in no saved view"} if {
	step.pmi("views") != []
	some annotation in step.pmi("annotations")
	annotation.views == []
	annotation.type != ""
	not annotation.stray_links
	not annotation.name in _shown
}

# An exporter may write one annotation as several of the same name.
_shown contains annotation.name if {
	some annotation in step.pmi("annotations")
	annotation.views != []
}
