package topology

import (
	"slices"

	"github.com/steplint/steplint/finding"
)

const (
	openShell            = "topology/open-shell"
	flippedFace          = "topology/flipped-face"
	overusedEdge         = "topology/overused-edge"
	nonManifoldEdge      = "topology/non-manifold-edge"
	disconnectedShell    = "topology/disconnected-shell"
	openLoop             = "topology/open-loop"
	unsharedVertex       = "topology/unshared-vertex"
	circularElement      = "topology/circular-element"
	severalOuterBounds   = "topology/several-outer-bounds"
	vertexOffCurve       = "topology/vertex-off-curve"
	splineControlPoints  = "topology/b-spline-control-points"
	splineKnots          = "topology/b-spline-knots"
	splineIrregularKnots = "topology/b-spline-irregular-knots"
	splineWeights        = "topology/b-spline-weights"
	tessellationIndex    = "topology/tessellation-index"
	tessellationCount    = "topology/tessellation-count"
)

// Rules describes every rule that Check can report.
func Rules() []finding.Rule { return slices.Clone(rules) }

var rules = []finding.Rule{
	{
		ID: openShell, Level: finding.Error, Source: "ISO 10303-42, closed_shell",
		Title:   "A closed shell has a face on either side of every edge",
		Heading: "A solid has a hole in its skin",
		Description: "A closed shell is the set of faces that forms the skin of a solid. If only one face uses an edge, the skin has a hole there, " +
			"or its faces were never sewn together. Importers then give loose surfaces or a faulty solid, which cannot be used for volume, " +
			"mass or machining. The rule does not apply to an edge of no length, as at the tip of a cone.",
		Help: "close the hole or sew the faces in the CAD system, and export again; export a sheet as a surface model",
	},
	{
		ID: flippedFace, Level: finding.Error, Source: "ISO 10303-42, closed_shell",
		Title:   "The two faces at an edge run along it in opposite directions",
		Heading: "A face is the wrong way round",
		Description: "The direction in which a face's outline runs says on which side of the face the material is. In a sound solid, two " +
			"neighbouring faces run along their common edge in opposite directions. If they run the same way, one of them is inside out. " +
			"Importers must guess, and may drop the face, trim away the wrong part of it or turn the solid inside out.",
		Help: "reverse the bounds of the face that is the wrong way round, or heal the solid in the CAD system and export again",
	},
	{
		ID: overusedEdge, Level: finding.Error, Source: "ISO 10303-42, closed_shell",
		Title:   "A closed shell has no spare face at an edge",
		Heading: "A solid has a spare face",
		Description: "In a closed shell, the skin of a solid, faces meet in pairs that run along their edge in opposite directions. Here more than " +
			"two faces meet at an edge and do not pair up, which points to a doubled face, a fin or an inner wall. No real solid has such " +
			"a skin, so importers drop faces or give no solid.",
		Help: "delete the doubled or inner face, or split the body in two, and export again",
	},
	{
		ID: nonManifoldEdge, Level: finding.Warning, Source: "ISO 10303-42, closed_shell",
		Title:   "A closed shell does not touch itself along an edge",
		Heading: "A solid touches itself along an edge",
		Description: "Four or more faces meet in pairs at one edge, as when two cubes touch only along an edge. The solid has no thickness there, " +
			"which is called non-manifold. It still encloses a volume, but a CAD system that does not allow such solids must split it.",
		Help: "give the contact some thickness or a gap, or make separate bodies",
	},
	{
		ID: disconnectedShell, Level: finding.Warning, Source: "ISO 10303-42, connected_face_set",
		Title:   "The faces of a shell hang together",
		Heading: "A body falls into separate pieces",
		Description: "A shell is a set of faces that must form one connected piece. This one has pieces that share no edge or corner. Importers " +
			"split it, and may take a cavity for a second body, or lose the name and colour of the whole.",
		Help: "write each piece as a solid or shell of its own, and a cavity as a void of a brep_with_voids",
	},
	{
		ID: openLoop, Level: finding.Error, Source: "ISO 10303-42, path and edge_loop",
		Title:   "Each edge of a loop starts where the one before it ends",
		Heading: "The outline of a face does not close",
		Description: "A loop is the ring of edges that outlines a face or a hole in it. If its edges do not meet, are out of order or run the wrong " +
			"way, it encloses no area. Importers must guess: they turn edges round, invent an edge to bridge the gap, or drop the face.",
		Help: "list the edges head to tail, each with the orientation that makes it so, or heal the face in the CAD system and export again",
	},
	{
		ID: unsharedVertex, Level: finding.Warning, Source: "ISO 10303-42, path and edge_loop",
		Title:   "Edges that meet in a loop share their vertex",
		Heading: "Two edges meet without sharing their corner",
		Description: "Two edges in the outline of a face end at the same place, within the accuracy that the file states, but each has its own " +
			"vertex (corner point) there. Most importers merge the two. One that looks only at how the edges are connected sees a gap in " +
			"the outline.",
		Help: "write one vertex_point for the corner, and use it in both edges",
	},
	{
		ID: circularElement, Level: finding.Error, Source: "ISO 10303-42, oriented items, replicas, and trimmed and offset geometry",
		Title:   "An item that is defined from another leads to a real one",
		Heading: "A piece of geometry is defined from itself",
		Description: "Some items have no geometry of their own, and are defined as another item that is reversed, copied, trimmed or offset. If " +
			"such an item is defined from itself, directly or through others, it never leads to real geometry. Importers drop whatever " +
			"uses it, or never finish reading the file.",
		Help: "point it at the edge, face, shell, point, curve or surface that is meant",
	},
	{
		ID: severalOuterBounds, Level: finding.Warning, Source: "ISO 10303-42, face",
		Title:   "A face has at most one outer bound",
		Heading: "A face has more than one outer outline",
		Description: "A bound is a ring of edges that limits a face, and only one may be marked as the face's outline. Some exporters mark the " +
			"holes that way too, or both ends of a cylinder. Most importers work out the outline from the geometry, but one that trusts " +
			"the mark may take a hole for the outline.",
		Help: "write all but one of the bounds as a plain face_bound",
	},
	{
		ID: vertexOffCurve, Level: finding.Warning, Source: "ISO 10303-42, edge_curve",
		Title:   "A vertex lies on the curve of its edge, within the file's uncertainty",
		Heading: "A corner lies off its edge",
		Description: "A vertex is the point at the end of an edge. The uncertainty is the accuracy that the file states: the distance within which " +
			"two points count as one. This vertex is further than that from its edge's curve. Importers widen their tolerance or move the " +
			"geometry to close the gap, and if the gap is large, later operations on the solid fail. The size of the gap decides the " +
			"level: a note up to 0.01 mm, a warning above that, and an error above 0.1 mm or a twentieth of a small face.",
		Help: "heal the model in the CAD system, or export it with an uncertainty that it really meets",
	},
	{
		ID: splineControlPoints, Level: finding.Error, Source: "ISO 10303-42, b_spline_curve and b_spline_surface",
		Title:   "A B-spline has the control points that its degree needs",
		Heading: "A free-form curve or surface has the wrong number of control points",
		Description: "A B-spline is a free-form curve or surface that is shaped by control points. Its degree must be at least 1, and it needs more " +
			"control points than its degree: a curve of degree 3 needs at least 4. In the Bézier form the points must make up whole " +
			"segments, and in a surface all rows of points must be equally long. Otherwise importers cannot compute the shape, and drop " +
			"its edge or face.",
		Help: "restore the missing control points or correct the degree; if the file was not edited, report the fault to the exporter's maker",
	},
	{
		ID: splineKnots, Level: finding.Error, Source: "ISO 10303-42, constraints_param_b_spline",
		Title:   "A B-spline's knots agree with its degree and control points",
		Heading: "A free-form curve or surface has wrong knots",
		Description: "A B-spline is a free-form curve or surface. Its knots are a rising list of numbers that divide it into segments, and each " +
			"knot has a multiplicity, the number of times that it counts. The multiplicities must add up to the number of control points " +
			"plus the degree plus 1, such as 8 for 4 points and degree 3. Otherwise importers cannot compute the shape, and drop its edge " +
			"or face.",
		Help: "correct the knots or their multiplicities; if the file was not edited, report the fault to the exporter's maker",
	},
	{
		ID: splineIrregularKnots, Level: finding.Warning, Source: "ISO 10303-42, constraints_param_b_spline",
		Title:   "A B-spline lists each knot once, with no more multiplicity than its degree allows",
		Heading: "A free-form curve or surface has irregular knots",
		Description: "A B-spline is a free-form curve or surface. Its knots are numbers that divide it into segments, and a knot's multiplicity is " +
			"the number of times that it counts. Here a knot is listed twice, often through rounding, or its multiplicity is too high. The " +
			"shape is still defined. Most importers merge the knots or split the B-spline there, but strict ones refuse it.",
		Help: "merge equal knots and add their multiplicities, or export with more digits",
	},
	{
		ID: splineWeights, Level: finding.Error, Source: "ISO 10303-42, rational_b_spline_curve and rational_b_spline_surface",
		Title:   "A rational B-spline has one positive weight for each control point",
		Heading: "A free-form curve or surface has wrong weights",
		Description: "A rational B-spline is a free-form curve or surface in which each control point has a weight, which says how strongly it " +
			"pulls the shape. If a weight is missing, zero or negative, the shape is undefined or may run off to infinity. Importers drop " +
			"it, or ignore the weights and so distort it.",
		Help: "give each control point a weight above 0; if the file was not edited, report the fault to the exporter's maker",
	},
	{
		ID: tessellationIndex, Level: finding.Error, Source: "ISO 10303-42, tessellated geometry",
		Title:   "Every index of a tessellation names a point",
		Heading: "A mesh refers to a point that it does not have",
		Description: "A tessellation is a mesh of triangles. Each triangle gives its corners as indexes, which are positions in a list of points, " +
			"counted from 1. If the mesh has a pnindex list, they are positions in that list, which in turn points at the points. An index " +
			"that is out of range names no point, so importers drop the triangle or the whole mesh.",
		Help: "count from 1, not from 0, and make sure that the coordinate list is whole",
	},
	{
		ID: tessellationCount, Level: finding.Warning, Source: "ISO 10303-42, tessellated geometry",
		Title:   "A tessellation has as many points and normals as it says",
		Heading: "A mesh miscounts its points or normals",
		Description: "A tessellation is a mesh of triangles. Its list of points states its own length, which must be right. Its normals, the " +
			"directions in which the surface faces, must number none, one, or one for each point. Importers go by the lists themselves and " +
			"work out the normals afresh, so at worst the shading suffers.",
		Help: "set npoints to the length of the list, and write a normal for each point or none",
	},
}
