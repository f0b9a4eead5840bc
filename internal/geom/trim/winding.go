package trim

// A region is sound if its rings wind once round each of its points, and not at all round
// any other. Rings that cross, a hole in the wrong place and a loop that runs the wrong way
// all leave some place with another winding number. Rings that only touch leave none.

import (
	"cmp"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// segment is a side of a ring, with its ends in the order of x.
type segment struct {
	left, right geom.UV
	// way is 1 if the ring runs to the right here, and else -1.
	way  int32
	ring int32
}

func (s *segment) yAt(x float64) float64 {
	return s.left[1] + (s.right[1]-s.left[1])*(x-s.left[0])/(s.right[0]-s.left[0])
}

// segments visits each side. Where x is closed, it is moved to lie just after from, and visited again if it reaches back.
func (r *region) segments(from float64, visit func(segment)) {
	for n := range r.rings {
		nodes := r.rings[n].nodes
		for k := range nodes[1:] {
			s := segment{nodes[k].at, nodes[k+1].at, 1, int32(n)}
			if s.left == s.right {
				continue
			}
			if s.left[0] > s.right[0] {
				s.left, s.right, s.way = s.right, s.left, -1
			}
			if r.period > 0 {
				if s.shift(-r.period * math.Floor((s.left[0]-from)/r.period)); s.right[0] > from+r.period {
					visit(s)
					s.shift(-r.period)
				}
			}
			visit(s)
		}
	}
}

func (s *segment) shift(by float64) { s.left[0], s.right[0] = s.left[0]+by, s.right[0]+by }

// winding returns the number of times that the rings wind round a place.
func (r *region) winding(xy geom.UV) (number int) {
	x := offNodes(xy[0])
	r.segments(x-r.period/2, func(s segment) {
		if s.left[0] <= x && x < s.right[0] && s.yAt(x) < xy[1] {
			number += int(s.way)
		}
	})
	return number
}

// offNodes moves x by more than rounding, so that a line along y does not slip between two segments.
func offNodes(x float64) float64 { return x + 1e-11*(1+math.Abs(x)) }

// stretches returns the values of y that are in the region at some x.
func (r *region) stretches(x float64) (inside []geom.Range) {
	x = offNodes(x)
	hits := make([]hit, 0, 8)
	r.segments(x-r.period/2, func(s segment) {
		if s.left[0] <= x && x < s.right[0] {
			hits = append(hits, hit{s.yAt(x), s})
		}
	})
	slices.SortFunc(hits, func(a, b hit) int { return cmp.Compare(a.y, b.y) })
	number := int32(0)
	for k := 1; k < len(hits); k++ {
		if number += hits[k-1].way; number == 1 {
			inside = append(inside, geom.Range{Low: hits[k-1].y, High: hits[k].y})
		}
	}
	return inside
}

// hit is where a line along y meets a segment.
type hit struct {
	y float64
	segment
}

// locate returns the x and y of some parameters, with a closed y brought near to the rings.
func (r *region) locate(at geom.UV) geom.UV {
	xy := r.toXY(at)
	if y := r.yRange(); y.Closed {
		low, high := r.extent()
		xy[1] = y.Near(xy[1], (low[1]+high[1])/2)
	}
	return xy
}

// clearance returns about the distance from a place to the nearest loop.
func (r *region) clearance(xy geom.UV, budget *geom.Budget) float64 {
	scale, least, count := r.scale(xy), math.Inf(1), 0
	flat := func(p geom.UV) geom.Vector {
		return geom.Vector{X: (p[0] - xy[0]) * scale[0], Y: (p[1] - xy[1]) * scale[1]}
	}
	r.segments(xy[0]-r.period/2, func(s segment) {
		if count++; r.rings[s.ring].loop != nil {
			_, distance := geom.Segment{From: flat(s.left), To: flat(s.right)}.Nearest(geom.Vector{})
			least = min(least, distance)
		}
	})
	budget.Spend(1 + count/4)
	return least
}

// witness is a place with a wrong winding number.
type witness struct {
	xy     geom.UV
	number int32
	// width is that of the largest circle about the place which meets no loop.
	width float64
	// below and above are the rings on either side.
	below, above int32
}

// suspect reports whether a coarse region seems to be unsound. Its chords may be to blame.
func (r *region) suspect(budget *geom.Budget) bool {
	if len(r.rings) == 1 && r.rings[0].convex() {
		return false
	}
	return r.widestWitness(r.face.slack/2, 0, budget).width > 0
}

// convex reports whether a ring goes once round, and turns only to the left.
func (g *ring) convex() bool {
	var first, before geom.UV
	reversals := 0
	turnsLeft := func(step geom.UV) bool {
		if (before[0] < 0) != (step[0] < 0) {
			reversals++
		}
		return before[0]*step[1]-before[1]*step[0] >= -1e-6*(before[0]*step[0]+before[1]*step[1])
	}
	low, high := g.extent()
	unit := geom.UV{1 / (high[0] - low[0]), 1 / (high[1] - low[1])}
	for k := range g.nodes[1:] {
		a, b := g.nodes[k].at, g.nodes[k+1].at
		// The slant keeps a side along y from counting as a reversal with each bit of noise.
		step := geom.UV{(b[0]-a[0])*unit[0] + (b[1]-a[1])*unit[1]/64, (b[1] - a[1]) * unit[1]}
		switch {
		case math.Abs(step[0])+math.Abs(step[1]) < 1e-7:
			continue
		case first == geom.UV{}:
			first = step
		case !turnsLeft(step):
			return false
		}
		before = step
	}
	return turnsLeft(first) && reversals == 2
}

// widestWitness sweeps a line along x, and looks along it once between each two nodes.
// It finds only what is wider than least, and stops at what is wider than enough.
func (r *region) widestWitness(least, enough float64, budget *geom.Budget) (widest witness) {
	from, count := offNodes(r.rings[0].nodes[0].at[0]), 0
	for _, ring := range r.rings {
		count += len(ring.nodes)
	}
	all, ends := make([]segment, 0, count+2), make([]float64, 0, count+4)
	r.segments(from, func(s segment) {
		// Each node begins some segment, though not always at its left.
		if ends = append(ends, [...]float64{s.right[0], 0, s.left[0]}[s.way+1]); s.left[0] < s.right[0] {
			all = append(all, s)
		}
	})
	if r.period > 0 {
		ends = append(slices.DeleteFunc(ends, func(x float64) bool { return x < from || x > from+r.period }), from, from+r.period)
	}
	slices.Sort(ends)
	slices.SortFunc(all, func(a, b segment) int { return cmp.Compare(a.left[0], b.left[0]) })
	line := make([]hit, 0, 16)
	for k := 1; k < len(ends) && widest.width <= enough && budget.Spend(1+len(line)/16); k++ {
		if ends[k]-ends[k-1] <= 1e-9*(ends[len(ends)-1]-ends[0]) {
			continue
		}
		x := (ends[k-1] + ends[k]) / 2
		for ; len(all) > 0 && all[0].left[0] < x; all = all[1:] {
			line = append(line, hit{segment: all[0]})
		}
		line = advance(line, x)
		if w := r.witnessOn(line, x, max(least, widest.width), budget); w.width > 0 {
			widest = w
		}
	}
	return widest
}

// advance moves the line to x. The order along it changes little, so it is sorted by insertion.
func advance(line []hit, x float64) []hit {
	kept := line[:0]
	for _, h := range line {
		if h.right[0] <= x {
			continue
		}
		h.y = h.yAt(x)
		k := len(kept)
		for kept = append(kept, h); k > 0 && kept[k-1].y > h.y; k-- {
			kept[k] = kept[k-1]
		}
		kept[k] = h
	}
	return kept
}

func (r *region) witnessOn(line []hit, x, least float64, budget *geom.Budget) (widest witness) {
	number := int32(0)
	for k := 1; k < len(line); k++ {
		below, above := &line[k-1], &line[k]
		if number += below.way; number == 0 || number == 1 {
			continue
		}
		xy := geom.UV{x, (below.y + above.y) / 2}
		if !budget.Spend(1) || (above.y-below.y)*r.scale(xy)[1] <= least {
			continue
		}
		if width := 2 * r.clearance(xy, budget); width > least {
			widest, least = witness{xy, number, width, below.ring, above.ring}, width
		}
	}
	return widest
}
