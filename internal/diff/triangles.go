package diff

import (
	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/brep"
)

type triangle struct {
	corners [3]geom.Vector
	face    part21.Instance
}

func (t triangle) centre() geom.Box {
	return geom.NoBox().With(t.corners[0].Add(t.corners[1]).Add(t.corners[2]).Scale(1.0 / 3))
}

// is reports whether two triangles have the same corners, in the same turn.
func (t triangle) is(other triangle, tolerance float64) bool {
	for first := range 3 {
		near := func(k int) bool { return t.corners[k].Distance(other.corners[(first+k)%3]) <= tolerance }
		if near(0) && near(1) && near(2) {
			return true
		}
	}
	return false
}

func trianglesOf(bodies []*brep.Geometry) (all []triangle) {
	for _, g := range bodies {
		if g.Triangles != nil {
			for _, t := range g.Triangles.Triangles {
				a, b, c := g.Triangles.Corners(t)
				all = append(all, triangle{[3]geom.Vector{a, b, c}, part21.Instance(t.Face)})
			}
		}
	}
	return all
}

// compareTriangles returns the face of each triangle that only the old bodies have, and only the new.
func (c *comparison) compareTriangles(olds, news []*brep.Geometry) (faces pair.Of[[]part21.Instance]) {
	s := &pair.Set[triangle]{Old: trianglesOf(olds), New: trianglesOf(news)}
	pair.By(s, func(t triangle) [3]geom.Vector { return t.corners })
	centres := geom.NewBoxTree(len(s.New), func(n int) geom.Box { return s.New[n].centre() })
	s.Take(func(old triangle, taken []bool) int {
		const mostTries = 64
		found, tries := -1, 0
		centres.Meeting(old.centre().Grown(c.tolerance), func(n int) bool {
			if tries++; !taken[n] && old.is(s.New[n], c.tolerance) {
				found = n
			}
			return found < 0 && tries < mostTries
		})
		return found
	})
	// An old face stands for the new one that has its triangles.
	for _, p := range s.Pairs {
		if c.new.tokens[p.New.face] == 0 {
			c.new.tokens[p.New.face] = uint64(p.New.face) + 2
		}
		c.old.tokens[p.Old.face] = c.new.tokens[p.New.face]
	}
	for _, t := range s.Old {
		faces.Old = append(faces.Old, t.face)
	}
	for _, t := range s.New {
		faces.New = append(faces.New, t.face)
	}
	return faces
}
