# METADATA
# title: The context of a shape states each unit once
# description: >-
#   A shape's context is the entry that states its units, and this one lists the same unit twice, such as millimetres.
#   That changes no size, but an importer that expects one unit of each kind may refuse the context.
# custom:
#   heading: A shape states a unit twice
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
