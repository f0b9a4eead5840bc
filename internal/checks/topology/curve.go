package topology

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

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
func (r *reader) curve(i part21.Instance) geom.Curve {
	var c geom.Curve
	switch {
	case r.has(i, r.linePoint):
		c = geom.Line{
			Origin:    r.point(r.follow(i, r.linePoint)),
			Direction: r.direction(r.follow(r.follow(i, r.lineVector), r.vectorDirection)),
		}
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

// ellipse follows build_axes of ISO 10303-42 for the directions that are left out.
func (r *reader) ellipse(i part21.Instance, a, b *dictionary.Attribute) geom.Ellipse {
	placement := r.follow(i, r.position)
	optional := func(attribute *dictionary.Attribute, otherwise geom.Vector) geom.Vector {
		if r.value(placement, attribute).Kind() == part21.Unset {
			return otherwise
		}
		return r.direction(r.follow(placement, attribute))
	}
	centre, z, x := r.point(r.follow(placement, r.location)), optional(r.axis, geom.Vector{Z: 1}), geom.Vector{X: 1}
	if z.Y == 0 && z.Z == 0 {
		x = geom.Vector{Y: 1}
	}
	frame, placed := geom.NewFrame(centre, z, optional(r.refDirection3D, optional(r.refDirection2D, x)))
	e := geom.Ellipse{Frame: frame, A: r.number(r.value(i, a)), B: r.number(r.value(i, b))}
	r.require(placed && e.A >= 0 && e.B >= 0)
	return e
}
