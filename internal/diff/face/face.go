// Package face finds which faces of a shape have stayed, moved or changed. It goes by where their points are,
// so a circle may be written as a B-spline, a seam may turn, and a hole may be one face or two halves.
package face

import (
	"cmp"
	"math"
	"slices"

	"github.com/steplint/steplint/internal/diff/pair"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/trim"
)

// Match is some old faces, and the new ones that stand for them.
type Match struct {
	Faces pair.Of[[]*trim.Face]
	// Centres are those of their borders.
	Centres pair.Of[geom.Vector]
	// Turned marks faces that did not only move along a line.
	Turned bool
}

// Result is what became of the faces.
type Result struct {
	Same, Moved, Reshaped []Match
	Removed, Added        []*trim.Face
	// Unfinished is set where the work limit was reached. Some faces that are the same may then be listed as others.
	Unfinished bool
}

type matcher struct {
	*pair.Set[*patch]
	tolerance float64
	budget    geom.Budget
}

// Compare matches trimmed faces. Points that are no further apart than the tolerance are one.
func Compare(olds, news []*trim.Face, tolerance float64) (r Result) {
	m := &matcher{Set: &pair.Set[*patch]{}, tolerance: tolerance}
	for _, f := range olds {
		m.Old, m.budget = append(m.Old, newPatch(f)), m.budget+4*f.Budget()
	}
	for _, f := range news {
		m.New, m.budget = append(m.New, newPatch(f)), m.budget+4*f.Budget()
	}
	m.inPlace()
	if m.Open() {
		m.Old, m.New = join(m.Old, tolerance, &m.budget), join(m.New, tolerance, &m.budget)
		m.inPlace()
	}
	r.Same, r.Unfinished = m.matches(false), m.budget.Exceeded()

	// Large faces are the least likely to have twins, and show how the small ones have moved.
	slices.SortStableFunc(m.Old, func(a, b *patch) int { return cmp.Compare(b.length, a.length) })
	m.shifted()
	r.Moved = m.matches(false)
	m.overlapping(func(a, b *patch) bool { return continues(a, b, tolerance, &m.budget) })
	r.Reshaped = m.matches(false)
	m.turned()
	r.Moved = append(r.Moved, m.matches(true)...)
	m.overlapping(m.similar)
	r.Reshaped = append(r.Reshaped, m.matches(false)...)
	for _, p := range m.Old {
		r.Removed = append(r.Removed, p.faces...)
	}
	for _, p := range m.New {
		r.Added = append(r.Added, p.faces...)
	}
	return r
}

// matches returns the pairs that were found since the last call.
func (m *matcher) matches(turned bool) (matches []Match) {
	for _, p := range m.Pairs {
		matches = append(matches, Match{
			pair.Of[[]*trim.Face]{Old: p.Old.faces, New: p.New.faces}, pair.Of[geom.Vector]{Old: p.Old.centre, New: p.New.centre}, turned,
		})
	}
	m.Pairs = nil
	return matches
}

// within returns the distance by which the points of two equal patches may differ.
func (m *matcher) within(a, b *patch) float64 { return m.tolerance + a.gap + b.gap }

// congruent reports whether two patches have the measures that no motion changes.
func (m *matcher) congruent(a, b *patch) bool {
	within := 2*m.within(a, b) + 1e-4*a.spread
	return math.Abs(a.spread-b.spread) <= within && math.Abs(a.length-b.length) <= within*float64(8+len(a.border))
}

func (m *matcher) equalAreas(a, b *patch) bool {
	return math.Abs(a.exactArea()-b.exactArea()) <= 1e-3*a.exactArea()+m.within(a, b)*a.length
}

// equal reports whether one patch, once shifted, is the other.
func (m *matcher) equal(a, b *patch, shift geom.Vector) bool {
	within := m.within(a, b)
	covers := func(from, to *patch, shift geom.Vector) bool {
		return !slices.ContainsFunc(from.points, func(p geom.Vector) bool { return !to.borders(p.Add(shift), within, &m.budget) }) &&
			to.carries(from.inside(&m.budget), shift, within, &m.budget)
	}
	// On a sphere or a torus, one border has a face on either side.
	domain := a.faces[0].Surface.Domain()
	return m.budget.Spend(1) && covers(a, b, shift) && covers(b, a, shift.Scale(-1)) && (!domain.Endless() || m.sameSide(a, b))
}

// sameSide reports whether two patches with one border lie on the same side of it. Their integrals of the normal then agree.
func (m *matcher) sameSide(a, b *patch) bool {
	return m.equalAreas(a, b) && a.integrals().Facing.Distance(b.integrals().Facing) <= 1e-2*a.exactArea()+m.within(a, b)*a.length
}

