package geom

import "math"

// Curve is a point for each value of a parameter.
type Curve interface {
	// At returns the point and its derivative.
	At(t float64) (point, tangent Vector)
	Range() Range
	// Nearest returns the parameter of the point nearest to p, or of any within enough, and its distance.
	Nearest(p Vector, enough float64, budget *Budget) (t, distance float64)
	// Cuts appends, in rising order, the parameters between two that divide the
	// curve into pieces which are smooth and bend little.
	Cuts(cuts []float64, from, to float64) []float64
}

// Line is a straight line without ends. Its Direction has length 1.
type Line struct{ Origin, Direction Vector }

// At implements Curve.
func (l *Line) At(t float64) (point, tangent Vector) {
	return l.Origin.Plus(t, l.Direction), l.Direction
}

// Range implements Curve.
func (*Line) Range() Range { return endless }

// Nearest implements Curve.
func (l *Line) Nearest(p Vector, _ float64, _ *Budget) (t, distance float64) {
	p = p.Sub(l.Origin)
	return p.Dot(l.Direction), p.Cross(l.Direction).Length()
}

// Cuts implements Curve.
func (*Line) Cuts(cuts []float64, _, _ float64) []float64 { return cuts }

// LoopSize returns about the size of a piece of a curve that ends where it starts.
// That is 0 where the curve has no ends, and never comes back.
func LoopSize(c Curve) float64 {
	r, box := c.Range(), NoBox()
	const samples = 6
	for k := 0; r.Bounded() && k <= samples; k++ {
		p, _ := c.At(r.Low + r.Width()*float64(k)/samples)
		box = box.With(p)
	}
	return box.Diagonal()
}

// endsMeet reports whether a curve that runs between two parameters comes back to its start.
func endsMeet(c Curve, low, high float64) bool {
	first, _ := c.At(low)
	last, _ := c.At(high)
	middle, _ := c.At(low + (high-low)/math.Phi)
	return meet(first, last, middle)
}

// meet reports whether two points are one, beside their distance from a third.
func meet(a, b, other Vector) bool { return a.Distance(b) < 1e-3*a.Distance(other) }

// stations returns parameters from one end of a stretch to the other, with some in each piece.
func stations(cuts func([]float64, float64, float64) []float64, r Range, inPiece int) (all []float64) {
	from := r.Low
	for _, to := range append(cuts(nil, r.Low, r.High), r.High) {
		for k := range inPiece {
			all = append(all, from+(to-from)*float64(k)/float64(inPiece))
		}
		from = to
	}
	return append(all, r.High)
}

// nearestWithin is Nearest for a stretch of any curve. It tries points all along, and improves on the best.
func nearestWithin(c Curve, r Range, p Vector, enough float64, budget *Budget) (t, distance float64) {
	at := func(t float64) float64 {
		q, _ := c.At(t)
		return q.Distance(p)
	}
	tried, best := stations(c.Cuts, r, 4), 0
	if !budget.Spend(len(tried)) {
		return r.Low, at(r.Low)
	}
	distance = math.Inf(1)
	for k, t := range tried {
		if d := at(t); d < distance {
			best, distance = k, d
		}
	}
	t = tried[best]
	// On a closed curve the first and the last point tie, so both ends are tried.
	for _, k := range [...]int{best, 0, len(tried) - 1} {
		if distance > enough {
			if better, d := Minimise(at, tried[max(k-1, 0)], tried[min(k+1, len(tried)-1)], enough); d < distance {
				t, distance = better, d
			}
		}
	}
	return t, distance
}
