# METADATA
# title: Geometry is in millimetres
# description: The workshop's CAM templates assume millimetres.
# custom:
#   help: set the export's length unit to millimetres
#   entities: [length_unit]
package custom.millimetres

import data.lib.units

deny contains {"instance": unit, "message": $"the length unit is the {units.name(unit)}, not the millimetre"} if {
	some unit in units.lengths
	not units.has_size(unit, 0.001)
}
