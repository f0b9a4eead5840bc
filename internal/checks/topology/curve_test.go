package topology

import (
	"math"
	"math/rand/v2"
	"testing"
)

// tangled returns a rational B-spline with its control points on a coarse grid, which makes for cusps and hairpins.
func tangled(random *rand.Rand) *spline {
	s := &spline{degree: 1 + random.IntN(7)}
	for range s.degree + 1 + random.IntN(30) {
		s.points = append(s.points, vector{float64(random.IntN(3)), float64(random.IntN(100)), float64(random.IntN(2))})
		s.weights = append(s.weights, float64(1+random.IntN(20)))
	}
	s.knots = evenKnots(s.degree, len(s.points), s.degree+1, 1).expand(nil)
	s.buildBoxes()
	return s
}

func TestNoPointOfASplineIsNearerThanItsGap(t *testing.T) {
	const enough = 1e-7
	random := rand.New(rand.NewPCG(10303, 42))
	for n := range 5000 {
		s := tangled(random)
		span, offset := random.IntN(s.spans()), float64(n%2)*random.Float64()
		p := s.at(span, float64(span)+random.Float64()).plus(vector{x: offset})
		r := &reader{budget: 100_000}
		if gap := s.gap(r, p, enough); gap > max(enough, offset*(1+2*accuracy)) || r.failed {
			t.Fatalf("curve %d has a point %g from %v, but is measured %g away with %d steps left", n, offset, p, gap, r.budget)
		}
	}
}

func TestGapToAnEllipseIsAlongItsNormal(t *testing.T) {
	random := rand.New(rand.NewPCG(10303, 42))
	for range 1000 {
		e := ellipse{x: vector{1, 0, 0}, y: vector{0, 1, 0}, z: vector{0, 0, 1}, a: 0.1 + 100*random.Float64(), b: 0.1 + 100*random.Float64()}
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		normal, want := vector{e.b * cos, e.a * sin, 0}, 10*random.Float64()
		p := vector{e.a * cos, e.b * sin, 0}.plus(normal.times(want / normal.length()))
		if got := e.gap(nil, p, 0); math.Abs(got-want) > 1e-9 {
			t.Fatalf("the gap from %v to %v is %g, want %g", p, e, got, want)
		}
	}
}
