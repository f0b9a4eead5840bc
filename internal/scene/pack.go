package scene

// This file writes the form that the page's scene.js reads. It is one zlib stream:
//
//	scene      count of nodes, each as parent+1, part+1 and id; count of bodies; count of placements
//	body       id, solid, origin (3 × float64), step (float64), count of faces, count of edges, then the faces and the edges
//	face       Δid, colour, count of vertices, count of triangles, Δpoint and Δnormal of each vertex, corners
//	edge       Δid, face+1, face+1, count of points, Δpoint of each
//	placement  body, node+1, colour, hidden, where the body's origin goes (3 × float64), three axes (9 × float32)
//
// Whole numbers are varints, and a Δ is signed and counts from the one of its kind before it in the body. A point is
// three steps on the body's grid, and a normal three multiples of 1/31. A corner says how far before the first
// vertex that is still unused its own is, so that most are small.

import (
	"bytes"
	"compress/zlib"
	"encoding/binary"
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// mostTriangles is what a picture may have, with each repeat counted, and still turn smoothly.
const mostTriangles = 20_000_000

type encoder struct{ bytes []byte }

func (e *encoder) counts(numbers ...int) {
	for _, n := range numbers {
		e.bytes = binary.AppendUvarint(e.bytes, uint64(n))
	}
}

func (e *encoder) flag(set bool) {
	if set {
		e.counts(1)
	} else {
		e.counts(0)
	}
}

func (e *encoder) delta(previous *int64, value int64) {
	e.bytes, *previous = binary.AppendVarint(e.bytes, value-*previous), value
}

func (e *encoder) deltas(previous *cell, value cell) {
	for axis := range value {
		e.delta(&previous[axis], value[axis])
	}
}

func (e *encoder) exact(numbers ...float64) {
	for _, x := range numbers {
		e.bytes = binary.LittleEndian.AppendUint64(e.bytes, math.Float64bits(x))
	}
}

func (e *encoder) rough(numbers ...float64) {
	for _, x := range numbers {
		e.bytes = binary.LittleEndian.AppendUint32(e.bytes, math.Float32bits(float32(x)))
	}
}

// grid is the points to which those of a body are rounded.
type grid struct {
	origin geom.Vector
	step   float64
}

type cell [3]int64

var normals = grid{step: 1.0 / 31}

func (g grid) round(p geom.Vector) (c cell) {
	const furthest = 1 << 24
	p = p.Sub(g.origin).Scale(1 / g.step)
	for axis, x := range [...]float64{p.X, p.Y, p.Z} {
		if !math.IsNaN(x) {
			c[axis] = int64(math.Round(min(max(x, -furthest), furthest)))
		}
	}
	return c
}

func encodeBody(b *body, d drawing, g grid) []byte {
	var e encoder
	e.bytes = binary.AppendUvarint(nil, b.id(b.Instance))
	e.flag(b.Solid)
	e.exact(g.origin.X, g.origin.Y, g.origin.Z, g.step)
	e.counts(len(d.faces), len(d.edges))
	var id int64
	var point, normal cell
	for _, f := range d.faces {
		vertices, corners := weld(f, g)
		e.delta(&id, int64(f.id))
		e.counts(int(f.colour), len(vertices), len(corners)/3)
		for _, v := range vertices {
			e.deltas(&point, v[0])
		}
		for _, v := range vertices {
			e.deltas(&normal, v[1])
		}
		e.counts(corners...)
	}
	for _, own := range d.edges {
		e.delta(&id, int64(own.id))
		e.counts(own.faces[0], own.faces[1], len(own.points))
		for _, p := range own.points {
			e.deltas(&point, g.round(p))
		}
	}
	return e.bytes
}

// weld returns the distinct points and normals of a face in the order of their first use, and its corners as they are written.
func weld(f face, g grid) (vertices [][2]cell, corners []int) {
	indexes := make(map[[2]cell]int, len(f.shaded)/3)
	for _, v := range f.shaded {
		key, unused := [2]cell{g.round(v.Point), normals.round(v.Normal)}, len(vertices)
		index, known := indexes[key]
		if !known {
			index, indexes[key], vertices = unused, unused, append(vertices, key)
		}
		corners = append(corners, unused-index)
	}
	return vertices, corners
}

// pack returns nil where no body is drawn.
func (b *builder) pack() []byte {
	var head, bodies, placements encoder
	indexes := map[*body]int{}
	placed, triangles := 0, 0
	for _, p := range b.placements {
		f := p.frame
		origin := f.Point(p.body.origin)
		if p.body.encoded == nil || !(origin.Length()+f.X.Length()+f.Y.Length()+f.Z.Length() < 1e30) {
			continue
		}
		if _, repeat := indexes[p.body]; !repeat {
			indexes[p.body], bodies.bytes = len(indexes), append(bodies.bytes, p.body.encoded...)
		} else if triangles > mostTriangles {
			b.unplaced = true
			continue
		}
		placed, triangles = placed+1, triangles+p.body.triangles
		placements.counts(indexes[p.body], p.node+1, int(p.colour))
		placements.flag(p.hidden)
		placements.exact(origin.X, origin.Y, origin.Z)
		placements.rough(f.X.X, f.X.Y, f.X.Z, f.Y.X, f.Y.Y, f.Y.Z, f.Z.X, f.Z.Y, f.Z.Z)
	}
	if placed == 0 {
		return nil
	}
	head.counts(len(b.nodes))
	for _, n := range b.nodes {
		head.counts(n.parent+1, n.part+1)
		head.bytes = binary.AppendUvarint(head.bytes, n.id)
	}
	head.counts(len(indexes), placed)
	var packed bytes.Buffer
	w := zlib.NewWriter(&packed)
	for _, section := range [...]encoder{head, bodies, placements} {
		_, _ = w.Write(section.bytes) // A buffer takes all.
	}
	_ = w.Close()
	return packed.Bytes()
}
