package geom

// The nearest point of a B-spline is found by branch and bound. A span lies
// within the box of its control points, so a tree of those boxes rules out most
// spans unseen. Each that is left is put in Bézier form, and halved until its
// pieces are ruled out or as good as straight. Unlike sampling, this cannot
// take the wrong side of a hairpin and so report a gap that is not there.

import "math"

const (
	// accuracy is the share of a gap by which it may be overstated.
	accuracy = 1e-5
	// mostHalvings leaves a piece straight to within rounding.
	mostHalvings = 30
	// usualNet is room, on the stack, for the control points of a piece of the usual degrees.
	usualNet = 6
)

// search looks for the point of a curve that is nearest to target, or any within enough.
type search struct {
	budget *Budget
	target Vector
	enough float64
	// parameter and gap are those of the best point so far.
	parameter, gap float64
}

func (s *Spline) search(p Vector, enough float64, budget *Budget) (parameter, gap float64) {
	if s.boxes == nil {
		s.index()
	}
	best := search{budget: budget, target: p, enough: enough, parameter: s.Range().Low, gap: math.Inf(1)}
	best.amongSpans(s, 1)
	// A piece may be straight and yet not be run through evenly, so Newton's method finds the parameter.
	const steps = 4
	for range steps {
		point, tangent := s.At(best.parameter)
		t := s.Range().Fit(best.parameter + p.Sub(point).Dot(tangent)/tangent.Dot(tangent))
		if better, _ := s.At(t); !(better.Distance(p) < point.Distance(p)) {
			break
		}
		best.parameter = t
	}
	return best.parameter, best.gap
}

// worthwhile reports whether to go on into a part of the curve that is no nearer than least.
func (best *search) worthwhile(least float64, steps int) bool {
	return best.gap > best.enough && least < best.gap*(1-accuracy) && best.budget.Spend(steps)
}

func (best *search) amongSpans(s *Spline, node int) {
	if !best.worthwhile(s.boxes[node].Distance(best.target), 1) {
		return
	}
	if span := node - s.spans(); span >= 0 {
		if low, high := s.domain(span); low < high {
			net := make([]weighted, 0, usualNet)
			for j := range s.Degree + 1 {
				net = append(net, s.blossom(span, low, high, j))
			}
			best.withinPiece(net, low, high, 0)
		}
		return
	}
	near, far := 2*node, 2*node+1
	if s.boxes[far].Distance(best.target) < s.boxes[near].Distance(best.target) {
		near, far = far, near
	}
	best.amongSpans(s, near)
	best.amongSpans(s, far)
}

// withinPiece searches a Bézier curve, which strays no further from its chord than its control points do.
func (best *search) withinPiece(net []weighted, low, high float64, halvings int) {
	chord, bulge := Segment{net[0].point(), net[len(net)-1].point()}, 0.0
	for _, p := range net[1 : len(net)-1] {
		_, distance := chord.Nearest(p.point())
		bulge = max(bulge, distance)
	}
	share, distance := chord.Nearest(best.target)
	if distance+bulge < best.gap {
		best.parameter, best.gap = low+share*(high-low), distance+bulge
	}
	if halvings == mostHalvings || !best.worthwhile(distance-bulge, 1) {
		return
	}
	first, second := halve(net, make([]weighted, 0, usualNet))
	middle := (low + high) / 2
	if share < 0.5 {
		best.withinPiece(first, low, middle, halvings+1)
		best.withinPiece(second, middle, high, halvings+1)
	} else {
		best.withinPiece(second, middle, high, halvings+1)
		best.withinPiece(first, low, middle, halvings+1)
	}
}

// halve splits a Bézier curve by de Casteljau's algorithm. The first half is
// appended to room, and the second takes the place of net.
func halve(net, room []weighted) (first, second []weighted) {
	first = room
	for round := range net {
		first = append(first, net[0])
		for j := range len(net) - 1 - round {
			net[j] = net[j].towards(net[j+1], 0.5)
		}
	}
	return first, net
}
