# METADATA
# title: A tessellation has as many facets as its validation property states
# description: >-
#   A validation property is a figure that the exporter records so that the receiver can confirm that everything has
#   arrived. This one counts the facets (triangles) of a tessellation (a mesh) in the sender's model. If the file has
#   another number, the mesh is not the one that was meant.
# custom:
#   heading: The number of facets is not what the file states
#   level: warning
#   help: export again; if the mesh was changed on purpose, correct the property
#   source: CAx-IF, Recommended Practices for 3D Tessellated Geometry, validation properties
#   entities: [integer_representation_item, value_representation_item]
package practice.facet_count

import data.support.counts
import data.support.shapes

_inwards := [
	"representation.items", "draughting_callout.contents", "styled_item.item",
	"tessellated_geometric_set.children", "tessellated_solid.items", "tessellated_shell.items",
]

deny contains object.union(stated.place, {"message": message}) if {
	some stated in counts.stated("number of facets")
	meshes := step.reach_refs(_roots(stated.subject), _inwards, "tessellated_item")
	meshes != []
	found := sum([_facets(mesh) | some mesh in meshes])
	found != stated.number

	# A strip turns a corner by repeating a point, and writers differ on whether that makes facets.
	found - sum([_degenerate(mesh) | some mesh in meshes]) != stated.number
	message := $"the validation property gives the number of facets as {stated.number}, but the tessellation has {found}"
}

_roots(subject) := [step.get(subject, "item")] if {
	step.is(subject, "characterized_item_within_representation")
} else := [item |
	some usage in step.user_refs(subject, "geometric_item_specific_usage.definition")
	item := step.get(usage, "identified_item")
] if {
	step.is(subject, "shape_aspect")
} else := [shape |
	some shape in shapes.whole(counts.definition(subject))
	step.is(shape, "tessellated_shape_representation")
]

_facets(mesh) := n if {
	n := step.size(mesh, "triangles")
} else := sum([n |
	some runs in ["triangle_strips", "triangle_fans"]
	some run in step.get(mesh, runs)
	n := count(run) - 2
])

_degenerate(mesh) := count([n |
	some strip in step.get(mesh, "triangle_strips")
	some n, point in strip
	count({point, strip[n + 1], strip[n + 2]}) < 3
])