// finder returns a search among the new patches for one that is an old one, once shifted.
func (m *matcher) finder() func(old *patch, shift geom.Vector, taken []bool) int {
	centres := geom.NewBoxTree(len(m.New), func(n int) geom.Box { return geom.NoBox().With(m.New[n].centre) })
	return func(old *patch, shift geom.Vector, taken []bool) int {
		found := -1
		centres.Meeting(geom.NoBox().With(old.centre.Add(shift)).Grown(4*(m.tolerance+old.gap)+old.box.Diagonal()/100), func(n int) bool {
			if !taken[n] && m.equal(old, m.New[n], shift) {
				found = n
			}
			return found < 0 && m.budget.Spend(1)
		})
		return found
	}
}

func (m *matcher) inPlace() {
	find := m.finder()
	m.Take(func(old *patch, taken []bool) int { return find(old, geom.Vector{}, taken) })
}

// mostCandidates bounds the patches that each is tried with, once it is known to have changed.
const mostCandidates = 256

// twins returns a search for the new patches that are congruent with an old one, the nearest first.
func (m *matcher) twins() func(old *patch, taken []bool) []int {
	slices.SortStableFunc(m.New, func(a, b *patch) int { return cmp.Compare(a.spread, b.spread) })
	return func(old *patch, taken []bool) (found []int) {
		least := old.spread*(1-1e-4) - 4*(m.tolerance+old.gap)
		first, _ := slices.BinarySearchFunc(m.New, least, func(p *patch, spread float64) int { return cmp.Compare(p.spread, spread) })
		for n := first; n < min(len(m.New), first+mostCandidates) && m.New[n].spread <= 2*old.spread-least; n++ {
			if !taken[n] && m.congruent(old, m.New[n]) {
				found = append(found, n)
			}
		}
		slices.SortStableFunc(found, func(a, b int) int {
			return cmp.Compare(old.centre.Distance(m.New[a].centre), old.centre.Distance(m.New[b].centre))
		})
		return found
	}
}

// shifted pairs the patches that have moved along a line. Each is first tried with the shift of the one before.
func (m *matcher) shifted() {
	twins := m.twins()
	find, last := m.finder(), geom.Vector{}
	m.Take(func(old *patch, taken []bool) int {
		if last != (geom.Vector{}) {
			if n := find(old, last, taken); n >= 0 {
				return n
			}
		}
		for _, n := range twins(old, taken) {
			if shift := m.New[n].centre.Sub(old.centre); shift.Length() > m.tolerance && m.equal(old, m.New[n], shift) {
				last = shift
				return n
			}
		}
		return -1
	})
}

// turned pairs the patches that have the same measures in another place.
func (m *matcher) turned() {
	twins := m.twins()
	m.Take(func(old *patch, taken []bool) int {
		for _, n := range twins(old, taken) {
			other := m.New[n]
			stays := !slices.ContainsFunc(old.points, func(p geom.Vector) bool { return !other.borders(p, m.within(old, other), &m.budget) })
			if !stays && old.kind() == other.kind() && m.equalAreas(old, other) {
				return n
			}
		}
		return -1
	})
}

// similar reports whether two patches are of one kind and in about the same place, as a hole is that was made wider.
func (m *matcher) similar(a, b *patch) bool {
	return a.kind() == b.kind() && distance(a.box, b.box) <= max(a.box.Diagonal(), b.box.Diagonal())*0.75 &&
		(a.kind() != "plane" || parallel(a, b, 0.5, &m.budget))
}

func distance(a, b geom.Box) float64 { return a.Low.Distance(b.Low) + a.High.Distance(b.High) }

// overlapping pairs each patch with the nearest of those around it that fit.
func (m *matcher) overlapping(fits func(a, b *patch) bool) {
	boxes := geom.NewBoxTree(len(m.New), func(n int) geom.Box { return m.New[n].box })
	m.Take(func(old *patch, taken []bool) int {
		var near []int
		boxes.Meeting(old.box.Grown(old.box.Diagonal()/4), func(n int) bool {
			if !taken[n] && m.New[n].kind() == old.kind() {
				near = append(near, n)
			}
			return len(near) < mostCandidates && m.budget.Spend(1)
		})
		slices.SortStableFunc(near, func(a, b int) int {
			return cmp.Compare(distance(old.box, m.New[a].box), distance(old.box, m.New[b].box))
		})
		if k := slices.IndexFunc(near, func(n int) bool { return fits(old, m.New[n]) }); k >= 0 {
			return near[k]
		}
		return -1
	})
}
