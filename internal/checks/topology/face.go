package topology

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
)

func (c *checker) checkFaces() { c.each(c.extent(c.bounds), c.checkOuterBounds) }

func (c *checker) checkOuterBounds(face part21.Instance) {
	if c.has(face, c.orientedFace.element) {
		return
	}
	bounds, outer := c.list(face, c.bounds), 0
	for _, v := range bounds {
		if c.Is(v.Instance(), c.outerBound) {
			outer++
		}
	}
	if outer <= 1 {
		return
	}
	b := breach.Breach{
		Rule:    severalOuterBounds,
		Place:   c.at(face, c.bounds),
		Message: fmt.Sprintf("the face has %d outer bounds, but may have only one", outer),
		Edges:   c.wireframe(face, nil),
	}
	for _, v := range bounds {
		if c.Is(v.Instance(), c.outerBound) && len(b.Related) < mostRelated {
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
	face, faceForward := r.unwrap(face, r.orientedFace)
	for _, v := range r.list(face, r.bounds) {
		bound := r.target(v)
		r.eachSideOfLoop(r.follow(bound, r.boundLoop), faceForward == r.boolean(bound, r.boundOrientation), visit)
	}
}

func (r *reader) eachSideOfLoop(loop part21.Instance, forward bool, visit func(s side, forward bool)) {
	switch {
	case !r.spend(1):
	case r.has(loop, r.edgeList):
		edges := r.list(loop, r.edgeList)
		r.spend(len(edges))
		for _, v := range edges {
			edge, along := r.unwrap(r.target(v), r.orientedEdge)
			if r.require(r.has(edge, r.edgeStart)); !r.failed {
				visit(edgeSide(edge), along == forward)
			}
		}
	case r.has(loop, r.polygon):
		points := r.list(loop, r.polygon)
		r.spend(len(points))
		for n, v := range points {
			if s := (side{part21.None, r.target(v), r.target(points[(n+1)%len(points)])}); !r.failed {
				visit(s, forward)
			}
		}
	default:
		r.require(r.has(loop, r.loopVertex))
	}
}
