package geom

import "math"

// UV is the two parameters of a point on a surface.
type UV [2]float64

// Towards returns the parameters at a share of the way to others.
func (a UV) Towards(b UV, share float64) UV {
	return UV{a[0] + share*(b[0]-a[0]), a[1] + share*(b[1]-a[1])}
}

// Turn returns twice the area of a triangle, which is positive if its corners run anticlockwise.
func Turn(a, b, c UV) float64 { return (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0]) }

// Surface is a point for each pair of parameters. Its normal is alongU × alongV.
type Surface interface {
	// At returns the point and its derivatives.
	At(UV) (point, alongU, alongV Vector)
	Domain() Domain
	// Foot returns the parameters of the point nearest to p, and its distance. Only a Freeform surface uses near.
	Foot(p Vector, near UV) (at UV, distance float64)
	// Cuts is that of a Curve, for one of the parameters.
	Cuts(cuts []float64, axis int, from, to float64) []float64
}

// Analytic is a Surface whose Foot has a formula.
type Analytic interface {
	// Height returns the distance of a point, which is positive on one side and negative on the other.
	Height(p Vector) float64
}

// Domain is the parameters that a surface takes.
type Domain struct {
	Ranges [2]Range
	Poles  []Pole
}

// Pole is a side of a domain that is all one point, as at the tip of a cone.
type Pole struct {
	Point Vector
	// Axis is the parameter that has the value At along the side.
	Axis int
	At   float64
}

// Near returns the parameters that mean the same as at, and are nearest to others.
func (d *Domain) Near(at, other UV) UV {
	return UV{d.Ranges[0].Near(at[0], other[0]), d.Ranges[1].Near(at[1], other[1])}
}

// Endless reports whether the surface has no border, like a sphere or a torus.
func (d *Domain) Endless() bool {
	u, v := d.Ranges[0].Closed, d.Ranges[1].Closed
	return u && v || (u || v) && len(d.Poles) == 2
}

// SelfCrossing is a surface that passes through its own axis, and so has two
// sheets: a cone, or a torus whose tube is wider than its ring.
type SelfCrossing interface {
	// Sheet returns the one that a point is on, and whether exporters agree on where its normal points.
	Sheet(p Vector) (sheet Surface, agreed bool)
}

// Name returns "plane", "cylinder", "cone", "sphere" or "torus", and "" for any other surface.
func Name(s Surface) string {
	switch s := s.(type) {
	case *Plane:
		return "plane"
	case *Cone:
		if s.Slope == 0 {
			return "cylinder"
		}
		return "cone"
	case *Torus:
		if s.Major == 0 {
			return "sphere"
		}
		return "torus"
	}
	return ""
}

// Normal returns that of a surface, of length 1, and whether it has one there.
func Normal(s Surface, at UV) (Vector, bool) {
	_, alongU, alongV := s.At(at)
	return alongU.Cross(alongV).Unit()
}

// Resolve returns the multiples of two vectors whose sum comes nearest to v.
func Resolve(v, alongU, alongV Vector) UV {
	uu, uv, vv := alongU.Dot(alongU), alongU.Dot(alongV), alongV.Dot(alongV)
	a, b := v.Dot(alongU), v.Dot(alongV)
	switch determinant := uu*vv - uv*uv; {
	case determinant > 1e-14*uu*vv && min(uu, vv) > 1e-24*max(uu, vv):
		return UV{(a*vv - b*uv) / determinant, (b*uu - a*uv) / determinant}
	case uu > vv:
		return UV{a / uu, 0}
	case vv > 0:
		return UV{0, b / vv}
	}
	return UV{}
}

// Plane is the X and Y of its frame.
type Plane struct{ Frame }

// At implements Surface.
func (s *Plane) At(at UV) (point, alongU, alongV Vector) {
	return s.Origin.Plus(at[0], s.X).Plus(at[1], s.Y), s.X, s.Y
}

// Domain implements Surface.
func (*Plane) Domain() Domain { return Domain{Ranges: [2]Range{endless, endless}} }

// Foot implements Surface.
func (s *Plane) Foot(p Vector, _ UV) (at UV, distance float64) {
	p = s.Local(p)
	return UV{p.X, p.Y}, math.Abs(p.Z)
}

// Cuts implements Surface.
func (*Plane) Cuts(cuts []float64, _ int, _, _ float64) []float64 { return cuts }

// Height implements Analytic.
func (s *Plane) Height(p Vector) float64 { return p.Sub(s.Origin).Dot(s.Z) }
