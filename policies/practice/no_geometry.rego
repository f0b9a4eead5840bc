# METADATA
# title: A file with shapes holds some geometry, or names a file that does
# description: >-
#   The file says that its parts have shapes, but no shape holds anything more than a coordinate system. An importer
#   opens it without complaint, and shows nothing. Exporters write such a file when nothing was selected, or when they
#   could translate none of the bodies.
# custom:
#   heading: The file holds no geometry
#   help: select the bodies in the CAD system, check that they are solids or surfaces, and export again
#   source: PDM Implementor Forum, Usage Guide for the STEP PDM Schema, part shape
#   entities: [shape_definition_representation]
package practice.no_geometry

import data.support.parts
import data.support.shapes

# What a shape may hold and still show nothing. A mapped item only repeats another shape.
_blanks := {"placement", "mapped_item", "descriptive_representation_item", "measure_representation_item"}

# A document may be the file that holds the geometry.
_contents := shapes.bodies | {"document", "external_source"}

deny contains {"instance": definition, "message": message} if {
	every entity in _contents {
		step.count(entity) == 0
	}
	every shape in step.refs("shape_representation") {
		every item in step.get(shape, "items") {
			step.is(item, _blanks)
		}
	}

	# Points may also be the nodes of a mesh for analysis.
	points := step.refs("cartesian_point")
	step.count_users(points, "*") == step.count_users(points, "geometric_representation_item")
	some link in step.refs("shape_definition_representation")
	step.is(step.get(link, "definition"), "product_definition_shape")
	definition := step.get(link, "definition.definition")
	step.is(definition, "product_definition")
	parts.children(definition) == 0
	message := $"the file holds no geometry at all, so importers show nothing of the part '{parts.name(definition)}'"
}
