package part42

import (
	"cmp"

	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// Vocabulary is the attributes and entities that are read. Each is nil where the
// schema lacks it, and then no instance has it.
type Vocabulary struct {
	Faces, Bounds, BoundLoop, BoundOrientation  *dictionary.Attribute
	EdgeList, Polygon, LoopVertex               *dictionary.Attribute
	EdgeStart, EdgeEnd, EdgeGeometry, EdgeSense *dictionary.Attribute
	FaceGeometry, FaceSense, VertexGeometry     *dictionary.Attribute
	Curve3D, BasisCurve                         *dictionary.Attribute
	CurvePoints, CurveWeights                   *dictionary.Attribute
	SurfacePoints, SurfaceWeights               *dictionary.Attribute
	OrientedEdge, OrientedFace                  Wrapper
	OrientedClosedShell, OrientedOpenShell      Wrapper
	Definitions                                 []Links
	AlongCurve, AlongU, AlongV                  Parameter
	ClosedShell, OuterBound, Pcurve             *dictionary.Entity
	BezierCurve, BezierSurface                  *dictionary.Entity

	coordinates, ratios                            *dictionary.Attribute
	linePoint, lineVector, vectorDirection         *dictionary.Attribute
	position, radius, semiAxis1, semiAxis2         *dictionary.Attribute
	location, axis, refDirection3D, refDirection2D *dictionary.Attribute
	trimSense, polylinePoints                      *dictionary.Attribute
	surfacePosition, cylinderRadius                *dictionary.Attribute
	plane                                          *dictionary.Entity
}

// Wrapper is the attributes of an entity that uses another, reversed or not.
type Wrapper struct{ Element, Orientation *dictionary.Attribute }

// Links are the attributes by which an item of one sort is defined from another of that sort.
type Links []*dictionary.Attribute

// Parameter is the attributes that describe one parameter of a B-spline.
type Parameter struct {
	// Name prefixes what is said about a surface.
	Name                          string
	Degree, Multiplicities, Knots *dictionary.Attribute
	// The entities whose knots are implied.
	uniform, quasiUniform, bezier *dictionary.Entity
}

// NewVocabulary looks up that of a population.
func NewVocabulary(p *population.Population) *Vocabulary {
	a, e := p.Attribute, p.Schema.Entity
	along := func(name, sort, prefix, multiplicities string) Parameter {
		entity, knotted := "b_spline_"+sort, "b_spline_"+sort+"_with_knots"
		return Parameter{
			name, a(entity, prefix+"degree"), a(knotted, multiplicities), a(knotted, prefix+"knots"),
			e("uniform_" + sort), e("quasi_uniform_" + sort), e("bezier_" + sort),
		}
	}
	v := &Vocabulary{
		// Where there are two names, the second is that of the ARM.
		Faces:            cmp.Or(a("connected_face_set", "cfs_faces"), a("connected_face_set", "connected_faces")),
		Bounds:           a("face", "bounds"),
		BoundLoop:        a("face_bound", "bound"),
		BoundOrientation: a("face_bound", "orientation"),
		EdgeList:         a("edge_loop", "edge_list"),
		Polygon:          a("poly_loop", "polygon"),
		LoopVertex:       a("vertex_loop", "loop_vertex"),
		EdgeStart:        a("edge", "edge_start"),
		EdgeEnd:          a("edge", "edge_end"),
		EdgeGeometry:     a("edge_curve", "edge_geometry"),
		EdgeSense:        a("edge_curve", "same_sense"),
		FaceGeometry:     a("face_surface", "face_geometry"),
		FaceSense:        a("face_surface", "same_sense"),
		surfacePosition:  a("elementary_surface", "position"),
		cylinderRadius:   a("cylindrical_surface", "radius"),
		VertexGeometry:   a("vertex_point", "vertex_geometry"),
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
		Curve3D:          a("surface_curve", "curve_3d"),
		BasisCurve:       a("trimmed_curve", "basis_curve"),
		trimSense:        a("trimmed_curve", "sense_agreement"),
		polylinePoints:   a("polyline", "points"),
		CurvePoints:      a("b_spline_curve", "control_points_list"),
		CurveWeights:     a("rational_b_spline_curve", "weights_data"),
		SurfacePoints:    a("b_spline_surface", "control_points_list"),
		SurfaceWeights:   a("rational_b_spline_surface", "weights_data"),

		OrientedEdge: Wrapper{
			cmp.Or(a("oriented_edge", "edge_element"), a("oriented_edge", "edge_definition")),
			a("oriented_edge", "orientation"),
		},
		OrientedFace:        Wrapper{a("oriented_face", "face_element"), a("oriented_face", "orientation")},
		OrientedClosedShell: Wrapper{a("oriented_closed_shell", "closed_shell_element"), a("oriented_closed_shell", "orientation")},
		OrientedOpenShell:   Wrapper{a("oriented_open_shell", "open_shell_element"), a("oriented_open_shell", "orientation")},

		AlongCurve: along("", "curve", "", "knot_multiplicities"),
		AlongU:     along("in u, ", "surface", "u_", "u_multiplicities"),
		AlongV:     along("in v, ", "surface", "v_", "v_multiplicities"),

		ClosedShell:   e("closed_shell"),
		OuterBound:    e("face_outer_bound"),
		Pcurve:        e("pcurve"),
		plane:         e("plane"),
		BezierCurve:   e("bezier_curve"),
		BezierSurface: e("bezier_surface"),
	}
	v.Definitions = []Links{
		{v.OrientedEdge.Element},
		{v.OrientedFace.Element},
		{v.OrientedClosedShell.Element, v.OrientedOpenShell.Element},
		{a("point_replica", "parent_pt")},
		{v.Curve3D, v.BasisCurve, a("curve_replica", "parent_curve"), a("offset_curve_2d", "basis_curve"), a("offset_curve_3d", "basis_curve")},
		{
			a("surface_replica", "parent_surface"), a("offset_surface", "basis_surface"),
			a("rectangular_trimmed_surface", "basis_surface"), a("curve_bounded_surface", "basis_surface"),
		},
	}
	return v
}
