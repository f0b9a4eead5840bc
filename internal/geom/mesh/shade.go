package mesh

// This file gives triangles the normals by which they are lit.

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// Vertex is a point with the normal of the surface there.
type Vertex struct{ Point, Normal geom.Vector }

// Shaded is the triangles of one face, each as three vertices in a row.
type Shaded []Vertex

// Shaded cuts the face into triangles, with the normals of its surface.
func (p *Patch) Shaded(budget *geom.Budget) (shaded Shaded) {
	for _, t := range p.triangulations(budget) {
		normals := make([]geom.Vector, len(t.corners))
		for k := 0; k < len(normals) && p.At != nil; k++ {
			normals[k] = p.normal(t.corners[k].At)
		}
		for h, k := range t.origins {
			v := Vertex{t.corners[k].Point, normals[k]}
			if p.At != nil && v.Normal == (geom.Vector{}) {
				// A pole has no normal of its own, and takes that of a place just inside the triangle.
				opposite := t.corners[t.origins[next(int32(h))]].At.Towards(t.corners[t.origins[previous(int32(h))]].At, 0.5)
				v.Normal = p.normal(t.corners[k].At.Towards(opposite, 0.01))
			}
			shaded = append(shaded, v)
		}
	}
	if p.At == nil {
		shaded.flatten()
	}
	return shaded
}

// normal returns the zero vector at a pole.
func (p *Patch) normal(at geom.UV) geom.Vector {
	_, alongX, alongY := p.At(at)
	x, y := alongX.Length(), alongY.Length()
	if normal, ok := alongX.Cross(alongY).Unit(); ok && min(x, y) > 1e-6*max(x, y) {
		return normal
	}
	return geom.Vector{}
}

// flatten gives all the vertices the mean normal of the triangles.
func (s Shaded) flatten() {
	var sum geom.Vector
	for t := range slices.Chunk(s, 3) {
		sum = sum.Add(t[1].Point.Sub(t[0].Point).Cross(t[2].Point.Sub(t[0].Point)))
	}
	normal, _ := sum.Unit()
	for k := range s {
		s[k].Normal = normal
	}
}

// smooth is the least cosine between two triangles that stand for one curved surface.
const smooth = 0.8

// Shade returns the triangles by face, smoothed where they meet at a shallow
// angle, and the creases, which are the sides where they do not or a face ends.
func (m *Mesh) Shade() (faces map[int32]Shaded, creases []geom.Segment) {
	normals, around := make([]geom.Vector, len(m.Triangles)), make([][]int32, len(m.Points))
	for n, t := range m.Triangles {
		a, b, c := m.Corners(t)
		normals[n], _ = b.Sub(a).Cross(c.Sub(a)).Unit()
		for _, point := range t.Corners {
			around[point] = append(around[point], int32(n))
		}
	}
	joined := func(n int, other int32) bool {
		return m.Triangles[n].Face == m.Triangles[other].Face && normals[n].Dot(normals[other]) > smooth
	}
	// The bound keeps a fan of many triangles from taking quadratic time.
	const mostAround = 64
	faces = map[int32]Shaded{}
	for n, t := range m.Triangles {
		for k, from := range t.Corners {
			var sum geom.Vector
			for _, other := range around[from][:min(len(around[from]), mostAround)] {
				if joined(n, other) {
					sum = sum.Add(normals[other])
				}
			}
			normal, ok := sum.Unit()
			if !ok {
				normal = normals[n]
			}
			faces[t.Face] = append(faces[t.Face], Vertex{m.Points[from], normal})

			to := t.Corners[(k+1)%3]
			if beyond := m.beyond(int32(n), from, to, around, mostAround); beyond < 0 || int(beyond) > n && !joined(n, beyond) {
				creases = append(creases, geom.Segment{From: m.Points[from], To: m.Points[to]})
			}
		}
	}
	return faces, creases
}

// beyond returns another triangle that has a side, or -1. It looks at no more than so many.
func (m *Mesh) beyond(triangle, from, to int32, around [][]int32, most int) int32 {
	if len(around[to]) < len(around[from]) {
		from, to = to, from
	}
	for _, other := range around[from][:min(len(around[from]), most)] {
		if other != triangle && slices.Contains(m.Triangles[other].Corners[:], to) {
			return other
		}
	}
	return -1
}

// Coarsened returns the mesh with the points in each cell of a grid drawn together into one.
func (m *Mesh) Coarsened(cell float64) *Mesh {
	firsts, points := map[[3]int64]geom.Vector{}, make([]geom.Vector, len(m.Points))
	for n, p := range m.Points {
		key := [3]int64{int64(p.X / cell), int64(p.Y / cell), int64(p.Z / cell)}
		if _, known := firsts[key]; !known {
			firsts[key] = p
		}
		points[n] = firsts[key]
	}
	coarse := &Mesh{}
	for _, t := range m.Triangles {
		coarse.Add(t.Face, points[t.Corners[0]], points[t.Corners[1]], points[t.Corners[2]])
	}
	return coarse
}
