package geom

import "math"

// Cone has Radius where its frame is, and widens by Slope for each unit along Z.
// With no slope it is a cylinder. Its parameters are the angle round Z and the height.
type Cone struct {
	Frame
	Radius, Slope float64
	// beyond picks the sheet on the far side of the tip, where the radius is negative.
	beyond bool
}

// At implements Surface.
func (s *Cone) At(at UV) (point, alongU, alongV Vector) {
	outward, onward := s.around(at[0])
	radius := s.Radius + s.Slope*at[1]
	return s.Origin.Plus(radius, outward).Plus(at[1], s.Z), onward.Scale(radius), s.Z.Plus(s.Slope, outward)
}

// Domain implements Surface.
func (s *Cone) Domain() Domain {
	d := Domain{Ranges: [2]Range{fullTurn, endless}}
	if s.Slope == 0 {
		return d
	}
	tip := -s.Radius / s.Slope
	if d.Poles = []Pole{{s.Origin.Plus(tip, s.Z), 1, tip}}; s.Slope > 0 == s.beyond {
		d.Ranges[1].High = tip
	} else {
		d.Ranges[1].Low = tip
	}
	return d
}

// Foot implements Surface.
func (s *Cone) Foot(p Vector, _ UV) (at UV, distance float64) {
	angle, radius, height := s.cylindrical(p, s.beyond)
	excess, stretch := radius-s.Radius-s.Slope*height, 1+s.Slope*s.Slope
	return UV{angle, height + excess*s.Slope/stretch}, math.Abs(excess) / math.Sqrt(stretch)
}

// Height implements Analytic.
func (s *Cone) Height(p Vector) float64 {
	radius, height := s.meridian(p, s.beyond)
	return (radius - s.Radius - s.Slope*height) / math.Sqrt(1+s.Slope*s.Slope)
}

// Cuts implements Surface.
func (*Cone) Cuts(cuts []float64, axis int, from, to float64) []float64 {
	if axis == 1 {
		return cuts
	}
	return evenCuts(cuts, from, to, eighthTurn)
}

// Sheet implements SelfCrossing.
func (s *Cone) Sheet(p Vector) (sheet Surface, agreed bool) {
	if s.Radius+s.Slope*s.Local(p).Z >= 0 {
		return s, true
	}
	return &Cone{s.Frame, s.Radius, s.Slope, true}, false
}

// meridian returns a point's distance from the Z axis, which is negative as seen from the opposite side, and its Z.
func (f *Frame) meridian(p Vector, opposite bool) (radius, height float64) {
	p = p.Sub(f.Origin)
	if radius = p.Cross(f.Z).Length(); opposite {
		radius = -radius
	}
	return radius, p.Dot(f.Z)
}

// cylindrical returns the angle round the Z axis as well.
func (f *Frame) cylindrical(p Vector, opposite bool) (angle, radius, height float64) {
	radius, height = f.meridian(p, opposite)
	if p = p.Sub(f.Origin); opposite {
		p = p.Scale(-1)
	}
	return math.Atan2(p.Dot(f.Y), p.Dot(f.X)), radius, height
}
