package topology

import (
	"cmp"

	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// vocabulary is the attributes of ISO 10303-42 that the checks read. Each is
// nil where the schema lacks it, and then no instance has it.
type vocabulary struct {
	faces, bounds, boundLoop, boundOrientation      *dictionary.Attribute
	edgeList, polygon, loopVertex                   *dictionary.Attribute
	edgeStart, edgeEnd, edgeGeometry, edgeSense     *dictionary.Attribute
	vertexGeometry, coordinates, ratios             *dictionary.Attribute
	linePoint, lineVector, vectorDirection          *dictionary.Attribute
	position, radius, semiAxis1, semiAxis2          *dictionary.Attribute
	location, axis, refDirection3D, refDirection2D  *dictionary.Attribute
	curve3D, basisCurve, trimSense, polylinePoints  *dictionary.Attribute
	curvePoints, curveWeights                       *dictionary.Attribute
	surfacePoints, surfaceWeights                   *dictionary.Attribute
	orientedEdge, orientedFace, orientedClosedShell wrapper
	orientedOpenShell                               wrapper
	definitions                                     []links
	alongCurve, alongU, alongV                      parameter
	closedShell, outerBound, pcurve                 *dictionary.Entity
	uniformCurve, quasiUniformCurve                 *dictionary.Entity
	bezierCurve, bezierSurface                      *dictionary.Entity
}

// wrapper is the attributes of an entity that uses another, reversed or not.
type wrapper struct{ element, orientation *dictionary.Attribute }

// parameter is the attributes that describe one parameter of a B-spline.
type parameter struct {
	// name prefixes what is said about a surface.
	name                          string
	degree, multiplicities, knots *dictionary.Attribute
}

func newVocabulary(p *population.Population) *vocabulary {
	a, e := p.Attribute, p.Schema.Entity
	along := func(name, entity, prefix, multiplicities string) parameter {
		knotted := entity + "_with_knots"
		return parameter{name, a(entity, prefix+"degree"), a(knotted, multiplicities), a(knotted, prefix+"knots")}
	}
	v := &vocabulary{
		// Where there are two names, the second is that of the ARM.
		faces:            cmp.Or(a("connected_face_set", "cfs_faces"), a("connected_face_set", "connected_faces")),
		bounds:           a("face", "bounds"),
		boundLoop:        a("face_bound", "bound"),
		boundOrientation: a("face_bound", "orientation"),
		edgeList:         a("edge_loop", "edge_list"),
		polygon:          a("poly_loop", "polygon"),
		loopVertex:       a("vertex_loop", "loop_vertex"),
		edgeStart:        a("edge", "edge_start"),
		edgeEnd:          a("edge", "edge_end"),
		edgeGeometry:     a("edge_curve", "edge_geometry"),
		edgeSense:        a("edge_curve", "same_sense"),
		vertexGeometry:   a("vertex_point", "vertex_geometry"),
		coordinates:      a("cartesian_point", "coordinates"),
		ratios:           a("direction", "direction_ratios"),
		linePoint:        a("line", "pnt"),
		lineVector:       a("line", "dir"),
		vectorDirection:  a("vector", "orientation"),
		position:         a("conic", "position"),
		radius:           a("circle", "radius"),
		semiAxis1:        a("ellipse", "semi_axis_1"),
		semiAxis2:        a("ellipse", "semi_axis_2"),
		location:         a("placement", "location"),
		axis:             a("axis2_placement_3d", "axis"),
		refDirection3D:   a("axis2_placement_3d", "ref_direction"),
		refDirection2D:   a("axis2_placement_2d", "ref_direction"),
		curve3D:          a("surface_curve", "curve_3d"),
		basisCurve:       a("trimmed_curve", "basis_curve"),
		trimSense:        a("trimmed_curve", "sense_agreement"),
		polylinePoints:   a("polyline", "points"),
		curvePoints:      a("b_spline_curve", "control_points_list"),
		curveWeights:     a("rational_b_spline_curve", "weights_data"),
		surfacePoints:    a("b_spline_surface", "control_points_list"),
		surfaceWeights:   a("rational_b_spline_surface", "weights_data"),

		orientedEdge: wrapper{
			cmp.Or(a("oriented_edge", "edge_element"), a("oriented_edge", "edge_definition")),
			a("oriented_edge", "orientation"),
		},
		orientedFace:        wrapper{a("oriented_face", "face_element"), a("oriented_face", "orientation")},
		orientedClosedShell: wrapper{a("oriented_closed_shell", "closed_shell_element"), a("oriented_closed_shell", "orientation")},
		orientedOpenShell:   wrapper{a("oriented_open_shell", "open_shell_element"), a("oriented_open_shell", "orientation")},

		alongCurve: along("", "b_spline_curve", "", "knot_multiplicities"),
		alongU:     along("in u, ", "b_spline_surface", "u_", "u_multiplicities"),
		alongV:     along("in v, ", "b_spline_surface", "v_", "v_multiplicities"),

		closedShell:       e("closed_shell"),
		outerBound:        e("face_outer_bound"),
		pcurve:            e("pcurve"),
		uniformCurve:      e("uniform_curve"),
		quasiUniformCurve: e("quasi_uniform_curve"),
		bezierCurve:       e("bezier_curve"),
		bezierSurface:     e("bezier_surface"),
	}
	v.definitions = []links{
		{v.orientedEdge.element},
		{v.orientedFace.element},
		{v.orientedClosedShell.element, v.orientedOpenShell.element},
		{a("point_replica", "parent_pt")},
		{v.curve3D, v.basisCurve, a("curve_replica", "parent_curve"), a("offset_curve_2d", "basis_curve"), a("offset_curve_3d", "basis_curve")},
		{
			a("surface_replica", "parent_surface"), a("offset_surface", "basis_surface"),
			a("rectangular_trimmed_surface", "basis_surface"), a("curve_bounded_surface", "basis_surface"),
		},
	}
	return v
}
