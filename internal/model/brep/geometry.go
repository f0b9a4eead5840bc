package brep

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"runtime"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/spread"
	"github.com/steplint/steplint/internal/model/part42"
)

// Geometry is a body with its curves and surfaces. The ID of each face, loop and edge is its instance.
// That of the side of a polygon is its first point.
type Geometry struct {
	*Body
	// Shells has the outer one first, in a solid. It is empty for a tessellated body.
	Shells []Shell
	// Faces holds those of all the shells. A face is trimmed unless it has a failure.
	Faces []*trim.Face
	Edges []*trim.Edge
	// Failures says for each face why it is not evaluated, or has nil.
	Failures []error
	// Failure says why nothing of the body is evaluated, or is nil.
	Failure error
	// Triangles is a tessellated body as the file gives it.
	Triangles *mesh.Mesh
	// Disordered marks a body with a loop whose edges do not run head to tail in the file.
	Disordered bool
	// Slack is the width of what is overlooked in loops.
	Slack float64
	// Effort is that of the Work.
	Effort int

	ctx     context.Context
	readers []*part42.Reader
}

// Shell is some of a body's faces, which stand in a row from First up to End.
type Shell struct {
	Instance   part21.Instance
	First, End int
	// Closed reports whether the file says so, and Void whether it is that of a cavity.
	Closed, Void bool
	// Balanced reports whether the faces run along each edge as often one way as the other.
	Balanced bool

	reversed bool
}

// The reasons why something is not evaluated, beside those of package trim.
var (
	// ErrReported is for a fault that the checks of structure or topology report.
	ErrReported   = errors.New("it rests on a value that is wrong")
	ErrDegenerate = errors.New("the numbers in the file define no curve or surface there")
	ErrTwoSheets  = errors.New("a face that runs through the axis of its own surface cannot be followed")
	ErrRepetitive = errors.New("the file uses the same faces and loops so often that the work limit was reached; --max-work raises it")
)

// UnknownError is for an entity that cannot be evaluated.
type UnknownError struct{ Entity string }

func (e UnknownError) Error() string { return fmt.Sprintf("steplint cannot evaluate a %s", e.Entity) }

// failure returns why a reader has failed, or nil.
func failure(r *part42.Reader) error {
	switch {
	case !r.Failed:
		return nil
	case r.Reported:
		return ErrReported
	case r.Budget.Exceeded():
		return trim.ErrBudget
	case r.Unknown != part21.None:
		return UnknownError{r.Shape(r.Unknown).Name}
	}
	return ErrDegenerate
}

// DefaultSlack is the gap that importers absorb, and that car makers' criteria allow.
const DefaultSlack = 0.01

// Work says how to build bodies.
type Work struct {
	// Jobs is the most goroutines to use. Zero is one for each processor.
	Jobs int
	// Slack is the width of what is overlooked in loops, if that is more than the uncertainty. Zero is DefaultSlack.
	Slack float64
	// Effort multiplies the work that each edge and face may take. Zero stands for 1.
	Effort int
}

// Build visits the geometry of each of some bodies, several at a time, until ctx is done.
// Small bodies are shared out among the processors, and the faces of a large one.
func (s *Shapes) Build(ctx context.Context, bodies []*Body, work Work, visit func(n int, g *Geometry)) {
	readers := make([]*part42.Reader, cmp.Or(work.Jobs, runtime.GOMAXPROCS(0)))
	for n := range readers {
		readers[n] = s.Reader()
	}
	const large = 400
	var small []int
	build := func(n int, readers []*part42.Reader) {
		if ctx.Err() == nil {
			g := &Geometry{Body: bodies[n], Slack: max(cmp.Or(work.Slack, DefaultSlack), bodies[n].Uncertainty()), Effort: work.Effort, ctx: ctx, readers: readers}
			if s.build(g); ctx.Err() == nil {
				s.reaches.answer(g)
				visit(n, g)
			}
		}
	}
	for n, b := range bodies {
		if b.Faces >= large || len(bodies) == 1 {
			build(n, readers)
		} else {
			small = append(small, n)
		}
	}
	spread.Among(min(len(readers), len(small)), len(small), func(worker, task int) { build(small[task], readers[worker:worker+1]) })
}

// each runs tasks on the goroutines that the body has.
func (g *Geometry) each(n int, run func(r *part42.Reader, task int)) {
	const batch = 8
	batches := (n + batch - 1) / batch
	spread.Among(min(len(g.readers), batches), batches, func(worker, first int) {
		for task := first * batch; task < min(n, (first+1)*batch) && g.ctx.Err() == nil; task++ {
			run(g.readers[worker], task)
		}
	})
}

// EachFace visits the trimmed faces, several at a time, each with a budget of its own.
// It returns the number of those that exceeded it.
func (g *Geometry) EachFace(visit func(n int, f *trim.Face, budget *geom.Budget)) (exceeded int) {
	return g.eachOf(g.Faces, visit)
}

func (g *Geometry) eachOf(faces []*trim.Face, visit func(n int, f *trim.Face, budget *geom.Budget)) (exceeded int) {
	budgets := make([]geom.Budget, len(faces))
	g.each(len(faces), func(_ *part42.Reader, n int) {
		if f := faces[n]; f.Trimmed() {
			budget := f.Budget()
			visit(n, f, &budget)
			budgets[n] = budget
		}
	})
	for _, budget := range budgets {
		if budget.Exceeded() {
			exceeded++
		}
	}
	return exceeded
}

func (s *Shapes) build(g *Geometry) {
	for _, r := range g.readers {
		r.Convert(g.Context)
	}
	switch {
	case g.repetition > max(g.Effort, 1):
		g.Failure = ErrRepetitive
	case g.Kind == Other:
		g.Failure = UnknownError{s.p.Shape(g.Instance).Name}
	case g.Kind == Tessellated:
		g.Triangles, g.Failure = s.readTriangles(g.readers[0], g.Body)
	default:
		g.readTopology()
		g.evaluate()
	}
}

// Box returns one that holds the edges, and most of what bulges out between them.
func (g *Geometry) Box() geom.Box {
	if g.Triangles != nil {
		return g.Triangles.Box()
	}
	return g.ShellBox(Shell{End: len(g.Faces)})
}

// ShellBox is Box for one shell.
func (g *Geometry) ShellBox(shell Shell) geom.Box {
	box := geom.NoBox()
	for _, f := range g.Faces[shell.First:shell.End] {
		if f.Trimmed() {
			box = box.Union(f.Box)
		}
	}
	return box
}

// Face returns one face, trimmed, in the coordinates of its body. Its edges do not know their other faces.
func (s *Shapes) Face(i part21.Instance) (*trim.Face, error) {
	g := s.alone(i)
	w := newWalk(g, 1)
	w.face(i, true)
	g.evaluate()
	return g.Faces[0], g.Failures[0]
}

// Edge returns one edge, in the coordinates of its body.
func (s *Shapes) Edge(i part21.Instance) (*trim.Edge, error) {
	g := s.alone(i)
	w := newWalk(g, 1)
	e, _ := w.edge(i)
	if w.Failed {
		return nil, failure(w.Reader)
	}
	return e, g.lay(w.Reader, e)
}

func (s *Shapes) alone(item part21.Instance) *Geometry {
	b := s.BodyOf(item)
	if b == nil {
		b = &Body{Context: s.contextOf(s.holder(item))}
	}
	r := s.Reader()
	r.Convert(b.Context)
	return &Geometry{Body: b, Slack: max(DefaultSlack, b.Uncertainty()), ctx: context.Background(), readers: []*part42.Reader{r}}
}
