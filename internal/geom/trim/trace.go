package trim

// This file brings a face's loops into the parameters of its surface.

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// node is a sample of a loop. The segment to the next node follows edge, unless the node is last.
type node struct {
	at geom.UV
	// t is the parameter on edge.
	t    float64
	edge *Edge
	// pole is set at or next to one, where the samples say nothing of the other parameter.
	pole *geom.Pole
	last bool
	// extra marks a node that is not one of the edge's own samples.
	extra bool
}

// onEdge reports whether the segment from a node to the next follows its edge, and is no straight line in the parameters.
func (a *node) onEdge(b *node) bool {
	return a.edge != nil && !a.last && (a.pole == nil || b.pole == nil)
}

// located is a node that still knows its point.
type located struct {
	node
	point geom.Vector
}

type tracer struct {
	*region
	within float64
	budget *geom.Budget
	// poleRadius is how near to a pole a sample counts as at it, and accept how near to the surface a search may end.
	poleRadius, accept float64
	nodes              []node
	// previous is the last sample that is not at a pole, if started is set.
	previous located
	started  bool
	// broken reports whether the trace has jumped from one part of the surface to another.
	broken bool
}

// trace returns the face's region for one sense. Its gap holds even where it fails.
func (f *Face) trace(sense bool, within float64, budget *geom.Budget) (*region, error) {
	r := newRegion(f, sense)
	t := tracer{region: r, within: within, budget: budget, accept: min(f.slack, f.Box.Diagonal()/1000)}
	broken := false
	for n := range f.Loops {
		loop := &f.Loops[n]
		t.started, t.poleRadius = false, loop.Box().Diagonal()/1000
		// A loop that starts on the border of a surface that nearly closes may start on the wrong side. Its end knows better.
		if t.loop(loop); t.broken {
			t.loop(loop)
		}
		if broken = broken || t.broken; len(t.nodes) > 0 {
			r.rings = append(r.rings, ring{loop: loop, nodes: t.nodes})
		}
	}
	if broken || budget.Exceeded() || !(r.gap.any <= math.MaxFloat64) {
		return r, ErrUntraced
	}
	return r, r.close(within, budget)
}

func (t *tracer) loop(loop *Loop) {
	count := 1
	for _, use := range loop.Uses {
		count += max(len(use.samples), 3)
	}
	if t.nodes, t.broken = make([]node, 0, count), false; len(loop.Uses) == 0 {
		t.locate(nil, sample{point: loop.Vertex}, true)
	}
	for _, use := range loop.Uses {
		if use.Curve != nil && !t.budget.Exceeded() {
			t.edge(use)
		}
	}
	if !t.freeform || len(t.nodes) == 0 {
		return
	}
	if first := t.nodes[0]; first.pole == nil && t.nodes[len(t.nodes)-1].pole == nil {
		t.checkContinuity(located{first, first.edge.at(first.t).point})
	}
}

func (t *tracer) edge(use Use) {
	samples := use.samplesWithin(t.within, t.budget)
	// A straight edge has no samples between its ends, yet may leave a curved surface there.
	least := 0
	if _, flat := t.surface.(*geom.Plane); !flat && len(samples) < 3 {
		least++
	}
	if t.freeform && len(samples) < 5 {
		least++
	}
	var before located
	for k := range samples {
		s, end := samples[k], k == len(samples)-1
		if !use.Forward {
			s = samples[len(samples)-1-k]
		}
		next := t.locate(use.Edge, s, k == 0 || end)
		if k > 0 {
			t.between(before, next, least, 0)
		}
		next.last = end
		t.add(next.node, k > 0 && !end)
		before = next
	}
}

// add puts a pole that an edge runs through in twice, so that the loop can run along its side of the domain.
func (t *tracer) add(n node, inner bool) {
	if inner && n.pole != nil {
		arrival := n
		arrival.last = true
		t.nodes = append(t.nodes, arrival)
	}
	t.nodes = append(t.nodes, n)
}

// between adds nodes where the parameters change too fast for two samples to show the way.
func (t *tracer) between(a, b located, least, halvings int) {
	const mostHalvings, towardsPole = 14, 2
	switch {
	case a.pole != nil || b.pole != nil:
		if a.pole == b.pole || halvings >= towardsPole {
			return
		}
	case halvings == mostHalvings:
		t.broken = t.broken || t.leaps(a.at, b.at)
		return
	case halvings >= least && !t.leaps(a.at, b.at) && !t.strays(a, b):
		return
	}
	previous := t.previous
	if a.pole == nil {
		t.previous = a
	}
	middle := t.locate(a.edge, a.edge.at((a.t+b.t)/2), false)
	if middle.extra = true; !t.budget.Exceeded() {
		t.between(a, middle, least, halvings+1)
		t.add(middle.node, true)
		t.between(middle, b, least, halvings+1)
	}
	t.previous = previous
}

// leaps reports whether a closed parameter changes by so much that its way round is in doubt.
func (t *tracer) leaps(a, b geom.UV) bool {
	for axis, r := range t.domain.Ranges {
		if r.Closed && math.Abs(r.Near(b[axis], a[axis])-a[axis]) > r.Width()/6 {
			return true
		}
	}
	return false
}

