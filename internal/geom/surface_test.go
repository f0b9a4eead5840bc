package geom

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func surfaces(random *rand.Rand) map[string]Surface {
	frame := FrameAbout(Vector{1, 2, 3}, Vector{0.6, 0, 0.8})
	cubic := Basis{Degree: 3, Knots: []float64{0, 0, 0, 0, 0.3, 0.5, 1, 1, 1, 1}}
	var net []Vector
	var weights []float64
	for n := range 36 {
		net, weights = append(net, Vector{float64(n / 6), float64(n % 6), random.Float64()}), append(weights, 1+random.Float64())
	}
	spline, profile := NewSplineSurface(cubic, cubic, net, weights), NewSpline(cubic, net[6:12], nil)
	return map[string]Surface{
		"plane":      &Plane{frame},
		"cylinder":   &Cone{Frame: frame, Radius: 2},
		"cone":       &Cone{Frame: frame, Radius: 2, Slope: -0.5},
		"sphere":     &Torus{frame, 0, 2},
		"torus":      &Torus{frame, 3, 1},
		"lemon":      &Torus{frame, -1, 3},
		"B-spline":   spline,
		"extrusion":  &Extrusion{profile, Vector{X: 1}},
		"revolution": NewRevolution(Line{Direction: Vector{Y: 1}}, profile),
		"offset":     NewOffsetSurface(spline, 0.05),
	}
}

func TestSurfacesAgreeWithTheirDerivativesAndFeet(t *testing.T) {
	const height, step = 0.01, 1e-6
	random := rand.New(rand.NewPCG(10303, 42))
	for name, s := range surfaces(random) {
		for range 200 {
			var at UV
			for axis, r := range s.Domain().Ranges {
				if at[axis] = random.Float64(); r.Bounded() {
					at[axis] = r.Low + r.Width()*(0.05+0.9*at[axis])
				}
			}
			point, alongU, alongV := s.At(at)
			next, _, _ := s.At(UV{at[0] + step, at[1] - step})
			if want := alongU.Sub(alongV); next.Sub(point).Scale(1/step).Distance(want) > 1e-3*want.Length() {
				t.Fatalf("the %s has wrong derivatives at %v", name, at)
			}
			normal, _ := Normal(s, at)
			found, gap := Locate(s, point.Plus(height, normal), 0, new(Budget(1e6)))
			if foot, _, _ := s.At(found); math.Abs(gap-height) > 1e-7 || foot.Distance(point) > 1e-5 {
				t.Fatalf("a point %v above the %s at %v is found %v above %v", height, name, at, gap, found)
			}
		}
	}
}

func TestABoxTreeFindsWhatASearchOfAllDoes(t *testing.T) {
	random := rand.New(rand.NewPCG(10303, 42))
	box := func() Box {
		p := Vector{random.Float64(), random.Float64(), random.Float64()}
		return Box{p, p}.Grown(random.Float64() / 4)
	}
	for n := range 70 {
		var boxes []Box
		var got, want []int
		asked := box()
		for k := range n {
			if boxes = append(boxes, box()); boxes[k].Meets(&asked) {
				want = append(want, k)
			}
		}
		NewBoxTree(n, func(k int) Box { return boxes[k] }).Meeting(asked, func(k int) bool {
			got = append(got, k)
			return true
		})
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Fatalf("among %d boxes got %v, want %v", n, got, want)
		}
	}
}
