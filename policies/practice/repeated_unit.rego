# METADATA
# title: The context of a shape states each unit once
# description: Two equal units change no size, but an importer that expects one of each kind may refuse the context.
# custom:
#   level: warning
#   help: keep one of the two
#   source: ISO 10303-41, global_unit_assigned_context
#   entities: [shape_representation]
package practice.repeated_unit

import data.support.spaces
import data.support.units

deny contains finding if {
	some pair in spaces.doubled
	pair.equal
	finding := {
		"instance": pair.context,
		"attribute": "units",
		"member": pair.second,
		"message": $"the context states its {pair.kind} unit, {units.name(pair.first)}, twice",
		"key": pair.kind,
	}
}
