package geom

import "math"

// Curve is a Line, an Ellipse or a *Spline.
type Curve interface {
	// Distance returns that from a point to the curve, or any distance up to
	// enough where the point is as near as that.
	Distance(p Vector, enough float64, budget *Budget) float64
	// Trace returns points along the curve, in its own direction, between two that lie on it.
	Trace(from, to Vector, budget *Budget) []Vector
	// LoopSize returns about the size of a piece that ends where it starts.
	LoopSize() float64
}

// Line is a straight line without ends. Its Direction has length 1.
type Line struct{ Origin, Direction Vector }

// Distance is exact.
func (l Line) Distance(p Vector, _ float64, _ *Budget) float64 {
	return p.Sub(l.Origin).Cross(l.Direction).Length()
}

// Trace needs no point in between.
func (Line) Trace(from, to Vector, _ *Budget) []Vector { return []Vector{from, to} }

// LoopSize is 0, since a line never comes back.
func (Line) LoopSize() float64 { return 0 }

// Ellipse has the semi-axis A along its frame's X, and B along Y. In a circle they are equal.
type Ellipse struct {
	Frame
	A, B float64
}

// Distance is exact for a circle, and searched for otherwise.
func (e Ellipse) Distance(p Vector, enough float64, _ *Budget) float64 {
	p = e.Local(p)
	x, y := math.Abs(p.X), math.Abs(p.Y)
	if e.A == e.B {
		return Vector{Vector{x, y, 0}.Length() - e.A, p.Z, 0}.Length()
	}
	at := func(angle float64) float64 {
		sin, cos := math.Sincos(angle)
		return Vector{x - e.A*cos, y - e.B*sin, p.Z}.Length()
	}
	if distance := at(math.Atan2(y*e.A, x*e.B)); distance <= enough {
		return distance
	}
	// Within the point's own quadrant the distance has one minimum.
	return minimise(at, 0, math.Pi/2, enough)
}

// segmentsInTurn is the number of segments that a whole circle is drawn with.
const segmentsInTurn = 32

// Trace goes all the way round where the two points are one.
func (e Ellipse) Trace(from, to Vector, _ *Budget) []Vector {
	angle := func(p Vector) float64 {
		p = e.Local(p)
		return math.Atan2(p.Y*e.A, p.X*e.B)
	}
	start := angle(from)
	sweep := angle(to) - start
	if !(sweep > 0) {
		sweep += 2 * math.Pi
	}
	points := []Vector{from}
	segments := math.Ceil(sweep / (2 * math.Pi) * segmentsInTurn)
	for k := 1.0; k < segments; k++ {
		sin, cos := math.Sincos(start + sweep*k/segments)
		points = append(points, e.Origin.Add(e.X.Scale(e.A*cos)).Add(e.Y.Scale(e.B*sin)))
	}
	return append(points, to)
}

// LoopSize is the longer semi-axis.
func (e Ellipse) LoopSize() float64 { return max(e.A, e.B) }
