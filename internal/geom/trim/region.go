package trim

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// region is a face in the plane of its parameters. These are renamed x and y, and
// mirrored if need be, so that the face lies to the left of its rings, and a ring
// that goes round a closed surface does so along x.
type region struct {
	face     *Face
	surface  geom.Surface
	domain   geom.Domain
	freeform bool
	sense    bool
	gap      Gap

	// axis is the parameter that is x, and side the sign of y.
	axis int
	side float64
	// period is that of x, or 0.
	period float64
	rings  []ring
}

// ring is a closed chain of nodes. The last repeats the first, some periods further on.
type ring struct {
	nodes []node
	turns int
	// loop is nil for a ring that is added along a side of the domain.
	loop *Loop
}

func newRegion(f *Face, sense bool) *region {
	_, freeform := f.Surface.(geom.Freeform)
	return &region{
		face: f, surface: f.Surface, domain: f.Surface.Domain(), freeform: freeform, sense: sense,
		gap: Gap{Narrowest: math.Inf(1)}, rings: make([]ring, 0, len(f.Loops)),
	}
}

func (r *region) toXY(at geom.UV) geom.UV { return geom.UV{at[r.axis], r.side * at[1-r.axis]} }

func (r *region) toUV(xy geom.UV) (at geom.UV) {
	at[r.axis], at[1-r.axis] = xy[0], r.side*xy[1]
	return at
}

// at returns a point with its derivatives along x and y, whose vector product is the face's normal.
func (r *region) at(xy geom.UV) (point, alongX, alongY geom.Vector) {
	point, alongX, alongY = r.surface.At(r.toUV(xy))
	if r.axis == 1 {
		alongX, alongY = alongY, alongX
	}
	return point, alongX, alongY.Scale(r.side)
}

// scale returns the lengths that a unit of x and of y have at a place.
func (r *region) scale(xy geom.UV) geom.UV {
	_, alongX, alongY := r.at(xy)
	return geom.UV{alongX.Length(), alongY.Length()}
}

// yRange returns the values that y may take.
func (r *region) yRange() geom.Range {
	y := r.domain.Ranges[1-r.axis]
	if r.side < 0 {
		y.Low, y.High = -y.High, -y.Low
	}
	return y
}

// extent returns the least and the greatest x and y of the rings.
func (r *region) extent() (low, high geom.UV) {
	low, high = r.rings[0].extent()
	for _, ring := range r.rings[1:] {
		l, h := ring.extent()
		low, high = geom.UV{min(low[0], l[0]), min(low[1], l[1])}, geom.UV{max(high[0], h[0]), max(high[1], h[1])}
	}
	if r.period > 0 {
		high[0] = min(high[0], low[0]+r.period)
	}
	return low, high
}

func (g *ring) extent() (low, high geom.UV) {
	low, high = g.nodes[0].at, g.nodes[0].at
	for k := range g.nodes {
		for axis, value := range g.nodes[k].at {
			low[axis], high[axis] = min(low[axis], value), max(high[axis], value)
		}
	}
	return low, high
}

// area is that in the plane, and is negative for a hole.
func (g *ring) area() (sum float64) {
	base := g.nodes[0].at[1]
	for k := range g.nodes[1:] {
		a, b := g.nodes[k].at, g.nodes[k+1].at
		sum += (a[0] - b[0]) * ((a[1]+b[1])/2 - base)
	}
	return sum
}

// bulge adds to the box of the edges some points of the inside.
func (r *region) bulge(box geom.Box) geom.Box {
	for _, ring := range r.rings {
		for k := 0; ring.loop == nil && k < len(ring.nodes); k++ {
			point, _, _ := r.at(ring.nodes[k].at)
			box = box.With(point)
		}
	}
	if !r.face.doublyCurved() {
		return box
	}
	low, high := r.extent()
	pieces := 2
	if r.period > 0 && high[0]-low[0] > r.period/3 {
		pieces = 8
	}
	for k := 1; k < pieces; k++ {
		x := low.Towards(high, float64(k)/float64(pieces))[0]
		for _, inside := range r.stretches(x) {
			point, _, _ := r.at(geom.UV{x, (inside.Low + inside.High) / 2})
			box = box.With(point)
		}
	}
	return box
}
