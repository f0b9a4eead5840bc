package pmi

import (
	"cmp"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
)

// shape is the kind of a face's surface or of an edge's curve.
type shape string

// A free-form surface is "other", although it may be flat or round.
const (
	plane    shape = "plane"
	cylinder shape = "cylinder"
	cone     shape = "cone"
	sphere   shape = "sphere"
	torus    shape = "torus"
	line     shape = "line"
	circle   shape = "circle"
	other    shape = "other"
)

// element is what PMI needs to know of a face or an edge. Its lengths are millimetres.
type element struct {
	Ref
	shape shape
	// Frame has the normal of a plane, or the axis of something round, as its Z.
	geom.Frame
	// radius is that of a torus's tube, and ring that of the tube's centre line.
	radius, ring float64
	// slope is the tangent of half a cone's angle.
	slope float64
	// rims holds the radii of a face's circular edges, and straight is set if all its edges are lines.
	rims     []float64
	straight bool
	box      geom.Box
	// space is the representation in whose coordinates it is. It is part21.None if that, or its unit, is not known.
	space part21.Instance
}

func (d *decoder) element(item Ref) *element {
	e := d.elements[item.Instance]
	if e != nil {
		return e
	}
	e = &element{Ref: item, shape: other, space: part21.None}
	d.elements[item.Instance] = e
	if body := d.shapes.BodyOf(item.Instance); body != nil && body.Context.Length.Size > 0 {
		e.space = body.Representation
	}
	if d.Is(item.Instance, "face") {
		// The surface of a face is of use even if its loops are faulty.
		if face, err := d.shapes.Face(item.Instance); err == nil || d.Is(item.Instance, "face_surface") {
			e.readFace(face)
		}
	} else if edge, err := d.shapes.Edge(item.Instance); err == nil {
		e.readEdge(edge)
	}
	return e
}

func (e *element) readFace(face *trim.Face) {
	e.shape = cmp.Or(shape(geom.Name(face.Surface)), other)
	switch s := face.Surface.(type) {
	case *geom.Plane:
		e.Frame, e.straight = s.Frame, true
	case *geom.Cone:
		e.Frame, e.radius, e.slope = s.Frame, s.Radius, s.Slope
	case *geom.Torus:
		e.Frame, e.radius, e.ring = s.Frame, s.Minor, s.Major
	}
	e.box = face.Box
	for use := range face.Uses {
		var edge element
		edge.readEdge(use.Edge)
		if e.straight = e.straight && edge.straight; edge.shape == circle {
			e.rims = append(e.rims, edge.radius)
		}
	}
	e.rims = distinct(e.rims)
}

func (e *element) readEdge(edge *trim.Edge) {
	switch c := edge.Curve.(type) {
	case *geom.Line:
		e.shape, e.straight = line, true
	case *geom.Ellipse:
		if c.A == c.B {
			e.shape, e.Frame, e.radius = circle, c.Frame, c.A
		}
	}
}

// survey adds to a feature the facts about its faces and edges.
func (d *decoder) survey(f *Feature) {
	f.Straight = len(f.Others) == 0 && len(f.Faces)+len(f.Edges) > 0
	var surfaces []string
	for n, item := range slices.Concat(f.Faces, f.Edges) {
		e := d.element(item)
		if f.elements, f.Straight = append(f.elements, e), f.Straight && e.straight; n < len(f.Faces) {
			surfaces = append(surfaces, string(e.shape))
		}
	}
	f.Surfaces = distinct(surfaces)
	f.Pattern = f.Pattern || len(f.axes()) > 1
}

// Two directions or places that differ by less than these are the same. The first is a sine.
const (
	sameDirection = 1e-5
	samePlace     = 1e-3
)

func parallel(a, b geom.Vector) bool { return a.Cross(b).Length() < sameDirection }

// offAxis returns the distance of a point from the element's axis.
func (e *element) offAxis(p geom.Vector) float64 { return p.Sub(e.Origin).Cross(e.Z).Length() }

// offPlane returns the distance of a point from the element's plane.
func (e *element) offPlane(p geom.Vector) float64 { return math.Abs(p.Sub(e.Origin).Dot(e.Z)) }

// axes returns a cylinder on each of the first three different axes that the feature has.
func (f *Feature) axes() (axes []*element) {
	for _, e := range f.elements {
		coaxial := func(axis *element) bool { return parallel(e.Z, axis.Z) && axis.offAxis(e.Origin) < samePlace }
		if e.shape == cylinder && len(axes) < 3 && !slices.ContainsFunc(axes, coaxial) {
			axes = append(axes, e)
		}
	}
	return axes
}

// aligned returns one of the feature's faces, if it is nothing but parallel planes or parallel cylinders. It is single if
// they are all one plane, or on one axis.
func (f *Feature) aligned() (first *element, single bool) {
	if f.Indirect || len(f.Others) > 0 || len(f.elements) == 0 {
		return nil, false
	}
	first, single = f.elements[0], true
	for _, e := range f.elements {
		if e.shape != first.shape || e.space != first.space || !parallel(e.Z, first.Z) {
			return nil, false
		}
		single = single && (e.shape == plane && first.offPlane(e.Origin) < samePlace || e.shape == cylinder && first.offAxis(e.Origin) < samePlace)
	}
	if first.shape != plane && first.shape != cylinder || first.space == part21.None {
		return nil, false
	}
	return first, single
}

// angleBetween returns that between two planes or axes, from 0 to 90 degrees.
func angleBetween(a, b *element) float64 {
	angle := degrees(math.Atan2(a.Z.Cross(b.Z).Length(), math.Abs(a.Z.Dot(b.Z))))
	if a.shape != b.shape {
		return 90 - angle
	}
	return angle
}

func degrees(radians float64) float64 { return radians * 180 / math.Pi }

// orient gives each compartment of a tolerance the angle between its datum and the feature, where both have a direction.
func (d *decoder) orient(t *Tolerance) {
	own, single := t.Feature.aligned()
	// Several cylinders may stand for the plane through their axes, unless the zone is round.
	if own == nil || own.shape == cylinder && !single && t.Zone.Symbol == "" {
		return
	}
	if slices.ContainsFunc(t.Modifiers, func(modifier string) bool { return slices.Contains(byElement, modifier) }) {
		return
	}
	for n, c := range t.Compartments {
		if len(c.Datums) != 1 {
			continue
		}
		if datum := d.datumAt[c.Datums[0].Instance].direction; datum != nil && datum.space == own.space {
			t.Compartments[n].Angle = new(rounded(angleBetween(own, datum)))
		}
	}
}

// byElement holds the modifiers that apply a tolerance to lines on a face, whose direction is not that of the face.
var byElement = []string{"each_element", "each_radial_element", "line_element", "any_cross_section"}

// rounded drops the digits of a measured value that are only noise.
func rounded(x float64) float64 { return tidy(math.Round(x*1e7) / 1e7) }
