package geom

import "math"

// Revolution is a curve that is turned round its frame's Z. Its parameters are the angle and the curve's.
type Revolution struct {
	Frame
	Curve Curve

	domain Domain
	// crossings holds the curve's parameters at which it meets the axis.
	crossings []float64
}

// NewRevolution returns the surface that a curve makes round an axis, whose direction has length 1.
func NewRevolution(axis Line, c Curve) *Revolution {
	s := &Revolution{Frame: FrameAbout(axis.Origin, axis.Direction), Curve: c}
	s.findCrossings()
	s.limit(c.Range())
	return s
}

func (s *Revolution) radius(t float64) float64 {
	p, _ := s.Curve.At(t)
	return p.Sub(s.Origin).Cross(s.Z).Length()
}

func (s *Revolution) findCrossings() {
	r := s.Curve.Range()
	if !r.Bounded() {
		// A line comes nearest to the axis where they meet. An open conic does so at its vertex, if at all.
		p, tangent := s.Curve.At(0)
		t := Resolve(s.Origin.Sub(p), tangent, s.Z)[0]
		if s.radius(t) < 1e-6*s.radius(t+1) {
			s.crossings = []float64{t}
		}
		return
	}
	tried, widest := stations(s.Curve.Cuts, r, 4), 0.0
	radii := make([]float64, len(tried))
	for k, t := range tried {
		radii[k] = s.radius(t)
		widest = max(widest, radii[k])
	}
	const near, on = 0.25, 1e-4
	for k, t := range tried {
		before, after := max(k-1, 0), min(k+1, len(tried)-1)
		if radius := radii[k]; radius < near*widest && radius <= min(radii[before], radii[after]) {
			if radius > on*widest {
				t, radius = Minimise(s.radius, tried[before], tried[after], 0)
			}
			if radius <= on*widest {
				s.crossings = append(s.crossings, t)
			}
		}
	}
}

// limit sets the stretch of the curve that is turned. Where that ends on the axis, there is a pole.
func (s *Revolution) limit(r Range) {
	s.domain = Domain{Ranges: [2]Range{fullTurn, r}}
	for _, end := range [...]float64{r.Low, r.High} {
		for _, t := range s.crossings {
			if !r.Closed && math.Abs(s.Curve.Range().Near(t, end)-end) <= 1e-9*(1+math.Abs(t)) {
				p, _ := s.Curve.At(end)
				s.domain.Poles = append(s.domain.Poles, Pole{p, 1, end})
				break
			}
		}
	}
}

// Sheet implements SelfCrossing.
func (s *Revolution) Sheet(p Vector) (sheet Surface, agreed bool) {
	whole := s.Curve.Range()
	if len(s.crossings) == 0 || !whole.Closed && len(s.crossings) == len(s.domain.Poles) {
		return s, true
	}
	unlimited := new(Budget(math.MaxInt))
	at, gap := Locate(s, p, 0, unlimited)
	own := s.sheetAt(at[1])
	// A circle about a point of the axis gives the same sheet twice, with opposite normals.
	r := own.domain.Ranges[1]
	if beyond := r.High + r.Width()/100; whole.Closed {
		_, other := Locate(s.sheetAt(beyond), p, 0, unlimited)
		return own, other > 2*gap+1e-6*LoopSize(s.Curve)
	}
	return own, true
}

// Holding returns the sheet that holds a stretch of the curve, or the whole surface if none does.
func (s *Revolution) Holding(from, to float64) *Revolution {
	if len(s.crossings) > 0 {
		own, middle := s.sheetAt((from+to)/2), s.Curve.Range().Fit((from+to)/2)
		if r, half := own.domain.Ranges[1], 0.999*math.Abs(to-from)/2; r.Low <= middle-half && middle+half <= r.High {
			return own
		}
	}
	return s
}

func (s *Revolution) sheetAt(t float64) *Revolution {
	whole := s.Curve.Range()
	r := Range{Low: whole.Low, High: whole.High}
	if whole.Closed {
		r.Low, r.High = s.crossings[len(s.crossings)-1]-whole.Width(), s.crossings[0]+whole.Width()
	}
	if next := above(s.crossings, whole.Fit(t)); next == 0 {
		r.High = s.crossings[0]
	} else if r.Low = s.crossings[next-1]; next < len(s.crossings) {
		r.High = s.crossings[next]
	}
	own := *s
	own.limit(r)
	own.crossings = nil
	return &own
}

// At implements Surface.
func (s *Revolution) At(at UV) (point, alongU, alongV Vector) {
	point, alongV = s.Curve.At(at[1])
	turned := s.Frame
	turned.X, turned.Y = s.around(at[0])
	point = turned.Point(s.Local(point))
	return point, s.Z.Cross(point.Sub(s.Origin)), turned.Displacement(s.Components(alongV))
}

// Domain implements Surface.
func (s *Revolution) Domain() Domain { return s.domain }

// Foot implements Surface.
func (s *Revolution) Foot(p Vector, near UV) (at UV, distance float64) {
	return descend(s, &s.domain.Ranges, p, near)
}

// Cuts implements Surface.
func (s *Revolution) Cuts(cuts []float64, axis int, from, to float64) []float64 {
	if axis == 0 {
		return evenCuts(cuts, from, to, eighthTurn)
	}
	return s.Curve.Cuts(cuts, from, to)
}

func (s *Revolution) starts(p Vector, dense bool, offer func(UV, Vector)) {
	angle, _, _ := s.cylindrical(p, false)
	outward, _ := s.around(angle)
	for _, t := range startsAlong(s.Curve, s.domain.Ranges[1], p, dense) {
		q, _ := s.Curve.At(t)
		own, radius, height := s.cylindrical(q, false)
		offer(UV{angle - own, t}, s.Origin.Plus(radius, outward).Plus(height, s.Z))
	}
}
