package brep

// This file reads which faces, loops, edges and vertices a body has.

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
)

// shellsOf returns those of a body of the kind Bounded, each with its faces still to be found.
func shellsOf(r *part42.Reader, b *Body) (shells []Shell) {
	add := func(v part21.Value, void bool) {
		closed, forward := r.Unwrap(r.Referent(v), r.OrientedClosedShell)
		shell, along := r.Unwrap(closed, r.OrientedOpenShell)
		shells = append(shells, Shell{Instance: shell, Closed: r.Is(shell, r.ClosedShell), Void: void, reversed: forward != along})
	}
	addAll := func(entity, attribute string, void bool) {
		if a := r.Attribute(entity, attribute); r.Has(b.Instance, a) {
			for _, v := range r.Items(b.Instance, a) {
				add(v, void)
			}
		}
	}
	if b.Solid {
		add(r.Get(b.Instance, r.Attribute("manifold_solid_brep", "outer")), false)
		addAll("brep_with_voids", "voids", true)
	} else {
		addAll("shell_based_surface_model", "sbsm_boundary", false)
		addAll("face_based_surface_model", "fbsm_faces", false)
	}
	return shells
}

// FacesOf returns those that a body lists, without building it. A body of the kind Other has none.
func (s *Shapes) FacesOf(b *Body) (faces []part21.Instance) {
	if b.Kind != Bounded {
		return s.tessellatedFaces(b)
	}
	r := s.Reader()
	for _, shell := range shellsOf(r, b) {
		for _, v := range r.Items(shell.Instance, r.Faces) {
			face, _ := r.Unwrap(v.Instance(), r.OrientedFace)
			faces = append(faces, face)
		}
	}
	return faces
}

type walk struct {
	*part42.Reader
	g *Geometry
	// edges holds those of the shell. The sides of polygons have no instance, and are known by their ends.
	edges map[part21.Instance]*trim.Edge
	sides map[geom.Segment]*trim.Edge
}

func newWalk(g *Geometry, faces int) *walk {
	// A solid has about three edges to a face.
	g.Faces, g.Failures, g.Edges = make([]*trim.Face, 0, faces), make([]error, 0, faces), make([]*trim.Edge, 0, 3*faces)
	g.readers[0].Begin()
	return &walk{Reader: g.readers[0], g: g, edges: map[part21.Instance]*trim.Edge{}, sides: map[geom.Segment]*trim.Edge{}}
}

func (g *Geometry) readTopology() {
	w := newWalk(g, g.Body.Faces)
	g.Shells = shellsOf(w.Reader, g.Body)
	lists := make([][]part21.Value, len(g.Shells))
	for n, shell := range g.Shells {
		lists[n] = w.Items(shell.Instance, w.Faces)
	}
	if g.Failure = failure(w.Reader); g.Failure != nil {
		g.Shells = nil
	}
	for n := range g.Shells {
		shell, seen := &g.Shells[n], make(map[part21.Instance]bool, len(lists[n]))
		shell.First, w.edges, w.sides = len(g.Faces), make(map[part21.Instance]*trim.Edge, 3*len(lists[n])), map[geom.Segment]*trim.Edge{}
		for _, v := range lists[n] {
			// A face that is listed twice is one member of the set.
			if face := v.Instance(); !seen[face] {
				seen[face] = true
				w.face(face, !shell.reversed)
			}
		}
		shell.End = len(g.Faces)
	}
}

func (w *walk) face(i part21.Instance, forward bool) {
	w.Begin()
	i, along := w.Unwrap(i, w.OrientedFace)
	f, bounds := &trim.Face{ID: int32(i), Sense: forward == along, Effort: w.g.Effort}, w.Items(i, w.Bounds)
	f.Loops = make([]trim.Loop, 0, len(bounds))
	for _, v := range bounds {
		bound := w.Referent(v)
		loop := w.loop(w.Follow(bound, w.BoundLoop))
		if f.Sense != w.Boolean(bound, w.BoundOrientation) {
			loop.Reverse()
		}
		// The checks of topology report such a loop. Importers put it in order, so it is measured as they would.
		if !w.Failed && loop.Opening() > w.g.Slack {
			if w.g.Disordered = true; !loop.Chain() {
				w.Failed, w.Reported = true, true
			}
		}
		f.AddLoop(loop)
	}
	w.g.Faces, w.g.Failures = append(w.g.Faces, f), append(w.g.Failures, failure(w.Reader))
}

func (w *walk) loop(i part21.Instance) trim.Loop {
	loop := trim.Loop{ID: int32(i)}
	switch {
	case w.Has(i, w.EdgeList):
		members := w.Items(i, w.EdgeList)
		loop.Uses = make([]trim.Use, 0, len(members))
		for _, v := range members {
			if e, forward := w.edge(w.Referent(v)); !w.Failed {
				loop.Uses = append(loop.Uses, trim.Use{Edge: e, Forward: forward})
			}
		}
	case w.Has(i, w.Polygon):
		loop.Uses = w.polygon(w.Items(i, w.Polygon))
	default:
		loop.Vertex = w.vertex(w.Follow(i, w.LoopVertex))
	}
	return loop
}

func (w *walk) vertex(i part21.Instance) geom.Vector {
	p, placed := w.VertexPoint(i)
	if !placed && !w.Failed {
		w.Failed, w.Unknown = true, i
	}
	w.Require(p.Finite())
	return p
}

// edge returns the one that an oriented edge uses, and whether it keeps its direction.
func (w *walk) edge(i part21.Instance) (*trim.Edge, bool) {
	i, forward := w.Unwrap(i, w.OrientedEdge)
	e, known := w.edges[i]
	if !known {
		e = &trim.Edge{ID: int32(i), Start: w.vertex(w.Follow(i, w.EdgeStart)), End: w.vertex(w.Follow(i, w.EdgeEnd))}
		if !w.Has(i, w.EdgeGeometry) && !w.Failed {
			w.Failed, w.Unknown = true, i
		}
		if !w.Failed {
			w.edges[i], w.g.Edges = e, append(w.g.Edges, e)
		}
	}
	return e, forward
}

func (w *walk) polygon(points []part21.Value) (uses []trim.Use) {
	for n, v := range points {
		side := geom.Segment{From: w.Point(w.Referent(v)), To: w.Point(w.Referent(points[(n+1)%len(points)]))}
		if w.Require(side.From.Finite()); w.Failed || side.From == side.To {
			continue
		}
		e, backward := w.sides[geom.Segment{From: side.To, To: side.From}]
		if !backward {
			if e = w.sides[side]; e == nil {
				e = &trim.Edge{ID: int32(v.Instance()), Start: side.From, End: side.To}
				w.sides[side], w.g.Edges = e, append(w.g.Edges, e)
			}
		}
		uses = append(uses, trim.Use{Edge: e, Forward: !backward})
	}
	return uses
}
