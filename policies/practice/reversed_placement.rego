# METADATA
# title: A placement runs from the component's shape to the assembly's
# description: >-
#   A placement says where a component sits in an assembly. It should name the component's shape first and the
#   assembly's second, and this one has them the other way round. Importers correct that, since the file also says
#   elsewhere which of the two is the assembly. A program that reads only the shapes takes the assembly for the
#   component.
# custom:
#   heading: A placement is written the wrong way round
#   level: note
#   help: swap rep_1 with rep_2, and the two items of the transformation with them
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, relating part shape to product structure
#   entities: [context_dependent_shape_representation]
package practice.reversed_placement

import data.support.parts
import data.support.placements

deny contains finding if {
	some placement in placements.reversed
	finding := {
		"instance": placement.occurrence,
		"message": $"the placement of {parts.usage(placement.occurrence)} runs from the assembly's shape to the component's",
		"related": [{"instance": placement.relation, "attribute": "rep_1", "message": "has the assembly's shape first"}],
	}
}
