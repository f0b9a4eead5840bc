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

func (b *body) face(instance int32) face {
	i := part21.Instance(instance)
	return face{id: ID(b.m, i), colour: colourOf(b.m.Appearance().OfFace(b.Body, i))}
}

func (b *body) drawFaces(g *brep.Geometry, within float64) (d drawing) {
	positions := make(map[*trim.Face]int, len(g.Faces))
	for n, f := range g.Faces {
		d.faces, positions[f] = append(d.faces, b.face(f.ID)), n+1
	}
	g.EachFace(func(n int, f *trim.Face, budget *geom.Budget) {
		if patch, err := f.Patch(within, budget); err == nil {
			if shaded := patch.Shaded(budget); !budget.Exceeded() {
				d.faces[n].shaded = shaded
			}
		}
	})
	for _, e := range g.Edges {
		points := e.Polyline(within, new(geom.Budget(1<<12)))
		if !slices.ContainsFunc(points, func(p geom.Vector) bool { return math.IsNaN(p.Length()) }) {
			d.edges = append(d.edges, edge{ID(b.m, part21.Instance(e.ID)), [2]int{positions[e.Faces[0]], positions[e.Faces[1]]}, points})
		}
	}
	return d
}

func (b *body) drawTriangles(m *mesh.Mesh) (d drawing) {
	faces, creases := m.Shade()
	for _, instance := range slices.Sorted(maps.Keys(faces)) {
		f := b.face(instance)
		f.shaded = faces[instance]
		d.faces = append(d.faces, f)
	}
	for _, crease := range creases {
		d.edges = append(d.edges, edge{points: []geom.Vector{crease.From, crease.To}})
	}
	return d
}

// ID returns the number by which a scene knows an instance. It is cut to what a script can add up exactly.
func ID(m *model.Model, i part21.Instance) uint64 { return m.Population.ID(i) % (1 << 48) }
