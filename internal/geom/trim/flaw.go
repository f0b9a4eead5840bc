package trim

import (
	"errors"
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// Flaw is what is wrong with the loops of a face. The zero value is none.
type Flaw struct {
	Kind FlawKind
	// Width is that of the piece of surface that comes out wrong, and Point is on it or where loops cross.
	Width float64
	Point geom.Vector
	// Loop is at fault. Other is the one that it crosses or lies in, which may be itself or nil.
	Loop, Other *Loop
}

// FlawKind is the way in which loops fail to bound a face.
type FlawKind uint8

// The kinds of flaw. Those after Crossing put a whole loop in the wrong place.
const (
	Sound FlawKind = iota
	// Against is loops that would be sound if the face's normal were turned round.
	Against
	// Crossing is two loops that cross, or one that crosses itself.
	Crossing
	// Outside is a hole that is not in the face.
	Outside
	// InHole is a hole in another hole.
	InHole
	// InFace is a loop inside the face that runs like an outline, and so is no hole.
	InFace
)

// findFlaw looks closely at a face whose coarse region is unbounded or suspect.
func (f *Face) findFlaw(budget *geom.Budget) error {
	own, ownWitness, err := f.examine(f.Sense, budget)
	if err == nil && ownWitness.width == 0 || errors.Is(err, ErrUntraced) {
		return err
	}
	other, otherWitness, otherErr := f.examine(!f.Sense, budget)
	switch {
	case otherErr == nil && otherWitness.width == 0:
		f.region, err = f.trace(!f.Sense, coarse, budget)
		f.Flaw = f.against()
		return err
	case err != nil:
		return err
	case otherErr == nil && otherWitness.width < ownWitness.width && other.area() > own.area():
		own, ownWitness = other, otherWitness
	}
	f.Flaw = own.explain(ownWitness, budget)
	return nil
}

func (f *Face) examine(sense bool, budget *geom.Budget) (*region, witness, error) {
	r, err := f.trace(sense, f.fineness(), budget)
	if err != nil {
		return r, witness{}, err
	}
	return r, r.widestWitness(f.noise(), math.Inf(1), budget), nil
}

func (r *region) area() (sum float64) {
	for n := range r.rings {
		sum += r.rings[n].area()
	}
	return sum
}

// explain says what leaves a wrong winding number at a witness.
func (r *region) explain(w witness, budget *geom.Budget) Flaw {
	flaw := Flaw{Width: w.width}
	flaw.Point, _, _ = r.at(w.xy)
	for _, n := range [...]int32{w.below, w.above} {
		if xy, other, found := r.crossing(n, w.xy, budget); found {
			flaw.Kind, flaw.Loop, flaw.Other = Crossing, r.rings[max(n, other)].loop, r.rings[min(n, other)].loop
			flaw.Point, _, _ = r.at(xy)
			return flaw
		}
	}
	culprit := w.below
	if r.rings[culprit].loop == nil || math.Abs(r.rings[w.above].area()) < math.Abs(r.rings[culprit].area()) && r.surrounds(w.above, w.xy) {
		culprit = w.above
	}
	if flaw.Kind, flaw.Loop = Outside, r.rings[culprit].loop; w.number > 1 {
		flaw.Kind = InFace
		return flaw
	}
	for n := range int32(len(r.rings)) {
		if n != culprit && r.rings[n].turns == 0 && r.rings[n].area() < 0 && r.surrounds(n, w.xy) {
			flaw.Kind, flaw.Other = InHole, r.rings[n].loop
		}
	}
	return flaw
}

func (r *region) surrounds(n int32, xy geom.UV) bool {
	alone := *r
	alone.rings = r.rings[n : n+1]
	return alone.winding(xy) != 0
}

// crossing returns the place nearest to a witness where a ring crosses itself or another.
func (r *region) crossing(n int32, near geom.UV, budget *geom.Budget) (xy geom.UV, other int32, found bool) {
	var all []segment
	r.segments(near[0]-r.period/2, func(s segment) {
		if r.rings[s.ring].loop != nil {
			all = append(all, s)
		}
	})
	tree := geom.NewBoxTree(len(all), func(k int) geom.Box { return all[k].box() })
	scale, least := r.scale(near), math.Inf(1)
	for _, s := range all {
		if s.ring != n {
			continue
		}
		tree.Meeting(s.box(), func(k int) bool {
			if at, crosses := s.cross(all[k]); crosses && (all[k].ring != n || r.leavesLobe(n, at)) {
				if distance := math.Hypot((at[0]-near[0])*scale[0], (at[1]-near[1])*scale[1]); distance < least {
					xy, other, found, least = at, all[k].ring, true, distance
				}
			}
			return budget.Spend(1)
		})
	}
	return xy, other, found
}

// leavesLobe reports whether a ring that meets itself at a place does so away from a vertex.
// There, edges that miss each other by a little may cross to no effect.
func (r *region) leavesLobe(n int32, xy geom.UV) bool {
	point, _, _ := r.at(xy)
	for _, use := range r.rings[n].loop.Uses {
		if min(use.Start.Distance(point), use.End.Distance(point)) <= r.face.noise() {
			return false
		}
	}
	return true
}

func (s segment) box() geom.Box {
	return geom.NoBox().With(geom.Vector{X: s.left[0], Y: s.left[1]}).With(geom.Vector{X: s.right[0], Y: s.right[1]})
}

// cross returns where two segments meet, unless they follow each other in a ring.
func (s segment) cross(other segment) (geom.UV, bool) {
	a, b := geom.Turn(other.left, other.right, s.left), geom.Turn(other.left, other.right, s.right)
	c, d := geom.Turn(s.left, s.right, other.left), geom.Turn(s.left, s.right, other.right)
	if s.ring == other.ring && (s.left == other.right || s.right == other.left || s.left == other.left || s.right == other.right) {
		return geom.UV{}, false
	}
	return s.left.Towards(s.right, a/(a-b)), a*b <= 0 && c*d <= 0 && a != b
}

// CheckSide finds the flaw that a face on a sphere or a torus cannot see alone. There a
// loop bounds both of its sides, so a wrong normal only picks the other one. That
// face then turns back on each of its tangent neighbours, in an edge of no thickness.
// All the faces must be trimmed first. It changes none, and reports whether to call TurnOver.
func (f *Face) CheckSide(budget *geom.Budget) bool {
	if !f.Trimmed() || f.Flaw.Kind != Sound || f.EitherSense || !f.region.domain.Endless() {
		return false
	}
	const tangent = 0.999
	cusps := 0
	for use := range f.Uses {
		neighbour := use.other(f)
		if use.Curve == nil || neighbour == f || !neighbour.Trimmed() {
			continue
		}
		p := use.Middle()
		if agreement := f.normal(p, budget).Dot(neighbour.normal(p, budget)); agreement > tangent {
			return false
		} else if agreement < -tangent {
			cusps++
		}
	}
	if cusps == 0 {
		return false
	}
	other, err := f.trace(!f.Sense, coarse, budget)
	return err == nil && !other.suspect(budget) && (cusps > 1 || len(f.Loops) == 1 && len(f.Loops[0].Uses) == 1) &&
		other.moments(f.Box.Low, Rough, budget).Area < f.region.moments(f.Box.Low, Rough, budget).Area
}

// TurnOver takes the other side of a face's loops, and marks it as flawed.
func (f *Face) TurnOver(budget *geom.Budget) {
	f.Flaw = f.against()
	f.measureEdges()
	f.region, _ = f.trace(!f.Sense, coarse, budget)
	f.Box = f.region.bulge(f.Box)
}

// against is as wide as the whole face.
func (f *Face) against() Flaw {
	return Flaw{Kind: Against, Width: f.Box.Diagonal(), Point: f.Somewhere()}
}

func (e *Edge) other(f *Face) *Face {
	if e.Faces[0] == f {
		return e.Faces[1]
	}
	return e.Faces[0]
}
