package topology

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
	// weights is empty unless the curve is rational.
	weights []float64
	// knots holds each knot as often as its multiplicity says.
	knots []float64
	// boxes is a binary tree with its root at 1 and a leaf for each span in its second half.
	boxes []box
}

// spline reads a B-spline or a polyline. It fails on one whose numbers disagree.
// A short one is good until the next call.
func (r *reader) spline(i part21.Instance) *spline {
	s, known := r.splines[i]
	if !known {
		failed, dimension := r.failed, r.dimension
		r.begin()
		s = r.readSpline(i)
		r.failed, r.dimension = failed, dimension
		if s == nil || len(s.points) >= longSpline {
			r.splines[i], r.lastSpline = s, nil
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
	if r.lastSpline == nil {
		r.lastSpline = &spline{}
	}
	s, members := r.lastSpline, r.list(i, points)
	s.points, s.weights = slices.Grow(s.points[:0], len(members)), s.weights[:0]
	for _, v := range members {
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
	s.degree, s.dimension, s.knots = knots.degree, r.dimension, knots.expand(s.knots[:0])
	s.buildBoxes()
	return s
}

func (s *spline) spans() int { return len(s.points) - s.degree }

func (s *spline) buildBoxes() {
	s.boxes = slices.Grow(s.boxes[:0], 2*s.spans())[:2*s.spans()]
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

// weighted is a control point in homogeneous coordinates.
type weighted struct {
	scaled vector
	weight float64
}

func (p weighted) point() vector { return p.scaled.times(1 / p.weight) }

func (p weighted) towards(q weighted, share float64) weighted {
	return weighted{p.scaled.plus(q.scaled.minus(p.scaled).times(share)), p.weight + share*(q.weight-p.weight)}
}

// blossom runs de Boor's algorithm on a span that is not empty, with the
// parameter v in its first vTimes rounds and u in the rest.
func (s *spline) blossom(span int, u, v float64, vTimes int) weighted {
	var net [highestDegree + 1]weighted
	for j, p := range s.points[span:][:s.degree+1] {
		weight := 1.0
		if len(s.weights) > 0 {
			weight = s.weights[span+j]
		}
		net[j] = weighted{p.times(weight), weight}
	}
	for round := 1; round <= s.degree; round++ {
		if round > vTimes {
			v = u
		}
		for j := s.degree; j >= round; j-- {
			low, high := s.knots[span+j], s.knots[span+j+1+s.degree-round]
			net[j] = net[j-1].towards(net[j], (v-low)/(high-low))
		}
	}
	return net[s.degree]
}

func (s *spline) at(span int, u float64) vector { return s.blossom(span, u, u, 0).point() }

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
