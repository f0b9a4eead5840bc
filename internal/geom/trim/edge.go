// Package trim bounds curves into edges, and surfaces into faces.
//
// Each edge is sampled once. A face brings the samples of its loops into the
// parameters of its surface, and what is left over is the gap between edge and
// face. There the loops enclose a region, which tells whether they are sound, and
// along whose border Green's theorem gives the measures. No mesh is needed for that.
//
// Work is bounded by a geom.Budget. Once that is spent, no result may be trusted.
package trim

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/geom"
)

// Edge is a piece of a curve between two vertices.
type Edge struct {
	// ID is for the caller.
	ID         int32
	Start, End geom.Vector
	// Faces holds the first two that have the edge.
	Faces [2]*Face
	// Surplus is how much more often loops run along the edge than against it.
	Surplus int32
	// alone marks an edge that is all of some loop, and so goes all the way round.
	alone bool

	// Piece runs from Start to End. Lay sets it and the fields below. It has no curve if the edge has no length.
	geom.Piece
	// Stray is how far the vertices are from the curve.
	Stray float64
	// Length is that of the chords between the samples.
	Length float64
	Box    geom.Box

	samples []sample
}

// sample is a point of a curve, with its parameter.
type sample struct {
	t     float64
	point geom.Vector
}

// Lay finds the piece of a curve that lies between the edge's vertices. The edge
// runs with the curve if forward is set. Points within uncertainty are one.
func (e *Edge) Lay(c geom.Curve, forward bool, uncertainty float64, budget *geom.Budget) {
	e.Box = geom.NoBox().With(e.Start).With(e.End)
	if c == nil {
		return
	}
	first, last := e.Start, e.End
	if !forward {
		first, last = last, first
	}
	chord := first.Distance(last)
	enough := max(1e-5*chord, uncertainty/10)
	from, startsOff := c.Nearest(first, enough, budget)
	to, endsOff := c.Nearest(last, enough, budget)
	e.Stray = max(startsOff, endsOff)
	switch r := c.Range(); {
	case r.Closed:
		to = from + e.sweep(to-from, r.Width(), chord, max(uncertainty, 2*e.Stray))
	case from == to && returnsTo(c, first):
		from, to = r.Low, r.High
	}
	// An open curve has one piece between two points, whichever way the edge is said to run.
	if !forward {
		from, to = to, from
	}
	if point := uncertainty / 100; from == to || chord <= point && c.Range().Closed && geom.LoopSize(c) <= point {
		return
	}
	e.Piece = geom.Piece{Curve: c, From: from, To: to}
	e.takeSamples(budget)
}

func (e *Edge) takeSamples(budget *geom.Budget) {
	e.samples = e.sample(coarse, budget)
	e.Box = e.Box.With(e.samples[0].point)
	for k, s := range e.samples[1:] {
		e.Length += s.point.Distance(e.samples[k].point)
		e.Box = e.Box.With(s.point)
	}
}

// sweep returns how far an edge runs along a closed curve. Where its vertices are
// as good as one, the parameters cannot tell a whole turn from next to nothing.
func (e *Edge) sweep(difference, period, chord, noise float64) float64 {
	if difference <= 0 {
		difference += period
	}
	switch {
	case chord <= noise*1e-6:
		return period
	case e.alone && difference < period/100:
		return difference + period
	case !e.alone && chord <= noise && difference > 0.95*period:
		return difference - period
	}
	return difference
}

// returnsTo reports whether both ends of an open curve are near a point.
func returnsTo(c geom.Curve, p geom.Vector) bool {
	r := c.Range()
	if !r.Bounded() {
		return false
	}
	first, _ := c.At(r.Low)
	last, _ := c.At(r.High)
	return max(first.Distance(p), last.Distance(p)) < geom.LoopSize(c)/20
}

// Middle returns a point of the edge that is at neither end, nor at a likely place of symmetry.
func (e *Edge) Middle() geom.Vector {
	if e.Curve == nil {
		return e.Start
	}
	return e.at(e.From + (e.To-e.From)/math.Phi).point
}

