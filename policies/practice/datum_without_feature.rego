# METADATA
# title: Each datum is established by a feature or a target that has geometry
# description: >-
#   A datum is an ideal plane, axis or point from which tolerances are measured. An inspector finds it from real faces
#   of the part (a datum feature) or from marked spots on them (datum targets). If the file ties the datum to no
#   geometry, no tolerance that refers to it can be inspected.
# custom:
#   level: warning
#   help: attach the datum feature symbol to a face in the CAD system
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [datum]
package practice.datum_without_feature

import data.support.features

deny contains {"instance": datum, "message": $"datum '{step.get(datum, "identification")}' {_lack(datum)}"} if {
	some datum in step.refs("datum")
	not datum in features.attached

	# A common datum rests on other datums, each of which is judged itself.
	not _is_composed(datum)
	features.links_are_intact
}

_is_composed(datum) if {
	some link in step.user_refs(datum, "shape_aspect_relationship.relating_shape_aspect")
	step.is(step.get(link, "related_shape_aspect"), "datum")
}

_lack(datum) := "has no datum feature or datum target" if {
	step.user_refs(datum, "shape_aspect_relationship") == []
} else := "rests on a feature that is attached to no geometry"
