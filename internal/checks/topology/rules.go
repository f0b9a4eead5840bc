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
		Title: "A closed shell has a face on either side of every edge",
		Description: "An edge that only one face uses is the rim of a hole, or of faces that were never sewn together. " +
			"The shell then encloses nothing: importers give loose surfaces or a faulty solid, and volume, mass and machining fail. " +
			"An edge of no length, as at the tip of a cone, is exempt.",
		Help: "close the hole or sew the faces in the CAD system, and export again; export a sheet as a surface model",
	},
	{
		ID: flippedFace, Level: finding.Error, Source: "ISO 10303-42, closed_shell",
		Title: "The two faces at an edge run along it in opposite directions",
		Description: "The direction of a face's bounds says which side is material. Where two neighbours run along their edge " +
			"the same way, one of them is inside out. Importers must guess, and may drop the face, trim away its wrong part or turn the solid inside out.",
		Help: "reverse the bounds of the face that is the wrong way round, or heal the solid in the CAD system and export again",
	},
	{
		ID: overusedEdge, Level: finding.Error, Source: "ISO 10303-42, closed_shell",
		Title: "A closed shell has no spare face at an edge",
		Description: "An edge that is used more than twice, and more often one way than the other, carries a doubled face, a fin or an inner wall. " +
			"No volume has such a boundary, so importers drop faces or give no solid.",
		Help: "delete the doubled or inner face, or split the body in two, and export again",
	},
	{
		ID: nonManifoldEdge, Level: finding.Warning, Source: "ISO 10303-42, closed_shell",
		Title: "A closed shell does not touch itself along an edge",
		Description: "Where four or more faces meet in pairs at one edge, the solid has no thickness there. It still encloses a volume, " +
			"but systems that hold only manifold solids must split it.",
		Help: "give the contact some thickness or a gap, or make separate bodies",
	},
	{
		ID: disconnectedShell, Level: finding.Warning, Source: "ISO 10303-42, connected_face_set",
		Title: "The faces of a shell hang together",
		Description: "A shell is one connected piece. Importers split one that is not, and may take a cavity for a second body " +
			"or lose the name and colour of the whole.",
		Help: "write each piece as a solid or shell of its own, and a cavity as a void of a brep_with_voids",
	},
	{
		ID: openLoop, Level: finding.Error, Source: "ISO 10303-42, path and edge_loop",
		Title: "Each edge of a loop starts where the one before it ends",
		Description: "A loop whose edges do not meet, or are out of order or reversed, bounds no area. " +
			"Importers must guess: they turn edges round, invent one to bridge the gap, or drop the face.",
		Help: "list the edges head to tail, each with the orientation that makes it so, or heal the face in the CAD system and export again",
	},
	{
		ID: unsharedVertex, Level: finding.Warning, Source: "ISO 10303-42, path and edge_loop",
		Title: "Edges that meet in a loop share their vertex",
		Description: "The edges meet in space, within the file's uncertainty, but each has a vertex of its own there. " +
			"Most importers merge the two; one that goes by the topology alone sees an open loop.",
		Help: "write one vertex_point for the corner, and use it in both edges",
	},
	{
		ID: circularElement, Level: finding.Error, Source: "ISO 10303-42, oriented items, replicas, and trimmed and offset geometry",
		Title: "An item that is defined from another leads to a real one",
		Description: "An oriented item only gives a direction to its element, and a replica, a trimmed or an offset item only alters its basis. " +
			"One that rests on itself, directly or through others, has no geometry: importers drop what uses it, or never finish.",
		Help: "point it at the edge, face, shell, point, curve or surface that is meant",
	},
	{
		ID: severalOuterBounds, Level: finding.Warning, Source: "ISO 10303-42, face",
		Title: "A face has at most one outer bound",
		Description: "Some exporters mark every bound of a face as the outer one, or both ends of a cylinder. " +
			"Most importers work it out from the geometry; one that trusts the mark may take a hole for the outline.",
		Help: "write all but one of the bounds as a plain face_bound",
	},
	{
		ID: vertexOffCurve, Level: finding.Warning, Source: "ISO 10303-42, edge_curve",
		Title: "A vertex lies on the curve of its edge, within the file's uncertainty",
		Description: "The file claims more accuracy than it has. Importers widen their tolerance or move the geometry to close the gap, " +
			"and where it is large, later operations on the solid fail. Lines, circles, ellipses, polylines and B-splines are measured.",
		Help: "heal the model in the CAD system, or export it with an uncertainty that it really meets",
	},
	{
		ID: splineControlPoints, Level: finding.Error, Source: "ISO 10303-42, b_spline_curve and b_spline_surface",
		Title: "A B-spline has the control points that its degree needs",
		Description: "A B-spline has a degree of at least 1 and more control points than that, a Bézier form has whole pieces, " +
			"and all rows of a surface are equally long. Otherwise it cannot be evaluated, and importers drop its edge or face.",
		Help: "restore the missing control points or correct the degree; if the file was not edited, report the fault to the exporter's maker",
	},
	{
		ID: splineKnots, Level: finding.Error, Source: "ISO 10303-42, constraints_param_b_spline",
		Title: "A B-spline's knots agree with its degree and control points",
		Description: "The knots rise, each has a multiplicity, and the multiplicities add up to the number of control points plus the degree plus 1. " +
			"Otherwise the B-spline cannot be evaluated, and importers drop its edge or face.",
		Help: "correct the knots or their multiplicities; if the file was not edited, report the fault to the exporter's maker",
	},
	{
		ID: splineIrregularKnots, Level: finding.Warning, Source: "ISO 10303-42, constraints_param_b_spline",
		Title: "A B-spline lists each knot once, with no more multiplicity than its degree allows",
		Description: "A knot that is listed twice, often through rounding, or whose multiplicity is too high still defines a shape. " +
			"Most importers merge the knots or split the B-spline there; strict ones refuse it.",
		Help: "merge equal knots and add their multiplicities, or export with more digits",
	},
	{
		ID: splineWeights, Level: finding.Error, Source: "ISO 10303-42, rational_b_spline_curve and rational_b_spline_surface",
		Title: "A rational B-spline has one positive weight for each control point",
		Description: "With a weight missing, zero or negative the shape is undefined or runs off to infinity. " +
			"Importers drop it, or ignore the weights and so distort it.",
		Help: "give each control point a weight above 0; if the file was not edited, report the fault to the exporter's maker",
	},
	{
		ID: tessellationIndex, Level: finding.Error, Source: "ISO 10303-42, tessellated geometry",
		Title: "Every index of a tessellation names a point",
		Description: "Indexes count from 1, through the item's pnindex where it has one and else through its coordinates. " +
			"One out of range names no point, so importers drop the triangle or the whole mesh.",
		Help: "count from 1, not from 0, and make sure that the coordinate list is whole",
	},
	{
		ID: tessellationCount, Level: finding.Warning, Source: "ISO 10303-42, tessellated geometry",
		Title: "A tessellation has as many points and normals as it says",
		Description: "A coordinate list states its length, and a mesh has no normals, one, or one for each point. " +
			"Importers go by the lists themselves and work out normals afresh, so only shading may suffer.",
		Help: "set npoints to the length of the list, and write a normal for each point or none",
	},
}
