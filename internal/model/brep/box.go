package brep

// The tight box of a shape is how far it reaches in six directions. Each occurrence turns
// those into directions of its own shape, and each body is asked once about all that arrive.

import (
	"cmp"
	"context"
	"maps"
	"math"
	"slices"
	"sync"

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

// reachTable holds how far bodies reach in the directions that were asked about. Any Build
// answers the open questions about its bodies, so a box costs little in a check of geometry.
type reachTable struct {
	mutex sync.Mutex
	// known has NaN for a question that is open, or has no answer.
	known map[way[*Body]]float64
	open  map[*Body][]geom.Vector
}

// ask returns what is known so far.
func (t *reachTable) ask(b *Body, direction geom.Vector) float64 {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	reach, asked := t.known[way[*Body]{b, direction}]
	if !asked {
		reach = math.NaN()
		t.known[way[*Body]{b, direction}], t.open[b] = reach, append(t.open[b], direction)
	}
	return reach
}

func (t *reachTable) answer(g *Geometry) {
	t.mutex.Lock()
	directions := t.open[g.Body]
	t.mutex.Unlock()
	if len(directions) == 0 {
		return
	}
	reaches := g.reaches(directions)
	t.mutex.Lock()
	defer t.mutex.Unlock()
	for k, reach := range reaches {
		t.known[way[*Body]{g.Body, directions[k]}] = reach
	}
	if open := t.open[g.Body]; len(open) > len(directions) {
		t.open[g.Body] = open[len(directions):]
	} else {
		delete(t.open, g.Body)
	}
}

func (t *reachTable) waiting() []*Body {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	return slices.SortedFunc(maps.Keys(t.open), func(a, b *Body) int { return cmp.Compare(a.Instance, b.Instance) })
}

// tightBox returns the one that six reaches give, which is empty if any is not known.
func tightBox(reach func(direction geom.Vector) float64) geom.Box {
	var reaches []float64
	for _, direction := range sixWays(geom.World()) {
		reaches = append(reaches, reach(direction))
	}
	if box := boxOf(reaches); box.Low.Finite() && box.High.Finite() {
		return box
	}
	return geom.NoBox()
}

// ownBox asks for that of a body, and returns it if it is known.
func (t *reachTable) ownBox(b *Body) geom.Box {
	return tightBox(func(direction geom.Vector) float64 { return t.ask(b, direction) })
}

// ExpectBoxes has the next Build of each body work out what the boxes of some shapes need of it.
func (s *Shapes) ExpectBoxes(shapes []*Shape) { s.knownBoxes(shapes) }

// Boxes returns the tight boxes of some shapes, each in its own coordinates. One that is not known is empty.
func (s *Shapes) Boxes(ctx context.Context, shapes []*Shape, jobs int) []geom.Box {
	boxes := s.knownBoxes(shapes)
	if waiting := s.reaches.waiting(); len(waiting) > 0 {
		s.Build(ctx, waiting, Work{Jobs: jobs}, func(int, *Geometry) {})
		return s.knownBoxes(shapes)
	}
	return boxes
}

type boxSearch struct {
	bodies *reachTable
	budget geom.Budget
	shapes map[way[*Shape]]float64
}

func (s *Shapes) knownBoxes(shapes []*Shape) (boxes []geom.Box) {
	search := boxSearch{&s.reaches, geom.Budget(1<<20 + 4*s.p.Len()), map[way[*Shape]]float64{}}
	for _, shape := range shapes {
		boxes = append(boxes, tightBox(func(direction geom.Vector) float64 { return search.reach(shape, direction) }))
	}
	return boxes
}

// reach is NaN where it is not known, and -Inf for a shape that holds nothing.
func (search *boxSearch) reach(shape *Shape, direction geom.Vector) float64 {
	reach, known := search.shapes[way[*Shape]{shape, direction}]
	if known {
		return reach
	}
	if shape.Broken || !search.budget.Spend(1+len(shape.Bodies)+len(shape.Occurrences)/8) {
		return math.NaN()
	}
	reach = math.Inf(-1)
	for _, b := range shape.Bodies {
		reach = max(reach, search.bodies.ask(b, direction))
	}
	for _, o := range shape.Occurrences {
		reach = max(reach, o.Frame.Origin.Dot(direction)+search.reach(o.Shape, rounded(o.Frame.Components(direction))))
	}
	search.shapes[way[*Shape]{shape, direction}] = reach
	return reach
}

// rounded drops the last digits, so that two ways to one direction give the same.
func rounded(v geom.Vector) geom.Vector {
	round := func(x float64) float64 { return math.Round(x*0x1p40) * 0x1p-40 }
	return geom.Vector{X: round(v.X), Y: round(v.Y), Z: round(v.Z)}
}
