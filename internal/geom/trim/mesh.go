package trim

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
)

// Patch returns a trimmed face as it is to be cut into triangles that stay within some
// distance of it. Faces share the points of their edges, so their triangles join up.
func (f *Face) Patch(within float64, budget *geom.Budget) (*mesh.Patch, error) {
	r, err := f.trace(f.region.sense, within, budget)
	if err != nil {
		return nil, err
	}
	low, high := r.extent()
	p := &mesh.Patch{Period: r.period, Within: max(within, 2*f.Gap.any), Scale: r.scale(low.Towards(high, 0.5))}
	if _, flat := f.Surface.(*geom.Plane); !flat {
		p.At = r.at
	}
	for n, ring := range r.rings {
		own := mesh.Ring{Turns: ring.turns, Corners: r.corners(&ring, within)}
		if n > 0 && ring.loop == nil && r.rings[n-1].loop == nil && r.yRange().Closed {
			// The two sides of a torus that is cut open are one line.
			twin := p.Rings[n-1].Corners
			for k := range own.Corners {
				own.Corners[k].Point = twin[(len(twin)-k)%len(twin)].Point
			}
		}
		p.Rings = append(p.Rings, own)
	}
	return p, nil
}

func (r *region) corners(g *ring, within float64) (corners []mesh.Corner) {
	for k, n := range g.nodes[:len(g.nodes)-1] {
		next := g.nodes[k+1]
		switch {
		case n.extra:
		case n.edge == nil && n.pole != nil:
			corners = append(corners, mesh.Corner{At: n.at, Point: n.pole.Point})
		case n.edge == nil:
			point, _, _ := r.at(n.at)
			corners = append(corners, mesh.Corner{At: n.at, Point: point})
		case n.last && n.pole != nil:
			// The side of the domain at a pole needs as many corners as the rim opposite.
			pieces := 1.0
			if r.period > 0 {
				pieces = max(1, math.Ceil(math.Abs(next.at[0]-n.at[0])/r.period*float64(r.piecesInTurn(within))))
			}
			for piece := 0.0; piece < pieces && n.at != next.at; piece++ {
				corners = append(corners, mesh.Corner{At: n.at.Towards(next.at, piece/pieces), Point: n.edge.point(n.t)})
			}
		case !n.last || n.edge.point(n.t) != next.edge.point(next.t):
			corners = append(corners, mesh.Corner{At: n.at, Point: n.edge.point(n.t)})
		}
	}
	return corners
}
