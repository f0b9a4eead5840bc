# METADATA
# title: A toleranced diameter, radius or distance is what its faces measure
# description: >-
#   The part is machined from the model and inspected to the dimension. If the two differ, a part that is made
#   correctly is scrapped, or a wrong one is passed. This happens when someone types over a value, or attaches a
#   dimension to the wrong face. A dimension passes if the model is within 0.01 mm (or 0.001 inch) of it, within half
#   the last decimal shown, or inside the tolerance.
# custom:
#   heading: A toleranced dimension differs from what the model measures
#   help: correct the value or the model, or attach the dimension to the right faces
#   source: ASME Y14.41 and ISO 16792
#   entities: [dimensional_size, dimensional_location]
package pmi.value_off_geometry

import data.support.measured

deny contains finding if {
	some dimension in step.pmi("dimensions")
	dimension.toleranced
	dimension.type != "angle"
	finding := measured.faults[dimension.instance]
}
