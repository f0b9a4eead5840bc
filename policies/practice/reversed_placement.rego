# METADATA
# title: A placement runs from the component's shape to the assembly's
# description: |
#   The occurrence says which product is the parent, so importers turn such a placement round. A program that reads
#   only the shapes takes the assembly for the component.
# custom:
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
