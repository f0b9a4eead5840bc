package custom.millimetres

import data.lib.units

deny contains {"instance": unit, "message": $"the length unit is the {units.name(unit)}"} if {
	unit := [other | some other in step.assigned_units("length_unit"); not units.has_size(other, 0.001)][0]
}
