package topology

import (
	"math"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

// curve is the geometry of an edge.
type curve interface {
	// gap returns the distance from a point to the curve, or any distance up to
	// enough where the point is as near as that.
	gap(r *reader, p vector, enough float64) float64
	// trace returns points along the curve, in its own direction, between two that lie on it.
	trace(r *reader, from, to vector) []vector
	// reach returns about the size of an edge that ends where it starts.
	reach() float64
}

// basis returns the curve that carries an edge, and whether the two run the same way.
func (r *reader) basis(edge part21.Instance) (geometry part21.Instance, forward bool) {
	geometry, forward = r.follow(edge, r.edgeGeometry), r.boolean(edge, r.edgeSense)
	for range deepestNesting {
		switch {
		case r.has(geometry, r.curve3D):
			geometry = r.follow(geometry, r.curve3D)
		case r.has(geometry, r.basisCurve):
			forward = forward == r.boolean(geometry, r.trimSense)
			geometry = r.follow(geometry, r.basisCurve)
		default:
			return geometry, forward
		}
	}
	r.failed = true
	return part21.None, forward
}

// curve reads a line, circle, ellipse, polyline or B-spline. It returns nil for
// any other curve, and for one that cannot be read.
func (r *reader) curve(i part21.Instance) curve {
	var c curve
	switch {
	case r.has(i, r.linePoint):
		c = line{r.point(r.follow(i, r.linePoint)), r.heading(r.follow(r.follow(i, r.lineVector), r.vectorDirection))}
	case r.location != nil && r.has(i, r.radius):
		c = r.ellipse(i, r.radius, r.radius)
	case r.location != nil && r.has(i, r.semiAxis1):
		c = r.ellipse(i, r.semiAxis1, r.semiAxis2)
	case r.has(i, r.curvePoints), r.has(i, r.polylinePoints):
		c = r.spline(i)
	}
	if r.failed {
		return nil
	}
	return c
}

type line struct{ origin, heading vector }

func (l line) gap(_ *reader, p vector, _ float64) float64 {
	return p.minus(l.origin).cross(l.heading).length()
}

func (line) trace(_ *reader, from, to vector) []vector { return []vector{from, to} }
func (line) reach() float64                            { return 0 }

// ellipse has the semi-axis a along x and b along y. In a circle they are equal.
type ellipse struct {
	centre, x, y, z vector
	a, b            float64
}

// ellipse follows build_axes of ISO 10303-42 for the directions that are left out.
func (r *reader) ellipse(i part21.Instance, a, b *dictionary.Attribute) ellipse {
	placement := r.follow(i, r.position)
	optional := func(attribute *dictionary.Attribute, otherwise vector) vector {
		if r.value(placement, attribute).Kind() == part21.Unset {
			return otherwise
		}
		return r.heading(r.follow(placement, attribute))
	}
	e := ellipse{centre: r.point(r.follow(placement, r.location)), a: r.number(r.value(i, a)), b: r.number(r.value(i, b))}
	r.require(e.a >= 0 && e.b >= 0)
	e.z, e.x = optional(r.axis, vector{0, 0, 1}), vector{1, 0, 0}
	if e.z.y == 0 && e.z.z == 0 {
		e.x = vector{0, 1, 0}
	}
	e.y = r.unit(e.z.cross(optional(r.refDirection3D, optional(r.refDirection2D, e.x))))
	e.x = e.y.cross(e.z)
	return e
}

func (e ellipse) gap(_ *reader, p vector, enough float64) float64 {
	p = p.minus(e.centre)
	x, y, height := math.Abs(p.dot(e.x)), math.Abs(p.dot(e.y)), p.dot(e.z)
	if e.a == e.b {
		return vector{vector{x, y, 0}.length() - e.a, height, 0}.length()
	}
	at := func(angle float64) float64 {
		sin, cos := math.Sincos(angle)
		return vector{x - e.a*cos, y - e.b*sin, height}.length()
	}
	if gap := at(math.Atan2(y*e.a, x*e.b)); gap <= enough {
		return gap
	}
	// Within the point's own quadrant the distance has one dip.
	return minimise(at, 0, math.Pi/2, enough)
}

// segmentsInTurn is the number of segments that a whole circle is drawn with.
const segmentsInTurn = 32

func (e ellipse) trace(_ *reader, from, to vector) []vector {
	angle := func(p vector) float64 {
		return math.Atan2(p.minus(e.centre).dot(e.y)*e.a, p.minus(e.centre).dot(e.x)*e.b)
	}
	start := angle(from)
	sweep := angle(to) - start
	if !(sweep > 0) {
		sweep += 2 * math.Pi
	}
	points := []vector{from}
	segments := math.Ceil(sweep / (2 * math.Pi) * segmentsInTurn)
	for k := 1.0; k < segments; k++ {
		sin, cos := math.Sincos(start + sweep*k/segments)
		points = append(points, e.centre.plus(e.x.times(e.a*cos)).plus(e.y.times(e.b*sin)))
	}
	return append(points, to)
}

func (e ellipse) reach() float64 { return max(e.a, e.b) }
