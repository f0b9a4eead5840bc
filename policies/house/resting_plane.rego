# METADATA
# title: The model rests on a plane, such as Z = 0
# description: >-
#   A library places each model by that plane, so one that does not rest on it floats or sinks in.
# custom:
#   heading: The model does not rest on its plane
#   help: move the model in the CAD system so that its lowest point is on the plane
#   source: a demand of your own team
#   parameters: {axis: z, height_mm: 0, tolerance_mm: 0.01}
#   ready_made:
#     required: [axis]
#     choices: {axis: [x, "y", z]}
package house.resting_plane

import data.support.units

deny contains message if {
	lowest := step.box("model").low[indexof("xyz", input.parameters.axis)]
	abs(lowest - input.parameters.height_mm) > input.parameters.tolerance_mm + 1e-9
	axis := upper(input.parameters.axis)
	message := $"the model's lowest point is at {axis} = {units.figure(lowest)} mm, not {input.parameters.height_mm} mm"
}
