# METADATA
# title: Each datum is established by a feature or a target that has geometry
# description: >-
#   A datum is an ideal plane, axis or point from which tolerances are measured. An inspector finds it from real faces
#   of the part (a datum feature) or from marked spots on them (datum targets). If the file ties the datum to no
#   geometry, no tolerance that refers to it can be inspected.
# custom:
#   heading: A datum is attached to no geometry
#   help: attach the datum feature symbol to a face in the CAD system
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [datum]
package practice.datum_without_feature

import data.support.requirements

deny contains {"instance": datum.instance, "message": $"datum '{datum.label}' {_lack(datum)}{_loss(datum)}"} if {
	some datum in step.pmi("datums")
	not datum.established
}

_lack(datum) := "has no datum feature or datum target" if {
	[datum.features, datum.targets] == [[], []]
} else := "rests on a feature that is attached to no geometry"

_loss(datum) := $", so {users} cannot be inspected" if {
	users := requirements.used_by(datum.instance)
} else := ""
