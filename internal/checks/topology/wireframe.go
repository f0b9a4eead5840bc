package topology

import (
	"math"
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
)

// mostEdges is the number of edges in a wireframe. Up to half are faulty ones.
const mostEdges = 2000

// wireframe returns a function that draws the shell around an instance. Where
// no faulty sides are given, they are those of the edge, loop or face that the
// instance is or belongs to. The function may be called at any later time.
func (c *checker) wireframe(subject part21.Instance, faulty []side) func() []finding.Edge {
	faulty = slices.Clone(faulty[:min(len(faulty), mostEdges/2)])
	source := c.Reader
	return func() []finding.Edge {
		d := drawing{reader: reader{source.Fork()}, drawn: map[side]bool{}}
		for _, s := range faulty {
			d.draw(s, true)
		}
		// The faces at the fault come before the rest, for which there may be no room.
		for _, s := range faulty {
			if s.edge != part21.None {
				d.drawAround(s.edge, false)
			}
		}
		d.drawShell(d.drawAround(subject, len(faulty) == 0))
		return d.edges
	}
}

type drawing struct {
	reader
	drawn map[side]bool
	edges []finding.Edge
}

// drawAround climbs from an instance to its shell, which it returns, and draws
// the edge, loop and face on the way. The first of them may be marked as faulty.
func (d *drawing) drawAround(i part21.Instance, faulty bool) part21.Instance {
	draw := func(s side, _ bool) { d.draw(s, faulty) }
	for step := 0; i != part21.None && !d.Has(i, d.Faces); step++ {
		if step == 2*part42.DeepestNesting || len(d.drawn) == mostEdges {
			return part21.None
		}
		d.Begin()
		switch {
		case d.Has(i, d.EdgeGeometry):
			draw(edgeSide(i), true)
		case d.Has(i, d.EdgeList):
			d.eachSideOfLoop(i, true, draw)
		case d.Has(i, d.Bounds):
			d.eachSide(i, draw)
		}
		faulty = faulty && len(d.drawn) == 0
		i = d.holder(i)
	}
	return i
}

// holder returns the first user of an instance that lies on the way to a shell.
func (d *drawing) holder(i part21.Instance) part21.Instance {
	for _, use := range d.Uses(i) {
		if u := use.User; d.Has(u, d.EdgeStart) || d.Has(u, d.EdgeList) || d.Has(u, d.BoundLoop) || d.Has(u, d.Bounds) ||
			d.Has(u, d.Faces) || d.Has(u, d.Curve3D) || d.Has(u, d.BasisCurve) {
			return u
		}
	}
	return part21.None
}

func (d *drawing) drawShell(shell part21.Instance) {
	for _, v := range d.Items(shell, d.Faces) {
		if len(d.drawn) == mostEdges {
			return
		}
		d.Begin()
		d.eachSide(v.Instance(), func(s side, _ bool) { d.draw(s, false) })
	}
}

func (d *drawing) draw(s side, faulty bool) {
	if d.drawn[s] || d.drawn[side{s.edge, s.to, s.from}] || len(d.drawn) == mostEdges {
		return
	}
	d.drawn[s] = true
	edge := finding.Edge{Faulty: faulty}
	for _, p := range d.trace(s) {
		if size := p.Length(); !math.IsNaN(size) && !math.IsInf(size, 0) {
			edge.Points = append(edge.Points, [3]float64{p.X, p.Y, p.Z})
		}
	}
	if len(edge.Points) > 1 {
		d.edges = append(d.edges, edge)
	}
	d.Begin()
}

// endPoints returns the two of a side, or nil where they cannot be read.
func (r *reader) endPoints(s side) []geom.Vector {
	r.Begin()
	var from, to geom.Vector
	if s.edge == part21.None {
		from, to = r.Point(s.from), r.Point(s.to)
	} else {
		start, end := r.Ends(s.edge)
		from, to = r.Point(r.Follow(start, r.VertexGeometry)), r.Point(r.Follow(end, r.VertexGeometry))
	}
	if r.Failed {
		return nil
	}
	return []geom.Vector{from, to}
}

// trace returns points along a side: a straight line where its curve is unknown or broken.
func (r *reader) trace(s side) []geom.Vector {
	ends := r.endPoints(s)
	if ends == nil {
		return nil
	}
	geometry, forward := r.EdgeCurve(s.edge)
	e := trim.Edge{Start: ends[0], End: ends[1]}
	e.Lay(r.Curve(geometry), forward, 0, &r.Budget)
	const chordError = 0.002
	return e.Polyline(chordError*e.Box.Diagonal(), &r.Budget)
}

// marksOf returns the marks for some faulty sides.
func marksOf(sides []side) *breach.Marks {
	marks := &breach.Marks{}
	for _, s := range sides[:min(len(sides), breach.MostMarks)] {
		if s.edge == part21.None {
			marks.Sides = append(marks.Sides, [2]part21.Instance{s.from, s.to})
		} else {
			marks.Items = append(marks.Items, s.edge)
		}
	}
	return marks
}