// Size returns about the length of the edge. That is 0 only for one which is a single point by design.
func (e *Edge) Size() float64 {
	if e.Curve == nil {
		return e.Start.Distance(e.End)
	}
	return e.Length
}

// Straight reports whether the edge is a straight line.
func (e *Edge) Straight() bool {
	return len(e.samples) < 3 || e.Length <= e.samples[0].point.Distance(e.samples[len(e.samples)-1].point)*(1+1e-12)
}

func (e *Edge) at(t float64) sample {
	point, _ := e.Curve.At(t)
	return sample{t, point}
}

// point returns that at a parameter. The ends are the vertices, so that edges meet exactly.
func (e *Edge) point(t float64) geom.Vector {
	switch t {
	case e.From:
		return e.Start
	case e.To:
		return e.End
	}
	return e.at(t).point
}

// Polyline returns points from Start to End, whose chords stay within some distance of the edge.
func (e *Edge) Polyline(within float64, budget *geom.Budget) []geom.Vector {
	if e.Curve == nil {
		return []geom.Vector{e.Start, e.End}
	}
	samples := e.samplesWithin(within, budget)
	points := make([]geom.Vector, len(samples))
	for k, s := range samples {
		points[k] = s.point
	}
	points[0], points[len(points)-1] = e.Start, e.End
	return points
}

// samplesWithin returns the same samples to both faces of the edge.
func (e *Edge) samplesWithin(within float64, budget *geom.Budget) []sample {
	if within == coarse {
		return e.samples
	}
	return e.sample(within, budget)
}

func (e *Edge) sample(within float64, budget *geom.Budget) []sample {
	s := sampler{Edge: e, within: within, longest: math.Inf(1), budget: budget}
	if within != coarse && slices.ContainsFunc(e.Faces[:], (*Face).doublyCurved) {
		// A straight edge says nothing of how the face beside it twists.
		s.longest = 4 * math.Sqrt(within*max(e.Length, within))
	}
	_, isLine := e.Curve.(*geom.Line)
	if isLine && math.IsInf(s.longest, 1) {
		return []sample{e.at(e.From), e.at(e.To)}
	}
	low, high := min(e.From, e.To), max(e.From, e.To)
	cuts := append(e.Curve.Cuts(make([]float64, 0, 8), low, high), high)
	const few, many = 2, 8
	if _, isConic := e.Curve.(*geom.Ellipse); !isConic && len(cuts) <= few {
		// One piece of a B-spline may be an S, whose middle is on its chord.
		s.least = 1
	}
	if s.flat = 1e-9; len(cuts) > many {
		s.flat = 0.01
	}
	s.taken = append(make([]sample, 0, 2*len(cuts)<<s.least+1), e.at(low))
	for _, t := range cuts {
		s.upTo(e.at(t), 0)
	}
	if e.From > e.To {
		slices.Reverse(s.taken)
	}
	return s.taken
}

// sampler halves the pieces of a curve until their chords are near enough.
type sampler struct {
	*Edge
	within, longest float64
	// least is the number of times that each piece is halved in any case.
	least int
	// flat is the bulge, as a share of the chord, below which the middle of a piece is left out.
	flat   float64
	budget *geom.Budget
	taken  []sample
}

func (s *sampler) upTo(end sample, halvings int) {
	// A chord of an eighth of a circle bulges by a tenth of its length.
	const mostBulge, mostHalvings = 0.11, 12
	start := s.taken[len(s.taken)-1]
	middle := s.at((start.t + end.t) / 2)
	_, bulge := geom.Segment{From: start.point, To: end.point}.Nearest(middle.point)
	chord := start.point.Distance(end.point)
	halve := halvings < s.least || bulge > mostBulge*chord && halvings < 4 || bulge/4 > s.within || chord > s.longest
	switch {
	case s.budget.Spend(1) && halve && halvings < mostHalvings:
		s.upTo(middle, halvings+1)
		s.upTo(end, halvings+1)
	case bulge > s.within || s.within == coarse && bulge > s.flat*chord:
		s.taken = append(s.taken, middle, end)
	default:
		s.taken = append(s.taken, end)
	}
}
