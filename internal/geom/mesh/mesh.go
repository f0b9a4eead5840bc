// Package mesh holds triangles, and cuts faces into them.
//
// A face comes as rings in the plane of its parameters. Bridges join the rings into
// polygons, whose ears are then clipped. That never adds a point to a ring, and ends on
// any input, so the triangles of a closed shell are closed too. On a curved face they
// are then flipped towards a Delaunay triangulation, and split until they fit.
package mesh

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// Mesh is triangles that share their points. The zero value is empty.
type Mesh struct {
	Points    []geom.Vector
	Triangles []Triangle

	indexes map[geom.Vector]int32
}

// Triangle is three of a mesh's points, anticlockwise as seen from outside.
type Triangle struct {
	Corners [3]int32
	// Face is the ID of the one that it is part of.
	Face int32
}

// Add adds a triangle, unless two of its corners are one. Points at the same place are shared.
func (m *Mesh) Add(face int32, a, b, c geom.Vector) {
	if a != b && b != c && c != a {
		m.Triangles = append(m.Triangles, Triangle{[3]int32{m.index(a), m.index(b), m.index(c)}, face})
	}
}

func (m *Mesh) index(p geom.Vector) int32 {
	index, known := m.indexes[p]
	if !known {
		if m.indexes == nil {
			m.indexes = map[geom.Vector]int32{}
		}
		index, m.Points = int32(len(m.Points)), append(m.Points, p)
		m.indexes[p] = index
	}
	return index
}

// Corners returns the points of a triangle.
func (m *Mesh) Corners(t Triangle) (a, b, c geom.Vector) {
	return m.Points[t.Corners[0]], m.Points[t.Corners[1]], m.Points[t.Corners[2]]
}

// Moments returns those of the triangles about an origin.
func (m *Mesh) Moments(origin geom.Vector) (sum geom.Moments) {
	for _, t := range m.Triangles {
		a, b, c := m.Corners(t)
		sum.Add(1, geom.Triangle(a.Sub(origin), b.Sub(origin), c.Sub(origin)))
	}
	return sum
}

// Box returns that of the points.
func (m *Mesh) Box() geom.Box {
	box := geom.NoBox()
	for _, p := range m.Points {
		box = box.With(p)
	}
	return box
}

// Encloses reports whether a point is inside a closed mesh, whichever way that faces, and
// at least how far it is from the triangles. It sums their solid angles, which no edge can upset.
func (m *Mesh) Encloses(p geom.Vector) (inside bool, clearance float64) {
	angle, clearance := 0.0, math.Inf(1)
	for _, t := range m.Triangles {
		a, b, c := m.Corners(t)
		a, b, c = a.Sub(p), b.Sub(p), c.Sub(p)
		la, lb, lc := a.Length(), b.Length(), c.Length()
		angle += 2 * math.Atan2(a.Dot(b.Cross(c)), la*lb*lc+a.Dot(b)*lc+b.Dot(c)*la+c.Dot(a)*lb)
		normal, _ := b.Sub(a).Cross(c.Sub(a)).Unit()
		distance := geom.NoBox().With(a).With(b).With(c).Distance(geom.Vector{})
		if toPlane := math.Abs(a.Dot(normal)); toPlane > distance {
			distance = toPlane
		}
		clearance = min(clearance, distance)
	}
	return math.Abs(angle) > 2*math.Pi, clearance
}
