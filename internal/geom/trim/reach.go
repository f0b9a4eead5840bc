package trim

// A tight box is how far a shape reaches in six directions. Samples show where
// to look, and a search on the true curve or surface then finds the top.

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// Reach returns the greatest scalar product of a direction with a point of the edge, or known if that is greater.
func (e *Edge) Reach(direction geom.Vector, known float64) float64 {
	known = max(known, e.Start.Dot(direction), e.End.Dot(direction))
	if e.Straight() || e.Box.Reach(direction)+e.Length/8*direction.Length() <= known {
		return known
	}
	depth := func(t float64) float64 { return -e.at(t).point.Dot(direction) }
	for k, s := range e.samples {
		before, after := e.samples[max(k-1, 0)], e.samples[min(k+1, len(e.samples)-1)]
		height, lower := s.point.Dot(direction), min(before.point.Dot(direction), after.point.Dot(direction))
		if height >= max(before.point.Dot(direction), after.point.Dot(direction)) && height > lower && 2*height-lower > known {
			_, deepest := geom.Minimise(depth, before.t, after.t, math.Inf(-1))
			known = max(known, -deepest)
		}
		known = max(known, height)
	}
	return known
}

// Dome is a grid of points over a face that may reach further than its edges.
type Dome struct {
	face   *Face
	xs, ys []float64
	points []geom.Vector
	box    geom.Box
}

// Dome returns that of a trimmed face, or nil if no point of the face reaches further than its edges.
func (f *Face) Dome() *Dome {
	r := f.region
	if !f.doublyCurved() && r.rings[len(r.rings)-1].loop != nil {
		return nil
	}
	low, high := r.extent()
	d := &Dome{face: f, box: geom.NoBox()}
	var along [2][]float64
	for n, axis := range [...]int{r.axis, 1 - r.axis} {
		a, b := r.toUV(low)[axis], r.toUV(high)[axis]
		pieces := min(max(4, 2*(1+len(r.surface.Cuts(nil, axis, min(a, b), max(a, b))))), 256)
		for k := range pieces + 1 {
			along[n] = append(along[n], low.Towards(high, float64(k)/float64(pieces))[n])
		}
	}
	d.xs, d.ys = along[0], along[1]
	for _, x := range d.xs {
		for _, y := range d.ys {
			point, _, _ := r.at(geom.UV{x, y})
			d.points, d.box = append(d.points, point), d.box.With(point)
		}
	}
	return d
}

// Reach is that of an Edge, for the inside of the face.
func (d *Dome) Reach(direction geom.Vector, known float64, budget *geom.Budget) float64 {
	if d.box.Reach(direction)+d.box.Diagonal()/8*direction.Length() <= known || !budget.Spend(len(d.points)/4) {
		return known
	}
	for i := range d.xs {
		for j := range d.ys {
			if height, rise := d.peak(i, j, direction); height+rise > known+1e-9*(1+math.Abs(known)) {
				if xy, top := d.climb(geom.UV{d.xs[i], d.ys[j]}, direction, budget); top > known && d.holds(xy) {
					known = top
				}
			}
		}
	}
	return known
}

// peak returns the height of a point of the grid, and how far it rises above its lowest neighbour.
// The height is -Inf if a neighbour is higher.
func (d *Dome) peak(i, j int, direction geom.Vector) (height, rise float64) {
	height = d.points[i*len(d.ys)+j].Dot(direction)
	for _, step := range [...][2]int{{-1, 0}, {1, 0}, {0, -1}, {0, 1}} {
		a, b := min(max(i+step[0], 0), len(d.xs)-1), min(max(j+step[1], 0), len(d.ys)-1)
		above := height - d.points[a*len(d.ys)+b].Dot(direction)
		if above < -1e-12*(1+math.Abs(height)) {
			return math.Inf(-1), 0
		}
		rise = max(rise, above)
	}
	return height, rise
}

// climb goes uphill along x and y in turn, in ever smaller steps.
func (d *Dome) climb(xy geom.UV, direction geom.Vector, budget *geom.Budget) (geom.UV, float64) {
	const halvings, mostSteps = 16, 200
	r := d.face.region
	limits := [2]geom.Range{{Low: d.xs[0], High: d.xs[len(d.xs)-1]}, {Low: d.ys[0], High: d.ys[len(d.ys)-1]}}
	height := func(xy geom.UV) float64 {
		point, _, _ := r.at(xy)
		return point.Dot(direction)
	}
	top, step := height(xy), geom.UV{(d.xs[1] - d.xs[0]) / 2, (d.ys[1] - d.ys[0]) / 2}
	for halved, steps := 0, 0; halved < halvings && steps < mostSteps && budget.Spend(4); steps++ {
		start := xy
		for k := range 4 {
			next := xy
			next[k/2] = limits[k/2].Fit(next[k/2] + sign(k%2 == 0)*step[k/2])
			if h := height(next); h > top {
				xy, top = next, h
			}
		}
		if xy == start {
			step, halved = geom.UV{step[0] / 2, step[1] / 2}, halved+1
		}
	}
	return xy, top
}

// holds reports whether a place of the grid is in the face. One on its border, as a pole is, is moved in a little.
func (d *Dome) holds(xy geom.UV) bool {
	r := d.face.finestRegion()
	middle := geom.UV{d.xs[len(d.xs)/2], d.ys[len(d.ys)/2]}
	return r.winding(r.locate(d.face.region.toUV(xy.Towards(middle, 1e-7)))) == 1
}
