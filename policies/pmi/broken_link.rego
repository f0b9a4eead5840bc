# METADATA
# title: The picture of a dimension or a tolerance is an annotation that lies in a plane
# description: >-
#   A link ties each piece of semantic PMI to its picture. If the link leads to something that is not drawn, or the
#   picture has no annotation plane, a viewer may not show it, or cannot highlight its faces.
# custom:
#   heading: A dimension or a tolerance has a broken link to its picture
#   level: warning
#   help: export again; if the fault stays, report it to the maker of the exporter
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [draughting_model_item_association]
package pmi.broken_link

deny contains {"instance": link, "attribute": "identified_item", "message": message} if {
	some annotation in step.pmi("annotations")
	some link in annotation.stray_links
	message := $"this link from PMI to its picture leads to {annotation.instance}, which is not an annotation"
}

deny contains {"instance": annotation.instance, "message": $"{annotation.title} lies in no annotation plane"} if {
	some annotation in step.pmi("annotations")
	annotation.shows != []
	not annotation.plane
}
