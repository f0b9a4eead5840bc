# METADATA
# title: The model is no larger than the team allows
# description: >-
#   A model that is far too large was usually drawn or exported in the wrong unit.
# custom:
#   heading: The model is too large
#   help: check the unit of the export, and remove any stray body that lies far from the rest
#   source: a demand of your own team
#   parameters: {mm: 100}
#   ready_made: {required: [mm]}
package house.largest_size

import data.support.units

deny contains $"the model measures {sides} mm, and no side may be over {input.parameters.mm} mm" if {
	size := step.box("model").size
	max(size) > input.parameters.mm + 1e-6
	sides := concat(" × ", [units.figure(side) | some side in size])
}
