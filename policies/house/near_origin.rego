# METADATA
# title: The model is near the origin
# description: >-
#   A model that lies far from its origin appears in the wrong place in every assembly that uses it.
# custom:
#   heading: The model is far from the origin
#   help: move the model to the origin in the CAD system, or export it in a coordinate system of its own
#   source: a demand of your own team
#   parameters: {mm: 10}
#   ready_made: {required: [mm]}
package house.near_origin

import data.support.units

# The distance is to the nearest point of the box, so a model around the origin is at it.
deny contains message if {
	box := step.box("model")
	nearest := [max([low, min([0, box.high[axis]])]) | some axis, low in box.low]
	sum([(x * x) | some x in nearest]) > (input.parameters.mm * input.parameters.mm) + 1e-9
	point := concat(", ", [units.figure(x) | some x in nearest])
	message := $"the model's box comes no nearer to the origin than ({point}), which is over {input.parameters.mm} mm away"
}
