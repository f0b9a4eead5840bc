package brep

import (
	"cmp"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
)

// evaluate lays the edges, and then trims the faces. To trim one may take a look at its neighbours' surfaces, so all are read first.
func (g *Geometry) evaluate() {
	failures := make([]error, len(g.Edges))
	g.each(len(g.Edges), func(r *part42.Reader, n int) { failures[n] = g.lay(r, g.Edges[n]) })
	failed := map[*trim.Edge]error{}
	for n, err := range failures {
		if err != nil {
			failed[g.Edges[n]] = err
		}
	}
	g.each(len(g.Faces), func(r *part42.Reader, n int) {
		for use := range g.Faces[n].Uses {
			g.Failures[n] = cmp.Or(g.Failures[n], failed[use.Edge])
		}
		if g.Failures[n] == nil {
			g.Failures[n] = g.readSurface(r, g.Faces[n])
		}
	})
	g.each(len(g.Faces), func(r *part42.Reader, n int) {
		if g.Failures[n] == nil {
			g.Failures[n] = g.trim(r, g.Faces[n])
		}
	})
	for n := range g.Shells {
		g.Shells[n].Balanced = g.balanced(g.Faces[g.Shells[n].First:g.Shells[n].End])
	}
	wrong := make([]bool, len(g.Faces))
	g.EachFace(func(n int, f *trim.Face, budget *geom.Budget) { wrong[n] = f.CheckSide(budget) })
	for n, f := range g.Faces {
		if wrong[n] {
			f.TurnOver(new(f.Budget()))
		}
	}
}

// curveBudget is the work for reading and sampling one curve or surface.
const curveBudget geom.Budget = 1 << 18

// begin starts a reader on one curve or surface.
func (g *Geometry) begin(r *part42.Reader) {
	r.Begin()
	r.Budget = curveBudget.Times(g.Effort)
}

func (g *Geometry) lay(r *part42.Reader, e *trim.Edge) error {
	g.begin(r)
	instance := part21.Instance(e.ID)
	if !r.Has(instance, r.EdgeGeometry) {
		direction, apart := e.End.Sub(e.Start).Unit()
		if !apart {
			e.Lay(nil, true, 0, &r.Budget)
		} else {
			e.Lay(&geom.Line{Origin: e.Start, Direction: direction}, true, 0, &r.Budget)
		}
		return nil
	}
	carrier, forward := r.EdgeCurve(instance)
	var curve geom.Curve
	// An edge at a pole has no length, and so no curve in space.
	if !r.Is(carrier, r.Pcurve) || e.Start != e.End {
		curve = r.Curve(carrier)
	}
	if r.Failed {
		return failure(r)
	}
	e.Lay(part42.OnSideOf(curve, e.Start, &r.Budget), forward, g.Uncertainty(), &r.Budget)
	r.Require(!r.Budget.Exceeded() && e.Length <= math.MaxFloat64 && e.Stray <= math.MaxFloat64)
	return failure(r)
}

func (g *Geometry) readSurface(r *part42.Reader, f *trim.Face) error {
	g.begin(r)
	if face := part21.Instance(f.ID); r.Has(face, r.FaceGeometry) {
		var side part42.Side
		f.Surface, side = r.Surface(r.Follow(face, r.FaceGeometry), f.Somewhere())
		f.Sense, f.EitherSense = f.Sense == r.Boolean(face, r.FaceSense) == (side != part42.Opposite), side == part42.Either
	} else {
		plane, flat := f.MeanPlane()
		f.Surface, f.Sense = plane, true
		r.Require(flat)
	}
	return failure(r)
}

func (g *Geometry) trim(r *part42.Reader, f *trim.Face) error {
	err := f.Trim(g.Slack, new(f.Budget()))
	if f.Gap.Widest > g.Slack && g.onOtherSheet(r, f) {
		f.Untrim()
		return ErrTwoSheets
	}
	return err
}

// onOtherSheet reports whether the point that is furthest from a face's surface is on the surface's other sheet.
func (g *Geometry) onOtherSheet(r *part42.Reader, f *trim.Face) bool {
	g.begin(r)
	other, _ := r.Surface(r.Follow(part21.Instance(f.ID), r.FaceGeometry), f.Gap.Point)
	if other == nil {
		return false
	}
	_, gap := geom.Locate(other, f.Gap.Point, 0, &r.Budget)
	return gap < f.Gap.Widest/100
}

// balanced excuses an edge of no length, as at the tip of a cone. No second face lies beyond it.
func (g *Geometry) balanced(faces []*trim.Face) bool {
	return !slices.ContainsFunc(faces, func(f *trim.Face) bool {
		return f.HasEdge(func(e *trim.Edge) bool { return e.Surplus != 0 && e.Box.Diagonal() > g.Uncertainty() })
	})
}
