package geom

import "math"

// Torus is a circle of radius Minor, whose centre goes round its frame's Z at the
// distance Major. Where that is 0 it is a sphere. Its parameters are the angle round
// Z and the angle on the circle.
//
// A circle that crosses the axis gives two sheets, of which the outer is shaped like an
// apple and the inner like a lemon. Major is negative for the inner, and above -Minor.
type Torus struct {
	Frame
	Major, Minor float64
}

// At implements Surface.
func (s *Torus) At(at UV) (point, alongU, alongV Vector) {
	outward, onward := s.around(at[0])
	sin, cos := math.Sincos(at[1])
	radius := s.Major + s.Minor*cos
	return s.Origin.Plus(radius, outward).Plus(s.Minor*sin, s.Z), onward.Scale(radius), s.Z.Scale(s.Minor*cos).Plus(-s.Minor*sin, outward)
}

// Domain implements Surface.
func (s *Torus) Domain() Domain {
	if s.Major > s.Minor*(1+1e-6) {
		return Domain{Ranges: [2]Range{fullTurn, fullTurn}}
	}
	limit := math.Acos(max(-s.Major/s.Minor, -1))
	v, height := Range{Low: -limit, High: limit}, s.Minor*math.Sin(limit)
	return Domain{[2]Range{fullTurn, v}, []Pole{{s.Origin.Plus(-height, s.Z), 1, v.Low}, {s.Origin.Plus(height, s.Z), 1, v.High}}}
}

// Foot implements Surface.
func (s *Torus) Foot(p Vector, _ UV) (at UV, distance float64) {
	angle, radius, height := s.cylindrical(p, false)
	radius -= s.Major
	return UV{angle, math.Atan2(height, radius)}, math.Abs(math.Sqrt(radius*radius+height*height) - s.Minor)
}

// Height implements Analytic.
func (s *Torus) Height(p Vector) float64 {
	radius, height := s.meridian(p, false)
	return Vector{X: radius - s.Major, Z: height}.Length() - s.Minor
}

// Cuts implements Surface.
func (*Torus) Cuts(cuts []float64, _ int, from, to float64) []float64 {
	return evenCuts(cuts, from, to, eighthTurn)
}

// Sheet implements SelfCrossing.
func (s *Torus) Sheet(p Vector) (sheet Surface, agreed bool) {
	if s.Major != 0 && s.Major < s.Minor {
		// At a pole the two tie.
		if other := (&Torus{s.Frame, -s.Major, s.Minor}); math.Abs(other.Height(p)) < math.Abs(s.Height(p))-1e-4*s.Minor {
			s = other
		}
	}
	return s, s.Major >= 0
}
