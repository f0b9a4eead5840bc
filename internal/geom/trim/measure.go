package trim

// By Green's theorem, the integral of g over a region is that of -G dx along its rings,
// where G is the integral of g along y from a base line. Gauss's rule takes both.

import (
	"math"

	"gonum.org/v1/gonum/integrate/quad"

	"github.com/steplint/steplint/internal/geom"
)

// Accuracy is the care with which an integral is taken.
type Accuracy struct {
	outer, inner rule
	// spans cuts a free-form surface at each knot, and edges follows the edges on it, and not their chords.
	spans, edges bool
}

// The accuracies. Rough is good to a few parts in a hundred, and Exact to about one in a million.
var (
	Rough      = &Accuracy{outer: gauss(2), inner: gauss(2)}
	Exact      = &Accuracy{outer: gauss(4), inner: gauss(5), spans: true, edges: true}
	alongEdges = &Accuracy{outer: gauss(3), inner: gauss(3), edges: true}

	midpoint, cubic = gauss(1), gauss(2)
)

// rule is the places and weights for an integral from 0 to 1.
type rule struct{ places, weights []float64 }

func gauss(n int) rule {
	r := rule{make([]float64, n), make([]float64, n)}
	quad.Legendre{}.FixedLocations(r.places, r.weights, 0, 1)
	return r
}

// Moments returns those of a trimmed face about an origin. They go by its loops where its normal is against them.
func (f *Face) Moments(origin geom.Vector, accuracy *Accuracy, budget *geom.Budget) geom.Moments {
	if plane, flat := f.Surface.(*geom.Plane); flat && f.Gap.any > 0 && f.Gap.any < 1e-4*f.Box.Diagonal() {
		// A plane that just misses its edges would leave the skin open, so it is taken where they are.
		origin = origin.Plus(-f.meanHeight(plane), plane.Z)
	}
	return f.region.moments(origin, accuracy, budget)
}

func (f *Face) meanHeight(plane *geom.Plane) (height float64) {
	for use := range f.Uses {
		if use.Curve != nil && !use.seam() {
			height += plane.Height(use.samples[0].point.Middle(use.samples[len(use.samples)-1].point)) * use.Length / f.Perimeter
		}
	}
	return height
}

// Width returns that of a strip with the area and the perimeter of a trimmed face.
func (f *Face) Width(budget *geom.Budget) float64 {
	return 2 * math.Abs(f.Moments(f.Box.Low, Exact, budget).Area) / f.Perimeter
}

type integral struct {
	*region
	*Accuracy
	origin geom.Vector
	budget *geom.Budget
	base   float64
	// negligible is the change in x that is not worth an integral along y.
	negligible float64
	cuts       []float64
	sum        geom.Moments
}

func (r *region) moments(origin geom.Vector, accuracy *Accuracy, budget *geom.Budget) geom.Moments {
	low, high := r.extent()
	in := integral{region: r, Accuracy: accuracy, origin: origin, budget: budget, base: low[1], negligible: 1e-9 * (high[0] - low[0])}
	if !accuracy.edges {
		in.negligible *= 1e4
	}
	for _, ring := range r.rings {
		for k := 1; k < len(ring.nodes) && !budget.Exceeded(); k++ {
			in.segment(&ring.nodes[k-1], &ring.nodes[k])
		}
	}
	return in.sum
}

func (in *integral) segment(a, b *node) {
	_, flat := in.surface.(*geom.Plane)
	switch {
	case !a.onEdge(b) || flat && len(a.edge.samples) == 2 && a.edge.Straight():
		in.straight(a.at, b.at, in.outer)
	case in.freeform && !in.edges:
		in.straight(a.at, b.at, midpoint)
	default:
		in.curved(a, b)
	}
}

// pieces returns the number in which to take a segment.
func (in *integral) pieces(a, b geom.UV) int {
	if in.freeform && !in.spans {
		return 1
	}
	a, b = in.toUV(a), in.toUV(b)
	in.cuts = in.cuts[:0]
	for axis := range a {
		in.cuts = in.surface.Cuts(in.cuts, axis, min(a[axis], b[axis]), max(a[axis], b[axis]))
	}
	return 1 + len(in.cuts)
}

func (in *integral) straight(a, b geom.UV, outer rule) {
	dx := b[0] - a[0]
	if math.Abs(dx) <= in.negligible {
		return
	}
	pieces := float64(in.pieces(a, b))
	for piece := 0.0; piece < pieces; piece++ {
		for k, place := range outer.places {
			in.strip(a.Towards(b, (piece+place)/pieces), dx*outer.weights[k]/pieces)
		}
	}
}

func (in *integral) curved(a, b *node) {
	pieces, left := float64(in.pieces(a.at, b.at)), b.at[0]-a.at[0]
	for piece := 0.0; piece < pieces; piece++ {
		for k, place := range in.outer.places {
			share := (piece + place) / pieces
			point, tangent := a.edge.Curve.At(a.t + share*(b.t-a.t))
			near := in.toUV(a.at.Towards(b.at, share))
			at, _ := in.surface.Foot(point, near)
			at = in.domain.Near(at, near)
			_, alongU, alongV := in.surface.At(at)
			dx := geom.Resolve(tangent, alongU, alongV)[in.axis] * (b.t - a.t) * in.outer.weights[k] / pieces
			in.strip(in.toXY(at), dx)
			left -= dx
		}
	}
	// What the rule misses of the change in x would unbalance the rings. Next to a pole, that is where it happens.
	switch {
	case a.pole != nil:
		in.strip(a.at, left)
	case b.pole != nil:
		in.strip(b.at, left)
	default:
		in.strip(a.at.Towards(b.at, 0.5), left)
	}
}

// strip takes away the surface between the base line and a place, over a change in x.
func (in *integral) strip(xy geom.UV, dx float64) {
	from, to := in.side*in.base, in.side*xy[1]
	if math.Abs(dx) <= in.negligible || math.Abs(to-from) <= 1e-13*math.Abs(from) {
		return
	}
	factor, inner := -dx*sign(xy[1] > in.base), in.inner
	from, to = min(from, to), max(from, to)
	in.cuts = in.surface.Cuts(in.cuts[:0], 1-in.axis, from, to)
	switch {
	case in.freeform && !in.spans && len(in.cuts) > 1:
		in.cuts = append(in.cuts[:0], (from+to)/2)
	case !in.freeform && !in.domain.Ranges[1-in.axis].Bounded():
		inner = cubic
	}
	in.cuts = append(in.cuts, to)
	in.budget.Spend(len(in.cuts) * len(inner.places))
	for _, end := range in.cuts {
		for k, place := range inner.places {
			point, alongX, alongY := in.at(geom.UV{xy[0], in.side * (from + place*(end-from))})
			in.sum.Add(factor*inner.weights[k]*(end-from), geom.Patch(point.Sub(in.origin), alongX.Cross(alongY)))
		}
		from = end
	}
}
