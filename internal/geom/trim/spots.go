package trim

// This file gives the points by which two faces are compared, whatever curves and surfaces they are written with.

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// Spot is a point of a face, with the normal there. That is zero at a pole.
type Spot struct{ Point, Normal geom.Vector }

// Spots returns a grid of points inside a trimmed face, two to each span of its surface, and one on its border.
func (f *Face) Spots(budget *geom.Budget) []Spot {
	r := f.region
	spot := func(xy geom.UV) Spot {
		point, alongX, alongY := r.at(xy)
		normal, _ := alongX.Cross(alongY).Unit()
		return Spot{point, normal}
	}
	at, _ := geom.Locate(f.Surface, f.Somewhere(), 0, budget)
	spots := []Spot{spot(r.toXY(at))}
	if _, flat := f.Surface.(*geom.Plane); flat {
		return spots
	}
	const fewest, most = 4, 96
	low, high := r.extent()
	var pieces [2]float64
	for n, axis := range [...]int{r.axis, 1 - r.axis} {
		a, b := r.toUV(low)[axis], r.toUV(high)[axis]
		pieces[n] = float64(min(max(fewest, 2*(1+len(r.surface.Cuts(nil, axis, min(a, b), max(a, b))))), most))
	}
	bounds := f.finestRegion()
	// The shares keep clear of the middles, where a seam or a crease is likely to be.
	for x := 0.47; x < pieces[0]; x++ {
		for y := 0.53; y < pieces[1] && budget.Spend(8); y++ {
			xy := geom.UV{low.Towards(high, x/pieces[0])[0], low.Towards(high, y/pieces[1])[1]}
			if bounds.winding(bounds.locate(r.toUV(xy))) == 1 {
				spots = append(spots, spot(xy))
			}
		}
	}
	return spots
}

// Normal returns that of a trimmed face at some parameters of its surface. It is zero at a pole.
func (f *Face) Normal(at geom.UV) geom.Vector {
	normal, _ := geom.Normal(f.Surface, at)
	return normal.Scale(sign(f.region.sense))
}

// Along visits points of a laid edge, each with the length that it stands for in an integral.
func (e *Edge) Along(visit func(p geom.Vector, length float64)) {
	for k := 1; k < len(e.samples); k++ {
		from, width := e.samples[k-1].t, e.samples[k].t-e.samples[k-1].t
		for n, place := range Exact.outer.places {
			point, tangent := e.Curve.At(from + place*width)
			visit(point, tangent.Length()*math.Abs(width)*Exact.outer.weights[n])
		}
	}
}

// Near reports whether a point is within some distance of a laid edge.
func (e *Edge) Near(p geom.Vector, within float64, budget *geom.Budget) bool {
	if p.Distance(e.Start) <= within || p.Distance(e.End) <= within {
		return true
	}
	if e.Curve == nil {
		return false
	}
	t, distance := e.Curve.Nearest(p, within, budget)
	if distance > within {
		return false
	}
	low, high := min(e.From, e.To), max(e.From, e.To)
	t = e.Curve.Range().Near(t, (low+high)/2)
	return low <= t && t <= high || p.Distance(e.at(low).point) <= within || p.Distance(e.at(high).point) <= within
}
