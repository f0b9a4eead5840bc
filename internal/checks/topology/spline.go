package topology

// The nearest point of a B-spline is found span by span. A span lies within
// the box of its control points, so a tree of those boxes rules out most spans
// unseen. Each span that is left is sampled, and searched around every dip.

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
)

const (
	// highestDegree is above what CAD systems write, and bounds the cost of a point.
	highestDegree = 31
	// longSpline is the number of control points from which a B-spline is kept once it is read.
	longSpline = 64
)

// spline is a B-spline curve, or a polyline as one of degree 1.
type spline struct {
	degree    int
	dimension int
	points    []vector
	// weights is nil unless the curve is rational.
	weights []float64
	// knots holds each knot as often as its multiplicity says.
	knots []float64
	// boxes is a binary tree with its root at 1 and a leaf for each span in its second half.
	boxes []box
}

// spline reads a B-spline or a polyline. It fails on one whose numbers disagree.
func (r *reader) spline(i part21.Instance) *spline {
	s, known := r.splines[i]
	if !known {
		own := *r
		own.begin()
		s = own.readSpline(i)
		if s == nil || len(s.points) >= longSpline {
			r.splines[i] = s
		}
	}
	r.require(s != nil && (r.dimension == 0 || r.dimension == s.dimension))
	return s
}

func (r *reader) readSpline(i part21.Instance) *spline {
	points := r.curvePoints
	if r.has(i, r.polylinePoints) {
		points = r.polylinePoints
	}
	s := &spline{}
	for _, v := range r.list(i, points) {
		s.points = append(s.points, r.point(r.target(v)))
	}
	knots := r.curveKnots(i, len(s.points))
	if r.has(i, r.curveWeights) {
		for _, v := range r.list(i, r.curveWeights) {
			s.weights = append(s.weights, r.number(v))
		}
		r.require(len(s.weights) == len(s.points) && len(s.weights) > 0 && slices.Min(s.weights) > 0)
	}
	if r.failed || knots.degree > highestDegree || knots.flaw().isError() {
		return nil
	}
	s.degree, s.dimension, s.knots = knots.degree, r.dimension, knots.expand()
	s.buildBoxes()
	return s
}

func (s *spline) spans() int { return len(s.points) - s.degree }

func (s *spline) buildBoxes() {
	s.boxes = make([]box, 2*s.spans())
	for span := range s.spans() {
		b := box{s.points[span], s.points[span]}
		for _, p := range s.points[span+1:][:s.degree] {
			b = b.join(box{p, p})
		}
		s.boxes[s.spans()+span] = b
	}
	for node := s.spans() - 1; node > 0; node-- {
		s.boxes[node] = s.boxes[2*node].join(s.boxes[2*node+1])
	}
}

// domain returns the parameters between which a span runs.
func (s *spline) domain(span int) (low, high float64) {
	return s.knots[span+s.degree], s.knots[span+s.degree+1]
}

// at evaluates a span that is not empty, by de Boor's algorithm.
func (s *spline) at(span int, u float64) vector {
	var weighted [highestDegree + 1][4]float64
	for j, p := range s.points[span:][:s.degree+1] {
		w := 1.0
		if s.weights != nil {
			w = s.weights[span+j]
		}
		weighted[j] = [4]float64{p[0] * w, p[1] * w, p[2] * w, w}
	}
	for level := 1; level <= s.degree; level++ {
		for j := s.degree; j >= level; j-- {
			low, high := s.knots[span+j], s.knots[span+j+1+s.degree-level]
			share, p, q := (u-low)/(high-low), &weighted[j-1], &weighted[j]
			for k := range q {
				q[k] = p[k] + share*(q[k]-p[k])
			}
		}
	}
	p := &weighted[s.degree]
	return vector{p[0], p[1], p[2]}.times(1 / p[3])
}

// nearest returns the parameter of the point nearest to p, or of any within enough, and its distance.
func (s *spline) nearest(r *reader, p vector, enough float64) (parameter, gap float64) {
	gap = math.Inf(1)
	for pending := []int{1}; len(pending) > 0 && gap > enough && r.spend(1); {
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		switch near, far := 2*node, 2*node+1; {
		case s.boxes[node].distance(p) >= gap:
		case node >= s.spans():
			r.spend(4 * s.degree)
			if u, found := s.nearestInSpan(node-s.spans(), p, enough); found < gap {
				parameter, gap = u, found
			}
		case s.boxes[near].distance(p) <= s.boxes[far].distance(p):
			pending = append(pending, far, near)
		default:
			pending = append(pending, near, far)
		}
	}
	return parameter, gap
}

func (s *spline) nearestInSpan(span int, p vector, enough float64) (parameter, gap float64) {
	gap = math.Inf(1)
	low, high := s.domain(span)
	if low == high {
		return low, gap
	}
	distance := func(u float64) float64 { return s.at(span, u).distance(p) }
	last := 4 * s.degree
	sample := func(k int) float64 { return low + (high-low)*float64(k)/float64(last) }
	gaps := make([]float64, last+1)
	for k := range gaps {
		if gaps[k] = distance(sample(k)); gaps[k] < gap {
			parameter, gap = sample(k), gaps[k]
		}
	}
	for k := 0; k <= last && gap > enough; k++ {
		before, after := max(k-1, 0), min(k+1, last)
		if (k == 0 || gaps[k] < gaps[before]) && gaps[k] <= gaps[after] {
			if u, found := minimise(distance, sample(before), sample(after), enough); found < gap {
				parameter, gap = u, found
			}
		}
	}
	return parameter, gap
}

func (s *spline) gap(r *reader, p vector, enough float64) float64 {
	_, gap := s.nearest(r, p, enough)
	return gap
}

func (s *spline) trace(r *reader, from, to vector) []vector {
	low, high := s.knots[s.degree], s.knots[len(s.points)]
	start, _ := s.nearest(r, from, s.reach()/1e6)
	end, _ := s.nearest(r, to, s.reach()/1e6)
	sweep := end - start
	if sweep <= 0 {
		// The edge passes the seam of a closed curve.
		sweep += high - low
	}
	points := []vector{from}
	segments := min(4*s.spans(), segmentsInTurn)
	for k := 1; k < segments; k++ {
		u := low + math.Mod(start-low+sweep*float64(k)/float64(segments), high-low)
		if after, _ := slices.BinarySearch(s.knots, u); after > s.degree && after <= len(s.points) {
			points = append(points, s.at(after-1-s.degree, u))
		}
	}
	return append(points, to)
}

func (s *spline) reach() float64 { return s.boxes[1].low.distance(s.boxes[1].high) }
