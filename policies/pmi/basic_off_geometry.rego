# METADATA
# title: An angle, or a dimension with no tolerance, is what its faces measure
# description: >-
#   If a dimension and the model differ, the receiver cannot tell which is meant. This is only a warning, because
#   there can be a reason: a thread is often modelled at another diameter than it states. A dimension passes if the
#   model is within 0.01 mm (or 0.001 inch) of it, within half the last decimal shown, or inside the tolerance. An
#   angle may be 0.05 degrees off.
# custom:
#   heading: A dimension differs from what the model measures
#   level: warning
#   help: correct the value or the model, or attach the dimension to the right faces
#   source: ASME Y14.41 and ISO 16792
#   entities: [dimensional_size, dimensional_location]
package pmi.basic_off_geometry

import data.support.measured

deny contains finding if {
	some dimension in step.pmi("dimensions")
	true in {dimension.type == "angle", dimension.toleranced == false}
	finding := measured.faults[dimension.instance]
}
