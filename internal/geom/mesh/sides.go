package mesh

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// Side is a side of triangles that is not run along as often one way as the other.
type Side struct {
	// From and To are points, in the direction that is taken more often.
	From, To int32
	// Triangles holds the first two that have the side. The second is -1 for a free side.
	Triangles [2]int32
	// Flipped marks a side that two triangles run along the same way.
	Flipped bool
}

// OddSides returns the sides at which a mesh is not the skin of a solid.
func (m *Mesh) OddSides() (odd []Side) {
	type use struct {
		pair     uint64
		triangle int32
		way      int32
	}
	uses := make([]use, 0, 3*len(m.Triangles))
	for n, t := range m.Triangles {
		for k, from := range t.Corners {
			to, way := t.Corners[(k+1)%3], int32(1)
			if from > to {
				from, to, way = to, from, -1
			}
			uses = append(uses, use{uint64(from)<<32 | uint64(to), int32(n), way})
		}
	}
	slices.SortFunc(uses, func(a, b use) int { return cmp.Or(cmp.Compare(a.pair, b.pair), cmp.Compare(a.triangle, b.triangle)) })
	for len(uses) > 0 {
		count, surplus := 0, int32(0)
		for ; count < len(uses) && uses[count].pair == uses[0].pair; count++ {
			surplus += uses[count].way
		}
		if surplus != 0 {
			s := Side{int32(uses[0].pair >> 32), int32(uint32(uses[0].pair)), [2]int32{uses[0].triangle, -1}, surplus%2 == 0}
			if surplus < 0 {
				s.From, s.To = s.To, s.From
			}
			if count > 1 {
				s.Triangles[1] = uses[1].triangle
			}
			odd = append(odd, s)
		}
		uses = uses[count:]
	}
	return odd
}

// Holes returns those of some free sides that leave an opening, and the width of the widest.
// A side leaves none if others run back along it, within slack. That is how triangles meet
// where faces were meshed one by one, or their points were rounded apart.
func (m *Mesh) Holes(free []Side, slack float64, budget *geom.Budget) (open []Side, widest float64) {
	segment := func(n int) geom.Segment { return geom.Segment{From: m.Points[free[n].From], To: m.Points[free[n].To]} }
	box := func(s geom.Segment) geom.Box { return geom.NoBox().With(s.From).With(s.To) }
	tree := geom.NewBoxTree(len(free), func(n int) geom.Box { return box(segment(n)) })
	for n := range free {
		own := segment(n)
		middle, along := own.From.Middle(own.To), own.To.Sub(own.From)
		width := along.Length() / 2
		tree.Meeting(geom.Box{Low: middle, High: middle}.Grown(width), func(k int) bool {
			if other := segment(k); other.To.Sub(other.From).Dot(along) < 0 {
				_, distance := other.Nearest(middle)
				width = min(width, distance)
			}
			return width > slack && budget.Spend(1)
		})
		if width > slack {
			open, widest = append(open, free[n]), max(widest, width)
		}
	}
	return open, widest
}
