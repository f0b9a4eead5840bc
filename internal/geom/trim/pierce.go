package trim

// Where two faces cut each other, an edge of one as a rule passes through the other.
// So edges are tried against the true surfaces, and no mesh is needed. A face that goes
// round its surface may lack edges from end to end, and gets lines of its own to try.

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// Piercing is a place where one face passes through another. The zero value is none.
type Piercing struct {
	Face, Pierced *Face
	Point         geom.Vector
	// Depth is how far things must move for the two only to touch.
	Depth float64
}

// Skin is the faces of a solid, arranged to find those near a place.
type Skin struct {
	faces []*Face
	tree  *geom.BoxTree
}

// NewSkin arranges faces. It leaves out those that are nil, not trimmed or flawed.
func NewSkin(faces []*Face) *Skin {
	return &Skin{faces, geom.NewBoxTree(len(faces), func(n int) geom.Box {
		if !faces[n].sound() {
			return geom.NoBox()
		}
		return faces[n].Box
	})}
}

func (f *Face) sound() bool { return f.Trimmed() && f.Flaw.Kind == Sound }

// Pierce returns the deepest piercing of the skin by one of its faces. Each edge is tried with its first face.
func (s *Skin) Pierce(f *Face, budget *geom.Budget) (deepest Piercing) {
	if !f.sound() {
		return deepest
	}
	try := func(e *Edge) {
		s.tree.Meeting(e.Box, func(n int) bool {
			if other := s.faces[n]; other != e.Faces[0] && other != e.Faces[1] {
				if point, depth := other.piercedBy(e, budget); depth > deepest.Depth {
					deepest = Piercing{f, other, point, depth}
				}
			}
			return budget.Spend(1)
		})
	}
	for use := range f.Uses {
		if use.Curve != nil && use.Faces[0] == f {
			try(use.Edge)
		}
	}
	for _, line := range f.region.linesAcross(budget) {
		try(line)
	}
	return deepest
}

// lineAcross is the curve on a surface along which x is constant.
type lineAcross struct {
	// Curve is nil: such a line is only ever evaluated and cut.
	geom.Curve
	*region
	x float64
}

func (l *lineAcross) At(y float64) (point, tangent geom.Vector) {
	point, _, tangent = l.at(geom.UV{l.x, y})
	return point, tangent
}

func (l *lineAcross) Cuts(cuts []float64, from, to float64) []float64 {
	if !l.face.doublyCurved() {
		return cuts
	}
	return append(cuts, from+(to-from)/3, to-(to-from)/3)
}

func (r *region) linesAcross(budget *geom.Budget) (lines []*Edge) {
	const inTurn, margin = 3, 0.01
	round := false
	for _, ring := range r.rings {
		round = round || ring.turns != 0
	}
	for k := 0.0; round && k < inTurn; k++ {
		line := &lineAcross{region: r, x: r.rings[0].nodes[0].at[0] + r.period*(k+0.1)/inTurn}
		for _, y := range r.stretches(line.x) {
			e := &Edge{Faces: [2]*Face{r.face, r.face}, Box: geom.NoBox()}
			e.Piece = geom.Piece{Curve: line, From: y.Low + margin*y.Width(), To: y.High - margin*y.Width()}
			e.takeSamples(budget)
			e.Start, e.End = e.samples[0].point, e.samples[len(e.samples)-1].point
			lines = append(lines, e)
		}
	}
	return lines
}

// altitude is the signed distance from a face's surface of an edge's point.
type altitude struct{ t, height float64 }

// piercedBy returns where an edge passes deepest through the face. The depth is 0 if it does not.
func (f *Face) piercedBy(e *Edge, budget *geom.Budget) (point geom.Vector, depth float64) {
	if f.region.freeform && f.sharesVertex(e) {
		return point, 0
	}
	noise := f.noise() + 2*e.Stray
	g := gauge{Face: f, edge: e, budget: budget}
	profile := g.profile(make([]altitude, 0, 32))
	for k := 1; k < len(profile); k++ {
		if (profile[k-1].height > 0) == (profile[k].height > 0) {
			continue
		}
		if through := min(excursion(profile, k-1, -1), excursion(profile, k, 1)); through > max(noise, depth) {
			p := g.root(profile[k-1], profile[k])
			if own := min(through, f.inside(p, budget), e.inside(p, budget)); own > max(noise, depth) {
				point, depth = p, own
			}
		}
	}
	return point, depth
}

func (f *Face) sharesVertex(e *Edge) bool {
	return f.HasEdge(func(own *Edge) bool {
		return own.Start == e.Start || own.Start == e.End || own.End == e.Start || own.End == e.End
	})
}

