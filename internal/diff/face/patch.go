package face

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/model/brep"
)

// patch is a face, or several that lie side by side on one surface.
type patch struct {
	faces []*trim.Face
	// border leaves out the seams, and the edges between the faces. points lie along it.
	border []*trim.Edge
	points []geom.Vector
	box    geom.Box
	// length, centre and spread are those of the border. The spread is its radius of gyration.
	length, spread float64
	centre         geom.Vector
	// gap is how far the exporter lets the edges stray from the surface.
	gap float64

	// These are worked out when they are first needed.
	edges *geom.BoxTree
	spots []trim.Spot
	skin  *geom.Moments
}

func newPatch(faces ...*trim.Face) *patch {
	p, uses := &patch{faces: faces, box: geom.NoBox()}, map[*trim.Edge]int{}
	for _, f := range faces {
		p.box, p.gap = p.box.Union(f.Box), max(p.gap, min(f.Gap.Widest, brep.DefaultSlack))
		for use := range f.Uses {
			if uses[use.Edge]++; uses[use.Edge] == 1 && use.Curve != nil {
				p.border = append(p.border, use.Edge)
			}
		}
	}
	p.border = slices.DeleteFunc(p.border, func(e *trim.Edge) bool { return uses[e] > 1 })
	origin, moment, square := p.box.Low.Middle(p.box.High), geom.Vector{}, 0.0
	for _, e := range p.border {
		p.points = append(p.points, e.Start, e.End)
		count := 0
		e.Along(func(point geom.Vector, length float64) {
			from := point.Sub(origin)
			p.length, moment, square = p.length+length, moment.Plus(length, from), square+length*from.Dot(from)
			if count++; count%3 == 0 {
				p.points = append(p.points, point)
			}
		})
	}
	if p.length > 0 {
		moment = moment.Scale(1 / p.length)
		p.centre, p.spread = origin.Add(moment), math.Sqrt(max(square/p.length-moment.Dot(moment), 0))
	} else if m := p.moments(origin); m.Centroid().Finite() {
		// A whole sphere or torus has no border.
		p.centre = origin.Add(m.Centroid())
	}
	return p
}

func (p *patch) moments(origin geom.Vector) (sum geom.Moments) {
	for _, f := range p.faces {
		sum.Add(1, f.Moments(origin, trim.Exact, new(f.Budget().Times(32))))
	}
	return sum
}

func (p *patch) integrals() *geom.Moments {
	if p.skin == nil {
		p.skin = new(p.moments(p.centre))
	}
	return p.skin
}

func (p *patch) exactArea() float64 { return math.Abs(p.integrals().Area) }

func (p *patch) kind() string { return geom.Name(p.faces[0].Surface) }

func (p *patch) inside(budget *geom.Budget) []trim.Spot {
	if p.spots == nil {
		for _, f := range p.faces {
			p.spots = append(p.spots, f.Spots(budget)...)
		}
	}
	return p.spots
}

// borders reports whether a point is on the border.
func (p *patch) borders(point geom.Vector, within float64, budget *geom.Budget) (near bool) {
	if p.edges == nil {
		// The box of an edge is that of its samples, between which it may bulge.
		p.edges = geom.NewBoxTree(len(p.border), func(n int) geom.Box {
			if e := p.border[n]; !e.Straight() {
				return e.Box.Grown(e.Box.Diagonal() / 8)
			}
			return p.border[n].Box
		})
	}
	p.edges.Meeting(geom.NoBox().With(point).Grown(within), func(n int) bool {
		near = p.border[n].Near(point, within, budget)
		return !near && budget.Spend(1)
	})
	return near
}

// carries reports whether some spots, once shifted, are on the patch's surface and face the same way.
func (p *patch) carries(spots []trim.Spot, shift geom.Vector, within float64, budget *geom.Budget) bool {
	// The face and the place of one spot are the likeliest for the next.
	var at geom.UV
	last := 0
	for _, spot := range spots {
		point, found := spot.Point.Add(shift), false
		for k := 0; k < len(p.faces) && !found && budget.Spend(4); k++ {
			f := p.faces[(last+k)%len(p.faces)]
			var distance float64
			if at, distance = f.Surface.Foot(point, at); !(distance <= within) {
				at, distance = geom.Locate(f.Surface, point, within, budget)
			}
			if found = distance <= within && f.Normal(at).Dot(spot.Normal) > -0.5; found {
				last = (last + k) % len(p.faces)
			}
		}
		if !found {
			return false
		}
	}
	return true
}

// continues reports whether two faces lie on one surface, and face the same way.
func continues(a, b *patch, tolerance float64, budget *geom.Budget) bool {
	return a.kind() == b.kind() && b.carries(a.inside(budget), geom.Vector{}, tolerance, budget) && (a.kind() != "plane" || parallel(a, b, 1e-6, budget))
}

// parallel reports whether two flat patches face the same way.
func parallel(a, b *patch, within float64, budget *geom.Budget) bool {
	return a.inside(budget)[0].Normal.Distance(b.inside(budget)[0].Normal) <= within
}

// join merges the patches that share an edge and a surface, as the two halves of a hole do.
func join(patches []*patch, tolerance float64, budget *geom.Budget) (joined []*patch) {
	unjoined := map[*trim.Face]*patch{}
	for _, p := range patches {
		unjoined[p.faces[0]] = p
	}
	for _, first := range patches {
		if unjoined[first.faces[0]] == nil {
			continue
		}
		delete(unjoined, first.faces[0])
		var faces []*trim.Face
		for queue := []*patch{first}; len(queue) > 0; queue = queue[1:] {
			faces = append(faces, queue[0].faces...)
			for _, e := range queue[0].border {
				for _, f := range e.Faces {
					if next := unjoined[f]; next != nil && continues(next, queue[0], tolerance, budget) {
						delete(unjoined, f)
						queue = append(queue, next)
					}
				}
			}
		}
		if len(faces) > 1 {
			first = newPatch(faces...)
		}
		joined = append(joined, first)
	}
	return joined
}