// strays reports whether the straight way between two nodes, in the parameters, is too far from their edge.
func (t *tracer) strays(a, b located) bool {
	if _, flat := t.surface.(*geom.Plane); flat || t.within == coarse {
		return false
	}
	_, off := geom.Segment{From: a.point, To: b.point}.Nearest(t.halfway(a.at, b.at))
	return off > 2*t.within+t.face.Gap.any
}

func (t *tracer) halfway(a, b geom.UV) geom.Vector {
	point, _, _ := t.surface.At(a.Towards(t.domain.Near(b, a), 0.5))
	return point
}

func (t *tracer) locate(edge *Edge, s sample, vertex bool) located {
	n := located{node{t: s.t, edge: edge}, s.point}
	for k := range t.domain.Poles {
		if pole := &t.domain.Poles[k]; pole.Point.Distance(s.point) <= t.poleRadius {
			n.pole, n.at[pole.Axis] = pole, pole.At
			return n
		}
	}
	var gap float64
	if t.freeform {
		gap = t.search(&n)
	} else {
		t.budget.Spend(1)
		n.at, gap = t.surface.Foot(s.point, n.at)
	}
	t.gap.record(edge, s.point, gap, vertex)
	t.previous, t.started = n, true
	return n
}

// search starts from the previous sample, and looks all over the surface before it admits to a wider gap.
func (t *tracer) search(n *located) (gap float64) {
	const costOfFoot = 8
	gap = math.Inf(1)
	if t.budget.Spend(costOfFoot); t.started {
		if n.point == t.previous.point {
			n.at = t.previous.at
			return t.gap.Narrowest
		}
		if n.at, gap = t.surface.Foot(n.point, t.previous.at); gap <= max(t.accept, 1.25*t.gap.any) {
			return gap
		}
	}
	if at, nearer := geom.Locate(t.surface, n.point, t.accept, t.budget); nearer < 0.9*gap {
		n.at, gap = at, nearer
		if t.started && len(t.nodes) > 0 && t.nodes[len(t.nodes)-1].pole == nil {
			t.checkContinuity(*n)
		}
	}
	return gap
}

func (t *tracer) checkContinuity(n located) {
	a := t.previous
	if t.halfway(a.at, n.at).Distance(a.point.Middle(n.point)) > a.point.Distance(n.point)+4*t.gap.any+t.face.slack {
		t.broken = true
	}
}

func (g *Gap) record(edge *Edge, p geom.Vector, gap float64, vertex bool) {
	stray := 0.0
	if edge != nil {
		stray = edge.Stray
	}
	if gap > g.Widest && gap > 1.5*stray {
		g.Widest, g.Point, g.Edge = gap, p, edge
	}
	if vertex {
		g.AtVertices = max(g.AtVertices, gap)
	}
	g.Narrowest, g.any = min(g.Narrowest, gap), max(g.any, gap, stray)
}

// unwrap makes a ring's parameters run on without a jump, and repeats its first
// node at its end. It reports false for a ring that never leaves a pole.
func (r *region) unwrap(ring *ring) bool {
	first := slices.IndexFunc(ring.nodes, func(n node) bool { return n.pole == nil })
	if first < 0 {
		return false
	}
	if first > 0 {
		ring.nodes = slices.Concat(ring.nodes[first:], ring.nodes[:first])
	}
	ring.nodes = append(ring.nodes, ring.nodes[0])
	before, passed := 0, map[*geom.Pole]float64{}
	for k := 1; k < len(ring.nodes); k++ {
		if n := &ring.nodes[k]; n.pole == nil {
			if n.at = r.domain.Near(n.at, ring.nodes[before].at); k > before+1 {
				r.passPole(ring.nodes[before:k+1], passed)
			}
			before = k
		}
	}
	return true
}

// passPole sets the nodes at a pole, which are all of some but the first and the last. The
// face is to the left, and that decides which way round the loop runs along the pole's side.
// passed holds how far it has done so already: a loop that overshoots a pole comes by twice, and makes one turn at most.
func (r *region) passPole(nodes []node, passed map[*geom.Pole]float64) {
	arrival, departure, pole := &nodes[0], &nodes[len(nodes)-1], nodes[1].pole
	free := 1 - pole.Axis
	if round := r.domain.Ranges[free]; round.Closed {
		way := sign(r.sense) * sign(free == 0) * sign(pole.At == r.domain.Ranges[pole.Axis].Low)
		turn, margin := way*(departure.at[free]-arrival.at[free]), round.Width()/100
		if turn < -margin || arrival.edge == departure.edge && arrival.edge.seam() && turn < margin {
			turn += round.Width()
		}
		if passed[pole]+turn > round.Width()+margin {
			turn -= round.Width()
		}
		departure.at[free], passed[pole] = arrival.at[free]+way*turn, passed[pole]+turn
	}
	value := arrival.at[free]
	for k := 1; k < len(nodes)-1; k++ {
		if nodes[k].at[free] = value; nodes[k].last {
			value = departure.at[free]
		}
	}
}
