package geom

import "math"

// Extrusion is a curve that is moved along a Direction of length 1. Its parameters are the curve's and the distance.
type Extrusion struct {
	Curve     Curve
	Direction Vector
}

// At implements Surface.
func (s *Extrusion) At(at UV) (point, alongU, alongV Vector) {
	point, alongU = s.Curve.At(at[0])
	return point.Plus(at[1], s.Direction), alongU, s.Direction
}

// Domain implements Surface.
func (s *Extrusion) Domain() Domain { return Domain{Ranges: [2]Range{s.Curve.Range(), endless}} }

// Foot implements Surface.
func (s *Extrusion) Foot(p Vector, near UV) (at UV, distance float64) {
	return descend(s, &[2]Range{s.Curve.Range(), endless}, p, near)
}

// Cuts implements Surface.
func (s *Extrusion) Cuts(cuts []float64, axis int, from, to float64) []float64 {
	if axis == 1 {
		return cuts
	}
	return s.Curve.Cuts(cuts, from, to)
}

func (s *Extrusion) starts(p Vector, dense bool, offer func(UV, Vector)) {
	for _, t := range startsAlong(s.Curve, s.Curve.Range(), p, dense) {
		q, _ := s.Curve.At(t)
		distance := p.Sub(q).Dot(s.Direction)
		offer(UV{t, distance}, q.Plus(distance, s.Direction))
	}
}

// startsAlong returns parameters of a curve from which to search for a point.
func startsAlong(c Curve, r Range, p Vector, dense bool) []float64 {
	if !r.Bounded() {
		t, _ := c.Nearest(p, 0, new(Budget(math.MaxInt)))
		return []float64{r.Fit(t), r.Fit(t - 1), r.Fit(t + 1)}
	}
	if dense {
		return stations(c.Cuts, r, 16)
	}
	return stations(c.Cuts, r, 2)
}
