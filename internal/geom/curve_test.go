package geom

import (
	"math"
	"math/rand/v2"
	"testing"
)

var world = World()

// tangled returns a rational B-spline with its control points on a coarse grid, which makes for cusps and hairpins.
func tangled(random *rand.Rand) *Spline {
	s := &Spline{Basis: Basis{Degree: 1 + random.IntN(7)}}
	for range s.Degree + 1 + random.IntN(30) {
		s.Points = append(s.Points, Vector{float64(random.IntN(3)), float64(random.IntN(100)), float64(random.IntN(2))})
		s.Weights = append(s.Weights, float64(1+random.IntN(20)))
	}
	for n := range len(s.Points) + s.Degree + 1 {
		s.Knots = append(s.Knots, float64(min(max(n-s.Degree, 0), len(s.Points)-s.Degree)))
	}
	return s
}

func TestNoPointOfASplineIsNearerThanItsGap(t *testing.T) {
	const enough = 1e-7
	random := rand.New(rand.NewPCG(10303, 42))
	for n := range 5000 {
		s := tangled(random)
		span, offset := random.IntN(s.spans()), float64(n%2)*random.Float64()
		p, _ := s.At(float64(span) + random.Float64())
		p.X += offset
		budget := Budget(100_000)
		if _, gap := s.Nearest(p, enough, &budget); gap > max(enough, offset*(1+2*accuracy)) || budget.Exceeded() {
			t.Fatalf("curve %d has a point %g from %v, but is measured %g away with %d steps left", n, offset, p, gap, budget)
		}
	}
}

func TestGapToAnEllipseIsAlongItsNormal(t *testing.T) {
	random := rand.New(rand.NewPCG(10303, 42))
	for range 1000 {
		e := Ellipse{Frame: world, A: 0.1 + 100*random.Float64(), B: 0.1 + 100*random.Float64()}
		sin, cos := math.Sincos(2 * math.Pi * random.Float64())
		normal, want := Vector{e.B * cos, e.A * sin, 0}, 10*random.Float64()
		p := Vector{e.A * cos, e.B * sin, 0}.Add(normal.Scale(want / normal.Length()))
		if _, got := e.Nearest(p, 0, nil); math.Abs(got-want) > 1e-9 {
			t.Fatalf("the gap from %v to %v is %g, want %g", p, e, got, want)
		}
	}
}

func TestASearchEndsWithItsBudget(t *testing.T) {
	budget := Budget(1)
	if tangled(rand.New(rand.NewPCG(10303, 42))).Nearest(Vector{5, 50, 5}, 0, &budget); !budget.Exceeded() {
		t.Errorf("the search has %d steps left", budget)
	}
}

func TestAFrameNeedsTwoDirections(t *testing.T) {
	if f, ok := NewFrame(Vector{}, Vector{Z: 1}, Vector{3, 0, 4}); !ok || f != world {
		t.Errorf("got %v, want %v", f, world)
	}
	if f, ok := NewFrame(Vector{}, Vector{Z: 1}, Vector{Z: -2}); ok {
		t.Errorf("parallel directions give %v", f)
	}
}
