# METADATA
# title: The context of a shape does not have two length or angle units of different size
# description: |
#   The units are a set, so neither comes first. Importers differ in which they take, and one of them gets the wrong
#   size. A measure in another unit, such as a tolerance in inches, names that unit itself.
# custom:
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
