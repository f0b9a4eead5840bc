package mesh

import (
	"cmp"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// Patch is a face in a plane of x and y. It lies to the left of its rings.
type Patch struct {
	Rings []Ring
	// Period is that of x, or 0.
	Period float64
	// At returns a point of the surface and its derivatives. It is nil for a flat face.
	At func(xy geom.UV) (point, alongX, alongY geom.Vector)
	// Scale is about the length of a unit of x, and of y.
	Scale geom.UV
	// Within is how far the triangles may be from the surface.
	Within float64
}

// Ring is a closed chain of corners, which comes back to its first one Turns periods further on.
type Ring struct {
	Corners []Corner
	Turns   int
}

// Corner is a place in the plane, with its point in space.
type Corner struct {
	At    geom.UV
	Point geom.Vector
}

// Triangles cuts the face into them. Those at a pole may have two corners in one.
func (p *Patch) Triangles(budget *geom.Budget) (triangles [][3]geom.Vector) {
	for _, t := range p.triangulations(budget) {
		for corners := range slices.Chunk(t.origins, 3) {
			triangles = append(triangles, [3]geom.Vector{t.corners[corners[0]].Point, t.corners[corners[1]].Point, t.corners[corners[2]].Point})
		}
	}
	return triangles
}

func (p *Patch) triangulations(budget *geom.Budget) (all []*triangulation) {
	for _, polygon := range p.polygons(budget) {
		t := clipEars(p, polygon.Corners, budget)
		if p.At != nil {
			t.refine(budget)
		}
		all = append(all, t)
	}
	return all
}

// corner returns one of a ring, counting on past its end.
func (p *Patch) corner(r *Ring, k int) Corner {
	c := r.Corners[(k+len(r.Corners))%len(r.Corners)]
	switch {
	case k >= len(r.Corners):
		c.At[0] += float64(r.Turns) * p.Period
	case k < 0:
		c.At[0] -= float64(r.Turns) * p.Period
	}
	return c
}

func (r *Ring) top() (k int) {
	for n, c := range r.Corners {
		if c.At[1] > r.Corners[k].At[1] {
			k = n
		}
	}
	return k
}

func (r *Ring) area() (sum float64) {
	for k := 2; k < len(r.Corners); k++ {
		sum += geom.Turn(r.Corners[0].At, r.Corners[k-1].At, r.Corners[k].At)
	}
	return sum
}

// polygons joins each ring that has the face above it to whatever is there, the highest first.
func (p *Patch) polygons(budget *geom.Budget) (polygons []Ring) {
	type lower struct {
		Ring
		top int
	}
	var lowers []lower
	for _, r := range p.Rings {
		switch {
		case len(r.Corners) == 0:
		case r.Turns < 0 || r.Turns == 0 && r.area() > 0:
			polygons = append(polygons, r)
		default:
			lowers = append(lowers, lower{r, r.top()})
		}
	}
	slices.SortStableFunc(lowers, func(a, b lower) int { return cmp.Compare(b.Corners[b.top].At[1], a.Corners[a.top].At[1]) })
	for _, r := range lowers {
		if len(polygons) == 0 {
			polygons = append(polygons, r.Ring)
		} else if budget.Spend(len(polygons) + len(polygons[0].Corners)/16) {
			from := r.Corners[r.top].At
			upper, k := p.above(polygons, from)
			p.bridge(upper, p.visible(upper, k, from), &r.Ring, r.top)
		}
	}
	return polygons
}

// near returns a place moved by whole periods to be nearest to an x.
func (p *Patch) near(xy geom.UV, x float64) geom.UV {
	xy[0] = geom.Range{High: p.Period, Closed: p.Period > 0}.Near(xy[0], x)
	return xy
}

// above returns the side of a polygon that is met first on the way up from a place, or any if none is.
func (p *Patch) above(polygons []Ring, from geom.UV) (polygon *Ring, side int) {
	polygon, lowest := &polygons[0], math.Inf(1)
	for n := range polygons {
		r := &polygons[n]
		for k := range r.Corners {
			a, b := r.Corners[k].At, p.corner(r, k+1).At
			if x := p.near(from, (a[0]+b[0])/2)[0]; b[0] <= x && x <= a[0] && b[0] < a[0] {
				if y := a.Towards(b, (a[0]-x)/(a[0]-b[0]))[1]; y >= from[1] && y < lowest {
					polygon, side, lowest = r, k, y
				}
			}
		}
	}
	return polygon, side
}

// visible returns a corner that can be seen from a place below a side: an end of the
// side, or else the corner that hides that end and is most nearly straight above.
func (p *Patch) visible(r *Ring, side int, from geom.UV) int {
	a, b := r.Corners[side].At, p.corner(r, side+1).At
	from = p.near(from, (a[0]+b[0])/2)
	best, end := side, a
	if b[1] > a[1] || b[1] == a[1] && math.Abs(b[0]-from[0]) < math.Abs(a[0]-from[0]) {
		best, end = (side+1)%len(r.Corners), b
	}
	hit := a.Towards(b, (a[0]-from[0])/(a[0]-b[0]))
	// Holes stand in rows, so corners that are in line but for rounding are the rule.
	const inLine = 1e-9
	slant := func(xy geom.UV) float64 {
		return math.Atan2(xy[0]-from[0], xy[1]-from[1]) * math.Copysign(1, end[0]-from[0])
	}
	least, nearest, reach := slant(end), math.Inf(1), inLine*squared(a, b)
	for k, c := range r.Corners {
		xy := p.near(c.At, from[0])
		if xy[1] < from[1] || xy[1] > end[1] || math.Abs(xy[0]-from[0]) > math.Abs(end[0]-from[0])+inLine*(hit[1]-from[1]) || geom.Turn(a, b, xy) < -reach {
			continue
		}
		own, distance := slant(xy), squared(from, xy)
		better := own < least-inLine || own <= least+inLine && distance < nearest
		if own >= -inLine && better && faces(p.corner(r, k-1).At, c.At, p.corner(r, k+1).At, p.near(from, c.At[0])) {
			best, least, nearest = k, own, distance
		}
	}
	return best
}

// faces reports whether a place is on the inner side of a polygon's corner b.
func faces(a, b, c, place geom.UV) bool {
	first, second := geom.Turn(a, b, place) >= 0, geom.Turn(b, c, place) >= 0
	if geom.Turn(a, b, c) > 0 {
		return first && second
	}
	return first || second
}

// bridge puts a ring into a polygon, by a way from a corner of one to a corner of the other and back.
func (p *Patch) bridge(polygon *Ring, at int, r *Ring, top int) {
	start := polygon.Corners[at]
	shift := p.near(r.Corners[top].At, start.At[0])[0] - r.Corners[top].At[0]
	moved := func(c Corner, by float64) Corner {
		c.At[0] += by
		return c
	}
	way := p.divide([]Corner{start}, moved(r.Corners[top], shift), 0)
	detour := slices.Clone(way[1:])
	for k := range r.Corners {
		detour = append(detour, moved(p.corner(r, top+k+1), shift))
	}
	turned := float64(r.Turns) * p.Period
	for _, c := range slices.Backward(way[:len(way)-1]) {
		detour = append(detour, moved(c, turned))
	}
	for k := at + 1; turned != 0 && k < len(polygon.Corners); k++ {
		polygon.Corners[k].At[0] += turned
	}
	polygon.Corners, polygon.Turns = slices.Insert(polygon.Corners, at+1, detour...), polygon.Turns+r.Turns
}

// divide appends corners up to an end, so that their chords stay near the surface.
func (p *Patch) divide(way []Corner, end Corner, halvings int) []Corner {
	const mostHalvings = 8
	if middle, far := p.middle(way[len(way)-1], end); far && halvings < mostHalvings {
		return p.divide(p.divide(way, middle, halvings+1), end, halvings+1)
	}
	return append(way, end)
}

// middle returns the corner halfway between two, and whether their chord is too far from the surface there.
func (p *Patch) middle(a, b Corner) (middle Corner, far bool) {
	if p.At == nil {
		return middle, false
	}
	middle.At = a.At.Towards(b.At, 0.5)
	point, alongX, alongY := p.At(middle.At)
	off := point.Sub(a.Point.Middle(b.Point))
	if normal, ok := alongX.Cross(alongY).Unit(); ok && off.Length() < a.Point.Distance(b.Point)/4 {
		off = normal.Scale(off.Dot(normal))
	}
	middle.Point = point
	return middle, off.Length() > p.Within
}
