package part42

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// basis returns the curve of which another is a piece or a use, and whether the two run the same way.
func (r *Reader) basis(curve part21.Instance) (_ part21.Instance, forward bool) {
	forward = true
	for range DeepestNesting {
		switch {
		case r.Has(curve, r.Curve3D):
			curve = r.Follow(curve, r.Curve3D)
		case r.Has(curve, r.BasisCurve):
			forward = forward == r.Boolean(curve, r.trimSense)
			curve = r.Follow(curve, r.BasisCurve)
		default:
			return curve, forward
		}
	}
	r.Failed, r.Reported = true, true
	return part21.None, forward
}

// Curve reads one that is no piece or use of another. It returns nil where it fails.
func (r *Reader) Curve(i part21.Instance) (c geom.Curve) {
	defer r.leave()
	switch {
	case !r.enter():
	case r.Has(i, r.linePoint):
		c = &geom.Line{Origin: r.Point(r.Follow(i, r.linePoint)), Direction: r.Direction(r.Follow(r.Follow(i, r.lineVector), r.vectorDirection))}
	case r.location != nil && r.Has(i, r.position):
		c = r.conic(i, r.Placement(r.Follow(i, r.position)))
	case r.Has(i, r.CurvePoints), r.Has(i, r.polylinePoints):
		c = r.splineCurve(i)
	case r.is(i, "composite_curve"):
		c = r.composite(i)
	case r.is(i, "offset_curve_3d"):
		c = r.offsetCurve(i)
	default:
		r.unknown(i)
	}
	if r.Failed {
		return nil
	}
	return c
}

func (r *Reader) conic(i part21.Instance, frame geom.Frame) geom.Curve {
	switch {
	case r.Has(i, r.radius):
		radius := r.distance(r.Get(i, r.radius))
		r.Require(radius >= 0)
		return &geom.Ellipse{Frame: frame, A: radius, B: radius}
	case r.Has(i, r.semiAxis1):
		e := &geom.Ellipse{Frame: frame, A: r.distance(r.Get(i, r.semiAxis1)), B: r.distance(r.Get(i, r.semiAxis2))}
		r.Require(e.A >= 0 && e.B >= 0)
		return e
	case r.is(i, "hyperbola"):
		h := &geom.Hyperbola{Frame: frame, A: r.distance(r.named(i, "hyperbola", "semi_axis")), B: r.distance(r.named(i, "hyperbola", "semi_imag_axis"))}
		r.Require(h.A > 0 && h.B > 0)
		return h
	case r.is(i, "parabola"):
		p := &geom.Parabola{Frame: frame, Focal: r.distance(r.named(i, "parabola", "focal_dist"))}
		r.Require(p.Focal != 0)
		return p
	}
	r.unknown(i)
	return nil
}

func (r *Reader) offsetCurve(i part21.Instance) geom.Curve {
	const entity = "offset_curve_3d"
	basis, forward := r.basis(r.Referent(r.named(i, entity, "basis_curve")))
	if !forward {
		// The curve would run against its parameter, which nothing here allows for.
		r.unknown(i)
	}
	return &geom.OffsetCurve{
		Curve:     r.Curve(basis),
		Distance:  r.distance(r.named(i, entity, "distance")),
		Reference: r.Direction(r.Referent(r.named(i, entity, "ref_direction"))),
	}
}

func (r *Reader) composite(i part21.Instance) geom.Curve {
	const entity = "composite_curve_segment"
	var pieces []geom.Piece
	for _, v := range r.Members(r.named(i, "composite_curve", "segments")) {
		segment := r.Referent(v)
		piece := r.piece(r.Referent(r.named(segment, entity, "parent_curve")))
		if !r.Boolean(segment, r.Attribute(entity, "same_sense")) {
			piece.From, piece.To = piece.To, piece.From
		}
		if r.Failed {
			return nil
		}
		pieces = append(pieces, piece)
	}
	if r.Require(len(pieces) > 0); r.Failed {
		return nil
	}
	return geom.NewComposite(pieces)
}

// piece reads a curve that has two ends.
func (r *Reader) piece(i part21.Instance) geom.Piece {
	basis, forward := r.basis(i)
	c := r.Curve(basis)
	if c == nil {
		return geom.Piece{}
	}
	for r.Has(i, r.Curve3D) {
		i = r.Follow(i, r.Curve3D)
	}
	whole := c.Range()
	p := geom.Piece{Curve: c, From: whole.Low, To: whole.High}
	if r.Has(i, r.BasisCurve) {
		p.From, p.To = r.trim(i, "trim_1", basis, c), r.trim(i, "trim_2", basis, c)
		if whole.Closed {
			way := float64(SideIf(forward))
			// Ends that differ only by rounding mean a whole turn.
			least := whole.Width() * 1e-9
			p.To = p.From + way*geom.Range{Low: least, High: least + whole.Width(), Closed: true}.Fit(way*(p.To-p.From))
		}
	}
	r.Require(p.From != p.To && math.Abs(p.To-p.From) <= math.MaxFloat64)
	return p
}

// trim returns the parameter at one end of a trimmed curve. A point is surer than a number, whose unit exporters mistake.
func (r *Reader) trim(i part21.Instance, end string, basis part21.Instance, c geom.Curve) float64 {
	number := part21.Value(part21.Unset)
	for _, v := range r.Members(r.named(i, "trimmed_curve", end)) {
		switch v.Kind() {
		case part21.Reference:
			t, _ := c.Nearest(r.Point(v.Instance()), 0, &r.Budget)
			return t
		case part21.Typed:
			_, number = r.Typed(v)
		}
	}
	switch t := r.Number(number); c.(type) {
	case *geom.Line:
		return t * r.distance(r.named(r.Follow(basis, r.lineVector), "vector", "magnitude"))
	case *geom.Ellipse:
		return t * r.angle
	case *geom.Composite, *geom.OffsetCurve:
		r.unknown(i)
		return 0
	default:
		return t
	}
}

// OnSideOf returns a curve, or the opposite offset if it is an offset curve and a point is nearer to that.
// ISO 10303-42 and OpenCASCADE take opposite sides.
func OnSideOf(c geom.Curve, p geom.Vector, budget *geom.Budget) geom.Curve {
	if offset, is := c.(*geom.OffsetCurve); is {
		opposite := &geom.OffsetCurve{Curve: offset.Curve, Distance: -offset.Distance, Reference: offset.Reference}
		_, own := offset.Nearest(p, 0, budget)
		if _, other := opposite.Nearest(p, 0, budget); other < own {
			return opposite
		}
	}
	return c
}
