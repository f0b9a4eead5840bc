package trim

// This file turns traced rings into a region. Files leave out what a surface implies:
// the seam of a cylinder, the tip of a cone, and all the border of a sphere or a torus.

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

func (r *region) close(within float64, budget *geom.Budget) error {
	kept := r.rings[:0]
	for _, ring := range r.rings {
		if r.unwrap(&ring) {
			kept = append(kept, ring)
		}
	}
	r.rings = kept
	if !r.chooseAxes() {
		return ErrUntraced
	}
	turns, round := 0, false
	for _, ring := range r.rings {
		turns, round = turns+ring.turns, round || ring.turns != 0
	}
	if r.yRange().Closed && len(r.rings) > 1 {
		r.gather()
	}
	switch {
	case turns != 0:
		return r.closeAtPole(turns, within)
	case len(r.rings) == 0 || !round && r.onlyHoles(budget):
		return r.addDomain(within)
	}
	return nil
}

// chooseAxes reports false where the rings go round both ways.
func (r *region) chooseAxes() bool {
	var round [2]bool
	turns := func(g *ring, axis int) int {
		if own := r.domain.Ranges[axis]; own.Closed {
			return int(math.Round((g.nodes[len(g.nodes)-1].at[axis] - g.nodes[0].at[axis]) / own.Width()))
		}
		return 0
	}
	for n := range r.rings {
		round = [2]bool{round[0] || turns(&r.rings[n], 0) != 0, round[1] || turns(&r.rings[n], 1) != 0}
	}
	u, v := r.domain.Ranges[0], r.domain.Ranges[1]
	if round[1] || !u.Closed && (v.Closed || r.longerInV()) {
		r.axis = 1
	}
	if r.side = sign(r.sense == (r.axis == 0)); r.domain.Ranges[r.axis].Closed {
		r.period = r.domain.Ranges[r.axis].Width()
	}
	for n := range r.rings {
		g := &r.rings[n]
		g.turns = turns(g, r.axis)
		for k := range g.nodes {
			g.nodes[k].at = r.toXY(g.nodes[k].at)
		}
	}
	return !round[0] || !round[1]
}

// longerInV reports whether the surface has more spans along v. The integrals along y are the dear ones.
func (r *region) longerInV() bool {
	s, isSpline := r.surface.(*geom.SplineSurface)
	return isSpline && s.V.Count() > s.U.Count()
}

// gather moves rings by whole periods of y, so that they bound one region.
func (r *region) gather() {
	height := func(g *ring) float64 {
		low, high := g.extent()
		return (low[1] + high[1]) / 2
	}
	y := r.yRange()
	move := func(g *ring, near float64) {
		own := height(g)
		shift := y.Near(own, near) - own
		for k := range g.nodes {
			g.nodes[k].at[1] += shift
		}
	}
	lower := slices.IndexFunc(r.rings, func(g ring) bool { return g.turns > 0 })
	upper := slices.IndexFunc(r.rings, func(g ring) bool { return g.turns < 0 })
	if lower < 0 || upper < 0 {
		largest := 0.0
		for n := range r.rings {
			if area := math.Abs(r.rings[n].area()); area >= largest {
				lower, upper, largest = n, n, area
			}
		}
		lower, upper = max(lower, 0), max(upper, 0)
	} else {
		move(&r.rings[upper], height(&r.rings[lower])+y.Width()*(0.5+1e-6))
	}
	middle := (height(&r.rings[lower]) + height(&r.rings[upper])) / 2
	for n := range r.rings {
		if n != lower && n != upper {
			move(&r.rings[n], middle)
		}
	}
}

// closeAtPole adds the side that faces a ring which goes round alone, as at the tip of a cone.
func (r *region) closeAtPole(turns int, within float64) error {
	y := r.yRange().High
	if turns < 0 {
		y = r.yRange().Low
	}
	if turns*turns != 1 || r.poleAt(y) == nil {
		return ErrUnbounded
	}
	r.addSide(y, -turns, within)
	return nil
}

func (r *region) poleAt(y float64) *geom.Pole {
	for k, pole := range r.domain.Poles {
		if pole.Axis != r.axis && pole.At == r.side*y {
			return &r.domain.Poles[k]
		}
	}
	return nil
}

// onlyHoles reports whether the face is all of a surface without a border, less what its rings enclose.
func (r *region) onlyHoles(budget *geom.Budget) bool {
	if !r.domain.Endless() || r.face.HasEdge((*Edge).seam) {
		return false
	}
	// A sliver's own sense may be lost in the gaps.
	area := r.moments(r.face.Box.Low, alongEdges, budget).Area
	return area < -r.face.Perimeter*(r.gap.any+r.face.Box.Diagonal()*1e-4)
}

// addDomain adds the sides of the whole surface.
func (r *region) addDomain(within float64) error {
	x, y := r.domain.Ranges[r.axis], r.yRange()
	if !x.Bounded() || !y.Bounded() {
		return ErrUnbounded
	}
	if y.Closed && len(r.rings) > 0 {
		low, high := r.extent()
		middle, half := (low[1]+high[1])/2, y.Width()/2
		y.Low, y.High = middle-half, middle+half
	}
	if x.Closed {
		r.addSide(y.Low, 1, within)
		r.addSide(y.High, -1, within)
		return nil
	}
	var border ring
	corners := [...]geom.UV{{x.Low, y.Low}, {x.High, y.Low}, {x.High, y.High}, {x.Low, y.High}, {x.Low, y.Low}}
	const pieces = 16
	for k := range 4 * pieces {
		border.nodes = append(border.nodes, node{at: corners[k/pieces].Towards(corners[k/pieces+1], float64(k%pieces)/pieces)})
	}
	border.nodes = append(border.nodes, border.nodes[0])
	r.rings = append(r.rings, border)
	return nil
}

// addSide adds a ring that goes once round at one y.
func (r *region) addSide(y float64, turns int, within float64) {
	pieces := r.piecesInTurn(within)
	side := ring{turns: turns, nodes: make([]node, pieces+1)}
	pole := r.poleAt(y)
	for k := range side.nodes {
		side.nodes[k] = node{at: geom.UV{r.domain.Ranges[r.axis].Low + r.period*float64(turns*k)/float64(pieces), y}, pole: pole}
	}
	r.rings = append(r.rings, side)
}

// piecesInTurn returns the number of chords that stay near enough to a circle as large as the face.
func (r *region) piecesInTurn(within float64) int {
	size := r.face.Box.Diagonal()
	if torus, is := r.surface.(*geom.Torus); is {
		size = max(size, 2*(torus.Major+torus.Minor))
	}
	if pieces := math.Pi * math.Sqrt(size/within/4); pieces > 8 {
		return int(min(pieces, 1024)) + 1
	}
	return 8
}
