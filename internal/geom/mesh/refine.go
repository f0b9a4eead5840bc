package mesh

import (
	"math"

	"github.com/steplint/steplint/internal/geom"
)

// triangulation is triangles in the plane, as half-edges. Those of one triangle stand in a row of three.
type triangulation struct {
	*Patch
	corners []Corner
	// places holds each corner's place, scaled so that the plane is about true to length.
	places []geom.UV
	// origins holds the corner at which each half-edge starts, and twins the one that runs back, or -1.
	origins, twins []int32
	// unsettled holds the half-edges that may need a flip.
	unsettled []int32
}

func (t *triangulation) place(c Corner) geom.UV {
	return geom.UV{c.At[0] * t.Scale[0], c.At[1] * t.Scale[1]}
}

func next(h int32) int32     { return h - h%3 + (h+1)%3 }
func previous(h int32) int32 { return h - h%3 + (h+2)%3 }

// refine splits the inner edges that are too far from the surface, until none is.
func (t *triangulation) refine(budget *geom.Budget) {
	t.pair()
	t.settle(budget)
	near := map[[2]int32]bool{}
	const mostRounds = 40
	for round, split := 0, true; split && round < mostRounds; round++ {
		split = false
		for h := range int32(len(t.origins)) {
			a, b := t.origins[h], t.origins[next(h)]
			if t.twins[h] < 0 || a > b || near[[2]int32{a, b}] || !budget.Spend(4) {
				continue
			}
			if middle, far := t.middle(t.corners[a], t.corners[b]); far && math.Sqrt(squared(t.places[a], t.places[b])) > t.Within {
				t.split(h, middle)
				t.settle(budget)
				split = true
			} else {
				near[[2]int32{a, b}] = true
			}
		}
	}
}

func (t *triangulation) pair() {
	t.twins = make([]int32, len(t.origins))
	seen := make(map[[2]int32]int32, len(t.origins))
	for h := range int32(len(t.origins)) {
		a, b := t.origins[h], t.origins[next(h)]
		if twin, found := seen[[2]int32{b, a}]; found {
			t.link(h, twin)
			t.unsettled = append(t.unsettled, h)
		} else {
			t.twins[h], seen[[2]int32{a, b}] = -1, h
		}
	}
}

func (t *triangulation) link(h, twin int32) {
	if t.twins[h] = twin; twin >= 0 {
		t.twins[twin] = h
	}
}

// settle flips each edge whose two opposite angles add up to more than a half turn.
func (t *triangulation) settle(budget *geom.Budget) {
	for len(t.unsettled) > 0 && budget.Spend(1) {
		h := t.unsettled[len(t.unsettled)-1]
		t.unsettled = t.unsettled[:len(t.unsettled)-1]
		twin := t.twins[h]
		if twin < 0 {
			continue
		}
		a, b := t.places[t.origins[h]], t.places[t.origins[twin]]
		c, d := t.places[t.origins[previous(h)]], t.places[t.origins[previous(twin)]]
		angle := func(p, apex, q geom.UV) (sin, cos float64) {
			return geom.Turn(apex, p, q), (p[0]-apex[0])*(q[0]-apex[0]) + (p[1]-apex[1])*(q[1]-apex[1])
		}
		sinC, cosC := angle(a, c, b)
		sinD, cosD := angle(b, d, a)
		// The margin keeps four corners on one circle from being flipped for ever.
		margin := 1e-9 * math.Hypot(sinC, cosC) * math.Hypot(sinD, cosD)
		if (sinC*cosD+cosC*sinD < -margin || cosC < 0 && cosD < 0) && geom.Turn(c, a, d) > 0 && geom.Turn(d, b, c) > 0 {
			t.flip(h)
		}
	}
}

// flip makes the edge between two triangles their other diagonal.
func (t *triangulation) flip(h int32) {
	twin := t.twins[h]
	before, twinBefore := previous(h), previous(twin)
	outer, twinOuter := t.twins[before], t.twins[twinBefore]
	t.origins[h], t.origins[twin] = t.origins[twinBefore], t.origins[before]
	t.link(h, twinOuter)
	t.link(twin, outer)
	t.link(before, twinBefore)
	t.unsettled = append(t.unsettled, h, next(h), twin, next(twin))
}

// split puts a corner on an inner edge, which makes four triangles of two.
func (t *triangulation) split(h int32, middle Corner) {
	m := int32(len(t.corners))
	t.corners, t.places = append(t.corners, middle), append(t.places, t.place(middle))
	// halve leaves a half-edge its first half, and returns the second.
	halve := func(h int32) int32 {
		added, onward := int32(len(t.origins)), next(h)
		t.origins, t.twins = append(t.origins, m, t.origins[onward], t.origins[previous(h)]), append(t.twins, -1, -1, -1)
		t.link(added+1, t.twins[onward])
		t.link(added+2, onward)
		t.origins[onward] = m
		t.unsettled = append(t.unsettled, added+1, previous(h))
		return added
	}
	twin := t.twins[h]
	second, twinSecond := halve(h), halve(twin)
	t.link(h, twinSecond)
	t.link(twin, second)
}
