# METADATA
# title: In a part with semantic PMI, each drawn dimension and tolerance is also there as data
# description: >-
#   People see the picture, but an inspection or machining program reads only the semantic PMI. A receiver who relies
#   on that will miss a requirement that is only drawn.
# custom:
#   heading: A dimension or a tolerance is only drawn, and is not there as data
#   level: note
#   help: look in the CAD system for why this one was not exported as semantic PMI
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location, geometric_tolerance]
package pmi.graphic_only

deny contains {"instance": annotation.instance, "message": message} if {
	some annotation in step.pmi("annotations")
	annotation.shows == []
	regex.match(_pictures, annotation.type)
	not annotation.name in _linked
	object.get(annotation, "part", "") in _parts
	message := $"{annotation.title}, which the file calls '{annotation.type}', is linked to no semantic PMI"
}

_pictures := concat("|", [
	` dimension$`, `runout$`, `^profile of`, `^general tolerance$`,
	`^(angularity|circularity|coaxiality|concentricity|cylindricity|flatness|parallelism|perpendicularity)$`,
	`^(position|roundness|straightness|symmetry)$`,
])

# An exporter may write one annotation as several of the same name.
_linked contains annotation.name if {
	some annotation in step.pmi("annotations")
	annotation.shows != []
}

# An annotation that belongs to no one part may be that of any.
_parts contains part if {
	some kind in ["dimensions", "tolerances"]
	some requirement in step.pmi(kind)
	some part in ["", object.get(requirement, "part", "")]
}
