# METADATA
# title: Geometry is in millimetres
# description: The workshop's CAM templates assume millimetres.
# custom:
#   help: set the export's length unit to millimetres
#   entities: [length_unit]
package custom.millimetres

import data.lib.units

# An export may repeat its unit for each part. That is one mistake, so only the first is reported.
deny contains {"instance": unit, "message": $"the length unit is the {units.name(unit)}, not the millimetre"} if {
	unit := [other | some other in step.assigned_units("length_unit"); not units.has_size(other, 0.001)][0]
}
