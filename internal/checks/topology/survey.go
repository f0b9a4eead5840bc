package topology

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// survey is how the faces of one shell use its edges. One survey serves each
// shell in turn, so that its tables are made once.
type survey struct {
	faces []part21.Instance
	uses  []use
	// groups is a union-find forest over faces: those that hang together have one root.
	groups []int32

	// positions holds 1 more than the index of each face in faces, and of each edge in uses.
	positions []int32
	// corners holds the one point that stands for all at a place. Polygons have
	// no edges to share, and need not share their points either.
	corners      map[geom.Vector]part21.Instance
	polygonSides map[side]int32
}

// use counts the times that a shell's faces run along one side.
type use struct {
	side
	forward, backward int32
	// first and last are indexes of faces that have the side.
	first, last int32
}

func (u use) times() int { return int(u.forward + u.backward) }

func (s *survey) take(r *reader, shell part21.Instance) {
	s.clear(r)
	faces := r.Items(shell, r.Faces)
	// A solid has about three edges to a face.
	s.uses = slices.Grow(s.uses, 3*len(faces))
	for _, v := range faces {
		face := r.Referent(v)
		if r.Failed {
			return
		}
		if s.positions[face] != 0 {
			continue
		}
		index := int32(len(s.faces))
		s.faces, s.groups = append(s.faces, face), append(s.groups, index)
		s.positions[face] = index + 1
		r.eachSide(face, func(side side, forward bool) { s.add(r, side, forward, index) })
	}
}

func (s *survey) clear(r *reader) {
	if s.positions == nil {
		s.positions = make([]int32, r.Len())
	}
	for _, face := range s.faces {
		s.positions[face] = 0
	}
	for _, u := range s.uses {
		if u.edge != part21.None {
			s.positions[u.edge] = 0
		}
	}
	*s = survey{faces: s.faces[:0], uses: s.uses[:0], groups: s.groups[:0], positions: s.positions}
}

func (s *survey) add(r *reader, key side, forward bool, face int32) {
	var position int32
	next := int32(len(s.uses) + 1)
	if key.edge != part21.None {
		if r.Require(!r.Has(key.edge, r.Bounds)); r.Failed {
			return
		}
		if s.positions[key.edge] == 0 {
			s.positions[key.edge] = next
		}
		position = s.positions[key.edge]
	} else {
		key.from, key.to = s.corner(r, key.from), s.corner(r, key.to)
		if key.from == key.to {
			return
		}
		if key.from > key.to {
			key.from, key.to, forward = key.to, key.from, !forward
		}
		if position = s.polygonSides[key]; position == 0 {
			position, s.polygonSides[key] = next, next
		}
	}
	if position == next {
		s.uses = append(s.uses, use{side: key, first: face})
	}
	u := &s.uses[position-1]
	if u.last = face; forward {
		u.forward++
	} else {
		u.backward++
	}
	s.join(u.first, face)
}

func (s *survey) corner(r *reader, point part21.Instance) part21.Instance {
	if s.corners == nil {
		s.corners, s.polygonSides = map[geom.Vector]part21.Instance{}, map[side]int32{}
	}
	place := r.Point(point)
	if first, known := s.corners[place]; known {
		return first
	}
	s.corners[place] = point
	return point
}

func (s *survey) root(face int32) int32 {
	for s.groups[face] != face {
		s.groups[face] = s.groups[s.groups[face]]
		face = s.groups[face]
	}
	return face
}

// join keeps the first face of a group as its root.
func (s *survey) join(a, b int32) {
	a, b = s.root(a), s.root(b)
	s.groups[max(a, b)] = min(a, b)
}

// pieces returns the first face of each group of faces that hang together.
func (s *survey) pieces() (firsts []int32) {
	for face, parent := range s.groups {
		if int32(face) == parent {
			firsts = append(firsts, parent)
		}
	}
	return firsts
}

// joinAtVertices joins the faces that touch at a point, which connects them too.
func (s *survey) joinAtVertices(r *reader) {
	faceAt := map[part21.Instance]int32{}
	for _, u := range s.uses {
		from, to := r.sideEnds(u.side)
		for _, vertex := range [...]part21.Instance{from, to} {
			if face, known := faceAt[vertex]; known {
				s.join(face, u.first)
			}
			faceAt[vertex] = u.first
		}
	}
}

// sideEnds returns the vertices of an edge, or the points of a polygon's side.
func (r *reader) sideEnds(s side) (from, to part21.Instance) {
	if s.edge == part21.None {
		return s.from, s.to
	}
	return r.Ends(s.edge)
}