// excursion returns the greatest height that a profile reaches, going one way from a place, before it changes sides.
func excursion(profile []altitude, from, step int) (greatest float64) {
	for k := from; k >= 0 && k < len(profile) && (profile[k].height > 0) == (profile[from].height > 0); k += step {
		greatest = max(greatest, math.Abs(profile[k].height))
	}
	return greatest
}

// inside returns how far a point is inside the face, or 0.
func (f *Face) inside(p geom.Vector, budget *geom.Budget) float64 {
	if f.Box.Distance(p) > f.Box.Diagonal()/4 {
		return 0
	}
	at, gap := geom.Locate(f.Surface, p, f.slack/10, budget)
	xy := f.region.locate(at)
	if budget.Spend(len(f.Loops)); gap > f.slack || f.region.winding(xy) != 1 || f.region.clearance(xy, budget) <= f.slack || f.fineRegion() == nil {
		return 0
	}
	if xy = f.fine.locate(at); f.fine.winding(xy) != 1 {
		return 0
	}
	return f.fine.clearance(xy, budget)
}

// inside confirms that a point of a line across a face is in that face, whose chords may have misled.
func (e *Edge) inside(p geom.Vector, budget *geom.Budget) float64 {
	if line, is := e.Curve.(*lineAcross); is {
		return line.face.inside(p, budget)
	}
	return math.Inf(1)
}

// gauge measures the height of an edge above a face's surface.
type gauge struct {
	*Face
	edge   *Edge
	budget *geom.Budget
	// near is the foot of the last point, if started is set.
	near    geom.UV
	started bool
}

func (g *gauge) height(p geom.Vector) float64 {
	if s, is := g.Surface.(geom.Analytic); is {
		return s.Height(p)
	}
	if g.budget.Spend(8); g.started {
		g.near, _ = g.Surface.Foot(p, g.near)
	} else {
		g.near, _ = geom.Locate(g.Surface, p, math.MaxFloat64, g.budget)
	}
	g.started = true
	foot, alongU, alongV := g.Surface.At(g.near)
	normal, _ := alongU.Cross(alongV).Unit()
	return p.Sub(foot).Dot(normal)
}

// profile appends the heights of the edge where it is near the face.
func (g *gauge) profile(heights []altitude) []altitude {
	samples := g.edge.samples
	g.budget.Spend(len(samples) / 8)
	if _, flat := g.Surface.(*geom.Plane); !flat && len(samples) < 4 {
		// A long straight edge may enter and leave a curved face between two samples.
		const pieces = 4
		first, last := samples[0], samples[len(samples)-1]
		from, to := clip(geom.Segment{From: first.point, To: last.point}, g.Box.Grown(g.Box.Diagonal()/8))
		for k := 0.0; k <= pieces && from < to; k++ {
			s := g.edge.at(first.t + (last.t-first.t)*(from+(to-from)*k/pieces))
			heights = append(heights, altitude{s.t, g.height(s.point)})
		}
		return heights
	}
	taken := -1
	for k := range samples[1:] {
		if box := (geom.Box{Low: samples[k].point, High: samples[k].point}).With(samples[k+1].point); box.Meets(&g.Box) {
			if taken != k {
				heights = append(heights, altitude{samples[k].t, g.height(samples[k].point)})
			}
			heights, taken = append(heights, altitude{samples[k+1].t, g.height(samples[k+1].point)}), k+1
		}
	}
	return heights
}

// clip returns the shares of a segment between which it is in a box.
func clip(s geom.Segment, box geom.Box) (from, to float64) {
	from, to = 0, 1
	narrow := func(start, end, low, high float64) {
		if start != end {
			a, b := (low-start)/(end-start), (high-start)/(end-start)
			from, to = max(from, min(a, b)), min(to, max(a, b))
		}
	}
	narrow(s.From.X, s.To.X, box.Low.X, box.High.X)
	narrow(s.From.Y, s.To.Y, box.Low.Y, box.High.Y)
	narrow(s.From.Z, s.To.Z, box.Low.Z, box.High.Z)
	return from, to
}

// root returns the edge's point on the surface, between two on either side, by the Illinois method.
func (g *gauge) root(a, b altitude) (point geom.Vector) {
	const steps = 20
	for range steps {
		t := a.t + (b.t-a.t)*a.height/(a.height-b.height)
		point = g.edge.at(t).point
		middle := altitude{t, g.height(point)}
		if !(math.Abs(middle.height) > g.slack/100) {
			break
		}
		if (middle.height > 0) == (b.height > 0) {
			a.height /= 2
		} else {
			a = b
		}
		b = middle
	}
	return point
}
