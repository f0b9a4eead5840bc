package mesh

import "github.com/steplint/steplint/internal/geom"

// polygon is what is left of one while its ears are clipped.
type polygon struct {
	places         []geom.UV
	previous, next []int32
	// blockers are the corners that may lie in an ear: those that are not convex at the start.
	blockers []int32
	tree     *geom.BoxTree
	budget   *geom.Budget
}

// strictness is what is asked of an ear. It is eased only while no corner meets it.
type strictness int

const (
	emptyAndWide strictness = iota
	anyStraight
	anyConvex
	anyCorner
)

// clipEars cuts a polygon into triangles, which overlap if it crosses itself.
func clipEars(p *Patch, corners []Corner, budget *geom.Budget) *triangulation {
	t, count := &triangulation{Patch: p, corners: corners}, int32(len(corners))
	for _, c := range corners {
		t.places = append(t.places, t.place(c))
	}
	g := polygon{places: t.places, budget: budget}
	for k := range count {
		g.previous, g.next = append(g.previous, (k+count-1)%count), append(g.next, (k+1)%count)
		if !g.wide(k) {
			g.blockers = append(g.blockers, k)
		}
	}
	g.tree = geom.NewBoxTree(len(g.blockers), func(n int) geom.Box { return g.box(g.blockers[n]) })
	asked, refused := emptyAndWide, int32(0)
	for k := int32(0); count > 2 && budget.Spend(1); k = g.next[k] {
		if !g.isEar(k, asked) {
			if refused++; refused == count {
				asked, refused = asked+1, 0
			}
			continue
		}
		a, c := g.previous[k], g.next[k]
		t.origins = append(t.origins, a, k, c)
		g.next[a], g.previous[c], g.previous[k] = c, a, -1
		// Passing over the next corner avoids a fan of slivers.
		k, count, asked, refused = c, count-1, emptyAndWide, 0
	}
	return t
}

func (g *polygon) box(corners ...int32) geom.Box {
	box := geom.NoBox()
	for _, k := range corners {
		box = box.With(geom.Vector{X: g.places[k][0], Y: g.places[k][1]})
	}
	return box
}

// sine returns about that of the angle by which the polygon turns left at a corner.
func (g *polygon) sine(k int32) float64 {
	a, b, c := g.places[g.previous[k]], g.places[k], g.places[g.next[k]]
	return geom.Turn(a, b, c) / (squared(a, b) + squared(b, c) + 1e-300)
}

func squared(a, b geom.UV) float64 { return (a[0]-b[0])*(a[0]-b[0]) + (a[1]-b[1])*(a[1]-b[1]) }

// straight is the sine below which a corner does not turn.
const straight = 1e-9

func (g *polygon) wide(k int32) bool { return g.sine(k) > straight }

func (g *polygon) isEar(k int32, asked strictness) bool {
	switch asked {
	case emptyAndWide:
		return g.wide(k) && g.empty(k)
	case anyStraight:
		return !g.wide(k) && g.sine(k) >= -straight
	case anyConvex:
		return g.wide(k)
	}
	return true
}

// empty reports whether no other corner is in or on the triangle at a corner.
func (g *polygon) empty(k int32) bool {
	a, b, c := g.places[g.previous[k]], g.places[k], g.places[g.next[k]]
	empty, margin := true, straight*squared(a, c)
	g.tree.Meeting(g.box(g.previous[k], k, g.next[k]).Grown(1e-9*g.box(g.previous[k], g.next[k]).Diagonal()), func(n int) bool {
		other := g.blockers[n]
		if p := g.places[other]; g.previous[other] >= 0 && p != a && p != b && p != c && !g.wide(other) {
			empty = geom.Turn(a, b, p) < 0 || geom.Turn(b, c, p) < 0 || geom.Turn(c, a, p) < -margin
		}
		return empty && (n%8 != 0 || g.budget.Spend(1))
	})
	return empty
}
