# METADATA
# title: The context of a shape does not have two length or angle units of different size
# description: >-
#   A shape's context is the entry that states its units. If it lists both millimetres and inches, for example,
#   nothing says which one counts. Importers choose differently, so some of them get the size wrong. A single value in
#   another unit, such as a tolerance in inches, names that unit itself and does not need it in the context.
# custom:
#   heading: A shape has two different units for one quantity
#   help: keep in the context only the unit that its coordinates are in
#   source: ISO 10303-41, global_unit_assigned_context
#   entities: [shape_representation]
package practice.conflicting_units

import data.support.spaces
import data.support.units

deny contains finding if {
	some pair in spaces.doubled
	not pair.equal
	spaces.measured(pair.context) != []
	finding := {
		"instance": pair.context,
		"attribute": "units",
		"member": pair.second,
		"message": $"the context has two {pair.kind} units, {units.name(pair.first)} and {units.name(pair.second)}",
		"key": pair.kind,
	}
}
