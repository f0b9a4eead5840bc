# METADATA
# title: The occurrences in one assembly have different ids
# description: >-
#   An occurrence is one use of a component in an assembly, so four equal bolts are four occurrences. Only the id
#   tells one bolt from the next. A system that goes by the id, to update an assembly or to attach a colour, merges
#   two that share an id or picks either of them.
# custom:
#   heading: Two components of an assembly have the same occurrence id
#   level: warning
#   help: number the occurrences of the assembly afresh
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, explicit assembly bill of material
#   entities: [next_assembly_usage_occurrence]
package practice.repeated_occurrence_id

import data.support.parts
import data.support.repeats

deny contains finding if {
	some [assembly, id], occurrences in repeats.of("next_assembly_usage_occurrence", ["relating_product_definition", "id"])
	finding := object.union(repeats.places(occurrences, "id"), {
		"message": $"{count(occurrences)} occurrences in '{parts.name(assembly)}' have the id '{id}'",
		"identity": $"{parts.name(assembly)} {id}",
	})
}
