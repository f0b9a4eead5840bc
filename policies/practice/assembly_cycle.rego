# METADATA
# title: No assembly contains itself
# description: >-
#   If assembly A contains B, and B in turn contains A, the assembly tree has no end. An importer hangs, drops the
#   components, or finds no top assembly and shows nothing.
# custom:
#   heading: An assembly contains itself
#   help: remove the occurrence that closes the cycle, or swap its two definitions if it is the wrong way round
#   source: ISO 10303-44, product structure; PDM Implementor Forum, Usage Guide for the STEP PDM Schema
#   entities: [next_assembly_usage_occurrence]
package practice.assembly_cycle

import data.support.parts

_shown := 8

_cycles := step.cycles("next_assembly_usage_occurrence", "relating_product_definition", "related_product_definition")

# The last occurrence of a cycle is the one that leads back to its start.
deny contains finding if {
	some cycle in _cycles
	closing := cycle[count(cycle) - 1]
	others := array.slice(cycle, 0, min([count(cycle) - 1, _shown]))
	names := [parts.name(parts.child(occurrence)) | some occurrence in array.concat([closing], others)]
	finding := {
		"instance": closing,
		"attribute": "related_product_definition",
		"message": $"an assembly contains itself: {_chain(parts.name(parts.parent(closing)), names, count(cycle))}",
		"related": [_step(occurrence) | some occurrence in others],
		"identity": concat(" ", sort(names)),
	}
}

_step(occurrence) := {"instance": occurrence, "message": $"puts {parts.usage(occurrence)}"}

_chain(first, names, length) := concat(" contains ", array.concat([first], names)) if {
	length == count(names)
} else := $"{concat(" contains ", array.concat([first], names))} contains … {first}, in {length} steps"
