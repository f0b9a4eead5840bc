package geom

import "math"

// Ellipse has the semi-axis A along its frame's X, and B along Y. In a circle they are equal.
type Ellipse struct {
	Frame
	A, B float64
}

// At implements Curve.
func (e *Ellipse) At(t float64) (point, tangent Vector) {
	sin, cos := math.Sincos(t)
	return e.Origin.Plus(e.A*cos, e.X).Plus(e.B*sin, e.Y), e.Y.Scale(e.B*cos).Plus(-e.A*sin, e.X)
}

// Range implements Curve.
func (*Ellipse) Range() Range { return fullTurn }

// Nearest is exact for a circle, and searched for otherwise.
func (e *Ellipse) Nearest(p Vector, enough float64, _ *Budget) (t, distance float64) {
	p = e.Local(p)
	if e.A == e.B {
		return math.Atan2(p.Y, p.X), Vector{Vector{p.X, p.Y, 0}.Length() - e.A, p.Z, 0}.Length()
	}
	x, y := math.Abs(p.X), math.Abs(p.Y)
	at := func(angle float64) float64 {
		sin, cos := math.Sincos(angle)
		return Vector{x - e.A*cos, y - e.B*sin, p.Z}.Length()
	}
	t = math.Atan2(y*e.A, x*e.B)
	if distance = at(t); distance > enough {
		// Within the point's own quadrant the distance has one minimum.
		t, distance = Minimise(at, 0, math.Pi/2, enough)
	}
	if p.X < 0 {
		t = math.Pi - t
	}
	return math.Copysign(t, p.Y), distance
}

// Cuts implements Curve.
func (*Ellipse) Cuts(cuts []float64, from, to float64) []float64 {
	return evenCuts(cuts, from, to, eighthTurn)
}

// Hyperbola is the branch (A cosh t, B sinh t) in its frame.
type Hyperbola struct {
	Frame
	A, B float64
}

// At implements Curve.
func (h *Hyperbola) At(t float64) (point, tangent Vector) {
	sinh, cosh := math.Sinh(t), math.Cosh(t)
	return h.Point(Vector{X: h.A * cosh, Y: h.B * sinh}), h.Displacement(Vector{X: h.A * sinh, Y: h.B * cosh})
}

// Range implements Curve.
func (*Hyperbola) Range() Range { return endless }

// Nearest implements Curve.
func (h *Hyperbola) Nearest(p Vector, enough float64, _ *Budget) (t, distance float64) {
	local := h.Local(p)
	return nearestBetween(h, p, math.Asinh(local.Y/h.B), math.Copysign(math.Acosh(max(local.X/h.A, 1)), local.Y), enough)
}

// Cuts implements Curve.
func (*Hyperbola) Cuts(cuts []float64, from, to float64) []float64 {
	return evenCuts(cuts, from, to, 0.5)
}

// Parabola is Focal (t², 2t) in its frame.
type Parabola struct {
	Frame
	Focal float64
}

// At implements Curve.
func (c *Parabola) At(t float64) (point, tangent Vector) {
	return c.Point(Vector{X: t * t, Y: 2 * t}.Scale(c.Focal)), c.Displacement(Vector{X: t, Y: 1}.Scale(2 * c.Focal))
}

// Range implements Curve.
func (*Parabola) Range() Range { return endless }

// Nearest implements Curve.
func (c *Parabola) Nearest(p Vector, enough float64, _ *Budget) (t, distance float64) {
	local := c.Local(p).Scale(1 / c.Focal)
	return nearestBetween(c, p, local.Y/2, math.Copysign(math.Sqrt(max(local.X, 0)), local.Y), enough)
}

// Cuts implements Curve.
func (*Parabola) Cuts(cuts []float64, from, to float64) []float64 {
	return evenCuts(cuts, from, to, max(0.5, (to-from)/16))
}

// nearestBetween searches an open conic between its points that have the X and the Y of p.
func nearestBetween(c Curve, p Vector, a, b, enough float64) (t, distance float64) {
	return Minimise(func(t float64) float64 {
		q, _ := c.At(t)
		return q.Distance(p)
	}, min(a, b), max(a, b), enough)
}
