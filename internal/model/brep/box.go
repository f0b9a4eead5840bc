package brep

// The tight box of a shape is how far it reaches in six directions. Each occurrence turns
// those into directions of its own shape, and each body is asked once about all that arrive.

import (
	"context"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
)

// sixWays returns the axes of a frame, and their opposites.
func sixWays(f geom.Frame) []geom.Vector {
	return []geom.Vector{f.X, f.Y, f.Z, f.X.Scale(-1), f.Y.Scale(-1), f.Z.Scale(-1)}
}

func boxOf(reaches []float64) geom.Box {
	return geom.Box{Low: geom.Vector{X: -reaches[3], Y: -reaches[4], Z: -reaches[5]}, High: geom.Vector{X: reaches[0], Y: reaches[1], Z: reaches[2]}}
}

// reaches returns the greatest scalar product of each direction with a point of the body, or nil if that is not known.
func (g *Geometry) reaches(directions []geom.Vector) []float64 {
	budget := geom.Budget(1 << 27)
	if g.Failure != nil || slices.ContainsFunc(g.Faces, func(f *trim.Face) bool { return !f.Trimmed() }) {
		return nil
	}
	var points []geom.Vector
	if g.Triangles != nil {
		points = g.Triangles.Points
	}
	for _, e := range g.Edges {
		points = append(points, e.Start, e.End)
	}
	for _, f := range g.Faces {
		points = append(points, f.Somewhere())
	}
	reaches := slices.Repeat([]float64{math.Inf(-1)}, len(directions))
	for k := 0; k < len(directions) && budget.Spend(len(points)/4); k++ {
		for _, p := range points {
			reaches[k] = max(reaches[k], p.Dot(directions[k]))
		}
		for _, e := range g.Edges {
			reaches[k] = e.Reach(directions[k], reaches[k])
		}
	}
	for _, f := range g.Faces {
		if dome := f.Dome(); dome != nil {
			for k := 0; k < len(directions) && budget.Spend(1); k++ {
				reaches[k] = dome.Reach(directions[k], reaches[k], &budget)
			}
		}
	}
	if budget.Exceeded() || math.IsInf(reaches[0], 0) {
		return nil
	}
	return reaches
}

// way is a direction in a shape or a body.
type way[T comparable] struct {
	in        T
	direction geom.Vector
}

type boxSearch struct {
	budget geom.Budget
	// asked holds the directions for each body that its own box does not settle.
	asked  map[*Body][]geom.Vector
	bodies map[way[*Body]]float64
	shapes map[way[*Shape]]float64
}

// Boxes returns the tight boxes of some shapes, each in its own coordinates. One that is not known is empty.
func (s *Shapes) Boxes(ctx context.Context, shapes []*Shape, jobs int) []geom.Box {
	s.Measure(ctx, BodiesIn(shapes...), jobs)
	search := boxSearch{asked: map[*Body][]geom.Vector{}, bodies: map[way[*Body]]float64{}}
	// The first round only collects the questions.
	if boxes := search.round(s, shapes); len(search.asked) == 0 {
		return boxes
	}
	bodies := slices.DeleteFunc(slices.Clone(s.Bodies()), func(b *Body) bool { return search.asked[b] == nil })
	answers := make([][]float64, len(bodies))
	s.Build(ctx, bodies, Work{Jobs: jobs}, func(n int, g *Geometry) { answers[n] = g.reaches(search.asked[g.Body]) })
	for n, b := range bodies {
		for k, reach := range answers[n] {
			search.bodies[way[*Body]{b, search.asked[b][k]}] = reach
		}
	}
	return search.round(s, shapes)
}

func (search *boxSearch) round(s *Shapes, shapes []*Shape) (boxes []geom.Box) {
	search.shapes, search.budget = map[way[*Shape]]float64{}, geom.Budget(1<<20+4*s.p.Len())
	for _, shape := range shapes {
		var reaches []float64
		for _, direction := range sixWays(geom.World()) {
			reaches = append(reaches, search.reach(s, shape, direction))
		}
		box := boxOf(reaches)
		if !box.Low.Finite() || !box.High.Finite() {
			box = geom.NoBox()
		}
		boxes = append(boxes, box)
	}
	return boxes
}

// reach is NaN where it is not known, and -Inf for a shape that holds nothing.
func (search *boxSearch) reach(s *Shapes, shape *Shape, direction geom.Vector) float64 {
	reach, known := search.shapes[way[*Shape]{shape, direction}]
	if known {
		return reach
	}
	if shape.Broken || !search.budget.Spend(1+len(shape.Bodies)+len(shape.Occurrences)/8) {
		return math.NaN()
	}
	reach = math.Inf(-1)
	for _, b := range shape.Bodies {
		reach = max(reach, search.reachOfBody(s, b, direction))
	}
	for _, o := range shape.Occurrences {
		reach = max(reach, o.Frame.Origin.Dot(direction)+search.reach(s, o.Shape, rounded(o.Frame.Components(direction))))
	}
	search.shapes[way[*Shape]{shape, direction}] = reach
	return reach
}

func (search *boxSearch) reachOfBody(s *Shapes, b *Body, direction geom.Vector) float64 {
	_, box := s.Measured(b)
	if box.Empty() {
		return math.NaN()
	}
	if alongAxis := math.Abs(direction.X)+math.Abs(direction.Y)+math.Abs(direction.Z) == direction.Length(); alongAxis {
		return box.Reach(direction)
	}
	reach, known := search.bodies[way[*Body]{b, direction}]
	if !known {
		reach = math.NaN()
		search.bodies[way[*Body]{b, direction}], search.asked[b] = reach, append(search.asked[b], direction)
	}
	return reach
}

// rounded drops the last digits, so that two ways to one direction give the same.
func rounded(v geom.Vector) geom.Vector {
	round := func(x float64) float64 { return math.Round(x*0x1p40) * 0x1p-40 }
	return geom.Vector{X: round(v.X), Y: round(v.Y), Z: round(v.Z)}
}
