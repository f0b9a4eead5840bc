package brep

// This file reads tessellated bodies.

import (
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/navigate"
	"github.com/steplint/steplint/internal/model/part42"
)

var tessellatedItems = navigate.Roles("tessellated_solid.items", "tessellated_shell.items")

// tessellatedFaces leaves out the edges and vertices that a body may list too.
func (s *Shapes) tessellatedFaces(b *Body) (faces []part21.Instance) {
	if s.r.Is(b.Instance, "tessellated_surface_set") {
		return []part21.Instance{b.Instance}
	}
	for _, v := range s.p.List(navigate.First(s.r, b.Instance, tessellatedItems...)) {
		if i := v.Instance(); !s.r.Is(i, "tessellated_edge") && !s.r.Is(i, "tessellated_vertex") {
			faces = append(faces, i)
		}
	}
	return faces
}

// triangleLists names the attributes that list triangles, with the corners of each list's kth triangle.
var triangleLists = []struct {
	attribute string
	corners   func(k int) [3]int
}{
	{"triangles", func(int) [3]int { return [3]int{0, 1, 2} }},
	{"triangle_strips", func(k int) [3]int { return [3]int{k + k%2, k + 1 - k%2, k + 2} }},
	{"triangle_fans", func(k int) [3]int { return [3]int{0, k + 1, k + 2} }},
}

var triangulated = []string{"triangulated_face", "complex_triangulated_face", "triangulated_surface_set", "complex_triangulated_surface_set"}

func (s *Shapes) readTriangles(r *part42.Reader, b *Body) (*mesh.Mesh, error) {
	r.Begin()
	m, faces := &mesh.Mesh{}, s.tessellatedFaces(b)
	r.Require(len(faces) > 0)
	for _, face := range faces {
		known := false
		for _, entity := range triangulated {
			if s.r.Is(face, entity) {
				known = true
				addTriangles(m, r, face, entity, b.Context.Millimetres())
			}
		}
		if !known && !r.Failed {
			r.Failed, r.Unknown, r.Reported = true, face, face == part21.None
		}
		if r.Failed {
			break
		}
	}
	if r.Failed {
		return nil, failure(r)
	}
	return m, nil
}

func addTriangles(m *mesh.Mesh, r *part42.Reader, face part21.Instance, entity string, scale float64) {
	positions := r.Items(r.Follow(face, r.Attribute(entity, "coordinates")), r.Attribute("coordinates_list", "position_coords"))
	picked := r.Items(face, r.Attribute(entity, "pnindex"))
	// member follows an index, which counts from 1.
	member := func(list []part21.Value, index part21.Value) part21.Value {
		if n := r.Integer(index); n >= 1 && n <= len(list) {
			return list[n-1]
		}
		r.Failed, r.Reported = true, true
		return part21.Value(part21.Unset)
	}
	point := func(index part21.Value) geom.Vector {
		if len(picked) > 0 {
			index = member(picked, index)
		}
		xyz := r.Members(member(positions, index))
		if r.Require(len(xyz) == 3); r.Failed {
			return geom.Vector{}
		}
		p := geom.Vector{X: r.Number(xyz[0]), Y: r.Number(xyz[1]), Z: r.Number(xyz[2])}.Scale(scale)
		r.Require(p.Finite())
		return p
	}
	for _, lists := range triangleLists {
		a := r.Attribute(entity, lists.attribute)
		if a == nil {
			continue
		}
		for _, v := range r.Items(face, a) {
			indexes := r.Members(v)
			for k := range len(indexes) - 2 {
				corners := lists.corners(k)
				m.Add(int32(face), point(indexes[corners[0]]), point(indexes[corners[1]]), point(indexes[corners[2]]))
			}
		}
	}
}
