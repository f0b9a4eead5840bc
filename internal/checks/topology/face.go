package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

func (c *checker) checkFaces() { c.each(c.Holders(c.Bounds), c.checkOuterBounds) }

func (c *checker) checkOuterBounds(face part21.Instance) {
	if c.Has(face, c.OrientedFace.Element) {
		return
	}
	bounds, outer := c.Items(face, c.Bounds), 0
	for _, v := range bounds {
		if c.Is(v.Instance(), c.OuterBound) {
			outer++
		}
	}
	if outer <= 1 {
		return
	}
	b := breach.Breach{
		Rule:        severalOuterBounds,
		Place:       c.at(face, c.Bounds),
		Message:     fmt.Sprintf("the face has %d outer bounds, but may have only one", outer),
		Edges:       c.wireframe(face, nil),
		MoreRelated: max(outer-breach.MostRelated, 0),
	}
	for _, v := range bounds {
		if c.Is(v.Instance(), c.OuterBound) && len(b.Related) < breach.MostRelated {
			b.Related = append(b.Related, breach.Related{Place: breach.At(v.Instance()), Message: "is marked as the outer bound"})
		}
	}
	c.report(b)
}

// side is an edge, or the side of a polygon from one point to another.
type side struct{ edge, from, to part21.Instance }

func edgeSide(edge part21.Instance) side { return side{edge, part21.None, part21.None} }

// eachSide visits the sides of a face's bounds, each with whether the face runs along it forwards.
func (r *reader) eachSide(face part21.Instance, visit func(s side, forward bool)) {
	face, faceForward := r.Unwrap(face, r.OrientedFace)
	for _, v := range r.Items(face, r.Bounds) {
		bound := r.Referent(v)
		r.eachSideOfLoop(r.Follow(bound, r.BoundLoop), faceForward == r.Boolean(bound, r.BoundOrientation), visit)
	}
}

func (r *reader) eachSideOfLoop(loop part21.Instance, forward bool, visit func(s side, forward bool)) {
	switch {
	case !r.Spend(1):
	case r.Has(loop, r.EdgeList):
		edges := r.Items(loop, r.EdgeList)
		r.Spend(len(edges))
		for _, v := range edges {
			edge, along := r.Unwrap(r.Referent(v), r.OrientedEdge)
			if r.Require(r.Has(edge, r.EdgeStart)); !r.Failed {
				visit(edgeSide(edge), along == forward)
			}
		}
	case r.Has(loop, r.Polygon):
		points := r.Items(loop, r.Polygon)
		r.Spend(len(points))
		for n, v := range points {
			if s := (side{part21.None, r.Referent(v), r.Referent(points[(n+1)%len(points)])}); !r.Failed {
				visit(s, forward)
			}
		}
	default:
		r.Require(r.Has(loop, r.LoopVertex))
	}
}
