package scene

// This file cuts bodies into triangles and lines.

import (
	"context"
	"maps"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
)

// body is one of a scene, however often it is placed.
type body struct {
	*brep.Body
	m *model.Model
	// only holds the faces to draw of a Former's body, and is nil for any other.
	only map[part21.Instance]bool

	// encoded is nil for a body that is not drawn.
	encoded []byte
	// origin is that of the grid on which its points lie.
	origin geom.Vector
	size   float64
	// missing counts the faces that have no triangles.
	triangles, missing int
	leftOut            bool
}

// drawing is a body before it is encoded.
type drawing struct {
	faces []face
	edges []edge
}

type face struct {
	id     uint64
	colour colour
	shaded mesh.Shaded
}

type edge struct {
	id uint64
	// faces holds positions in the drawing, counted from 1, or 0.
	faces  [2]int
	points []geom.Vector
}

// detail is how finely bodies are drawn.
type detail struct {
	// share is how far triangles may be from a body, as a share of its size.
	share float64
	// simplify also thins out the triangles that the file itself gives.
	simplify bool
	// triangles is the most of those that a body keeps in any case.
	triangles float64
}

func (b *builder) mesh(ctx context.Context, d detail) {
	for rest := b.bodies; len(rest) > 0; {
		var bodies []*brep.Body
		for n := 0; n < len(rest) && rest[n].m == rest[0].m; n++ {
			bodies = append(bodies, rest[n].Body)
		}
		rest[0].m.Shapes.Build(ctx, bodies, brep.Work{Jobs: b.Jobs}, func(n int, g *brep.Geometry) { rest[n].draw(g, d) })
		rest = rest[len(bodies):]
	}
}

func (b *body) draw(g *brep.Geometry, d detail) {
	if g.Failure != nil {
		return
	}
	box := g.Box()
	for _, e := range g.Edges {
		box = box.With(e.Start).With(e.End)
	}
	if b.size = box.Diagonal(); !(b.size > 0 && b.size < 1e30) {
		return
	}
	within := d.share * b.size
	var own drawing
	switch {
	case g.Triangles == nil:
		own = b.drawFaces(g, within)
	case float64(len(g.Triangles.Triangles)) > d.triangles:
		// A surface has two or three triangles in each cell that it passes through.
		own = b.drawTriangles(g.Triangles.Coarsened(max(within, math.Sqrt(3*g.Triangles.Moments(box.Low).Area/d.triangles))))
	case d.simplify:
		own = b.drawTriangles(g.Triangles.Coarsened(within))
	default:
		own = b.drawTriangles(g.Triangles)
	}
	b.origin, b.triangles, b.missing = box.Low, 0, 0
	for _, f := range own.faces {
		if b.triangles += len(f.shaded) / 3; len(f.shaded) == 0 {
			b.missing++
		}
	}
	const stepsWithin = 16
	b.encoded = encodeBody(b, own, grid{b.origin, within / stepsWithin})
}

func (b *body) id(i part21.Instance) uint64 {
	if b.only != nil {
		return FormerIDs + ID(b.m, i)
	}
	return ID(b.m, i)
}

func (b *body) shows(face int32) bool { return b.only == nil || b.only[part21.Instance(face)] }

func (b *body) face(instance int32) face {
	i := part21.Instance(instance)
	return face{id: b.id(i), colour: colourOf(b.m.Appearance().OfFace(b.Body, i))}
}

func (b *body) drawFaces(g *brep.Geometry, within float64) (d drawing) {
	positions := make(map[*trim.Face]int, len(g.Faces))
	for _, f := range g.Faces {
		if b.shows(f.ID) {
			d.faces = append(d.faces, b.face(f.ID))
			positions[f] = len(d.faces)
		}
	}
	g.EachFace(func(_ int, f *trim.Face, budget *geom.Budget) {
		if positions[f] > 0 {
			d.faces[positions[f]-1].shaded = shade(f, within, budget)
		}
	})
	for _, e := range g.Edges {
		if faces := [2]int{positions[e.Faces[0]], positions[e.Faces[1]]}; b.only == nil || faces != [2]int{} {
			d.edges = append(d.edges, edge{b.id(part21.Instance(e.ID)), faces, e.Polyline(within, new(geom.Budget(1<<12)))})
		}
	}
	return d
}

// shade returns nil for a face that cannot be cut into triangles.
func shade(f *trim.Face, within float64, budget *geom.Budget) mesh.Shaded {
	if patch, err := f.Patch(within, budget); err == nil {
		if shaded := patch.Shaded(budget); !budget.Exceeded() {
			return shaded
		}
	}
	return nil
}

func (b *body) drawTriangles(m *mesh.Mesh) (d drawing) {
	faces, creases := m.Shade()
	for _, instance := range slices.Sorted(maps.Keys(faces)) {
		if f := b.face(instance); b.shows(instance) {
			f.shaded = faces[instance]
			d.faces = append(d.faces, f)
		}
	}
	for n := 0; n < len(creases) && b.only == nil; n++ {
		d.edges = append(d.edges, edge{points: []geom.Vector{creases[n].From, creases[n].To}})
	}
	return d
}

// ID returns the number by which a scene knows an instance. It is cut to what a script can add up exactly.
func ID(m *model.Model, i part21.Instance) uint64 { return m.Population.ID(i) % FormerIDs }
