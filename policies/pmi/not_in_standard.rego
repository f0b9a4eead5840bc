# METADATA
# title: A tolerance is one that the stated standard has
# description: >-
#   ASME Y14.5 dropped concentricity and symmetry in 2018, and ISO 1101 has no composite frames. An inspector who
#   works to the standard that the file names has no definition for these.
# custom:
#   heading: A tolerance is not one that the stated standard has
#   level: note
#   help: use position, runout or separate frames, or state the standard that the model follows
#   source: ASME Y14.5 and ISO 1101
#   entities: [concentricity_tolerance, symmetry_tolerance, geometric_tolerance_relationship]
package pmi.not_in_standard

import data.support.requirements

deny contains {"instance": tolerance.instance, "message": message} if {
	requirements.standard == "ASME Y14.5"
	year := min({stated.year | some stated in step.pmi("standards")})
	year >= 2018
	some tolerance in step.pmi("tolerances")
	tolerance.type in {"concentricity", "symmetry"}
	message := $"the file follows ASME Y14.5:{year}, which no longer has {tolerance.title}"
}

deny contains {"instance": relation.instance, "message": message} if {
	requirements.standard == "ISO 1101"
	some tolerance in step.pmi("tolerances")
	some relation in tolerance.relations
	relation.composite
	message := $"{tolerance.title} is a row of a composite frame, which ISO 1101 does not have"
}
