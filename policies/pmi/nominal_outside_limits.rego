# METADATA
# title: The nominal value of a dimension lies between its limits
# description: >-
#   A part that is made just as the model shows it would be rejected. That is right for a fit, such as a shaft of 20
#   -0.02/-0.04, but is otherwise a sign that a limit has the wrong sign or value.
# custom:
#   heading: The nominal value of a dimension lies outside its limits
#   level: note
#   help: if the dimension is not a fit, correct its limits
#   source: CAx-IF, Recommended Practices for the Representation and Presentation of PMI (AP242)
#   entities: [dimensional_size, dimensional_location]
package pmi.nominal_outside_limits

import data.support.measured
import data.support.requirements

deny contains {"instance": dimension.instance, "message": message} if {
	some dimension in step.pmi("dimensions")
	true in {dimension.nominal < dimension.minimum, dimension.nominal > dimension.maximum}
	dimension.minimum < dimension.maximum
	not dimension.fit
	not measured.faults[dimension.instance]
	limits := $"{requirements.amount(dimension.minimum, dimension)} to {requirements.amount(dimension.maximum, dimension)}"
	message := $"the nominal value of {dimension.title} is outside its limits, which are {limits}"
}
