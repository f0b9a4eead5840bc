package topology

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// longSpline is the number of control points from which a B-spline is kept once it is read.
const longSpline = 64

// spline is a curve with the dimension of its control points.
type spline struct {
	geom.Spline
	dimension int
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
		if s == nil || len(s.Points) >= longSpline {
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
	s.Points, s.Weights = slices.Grow(s.Points[:0], len(members)), s.Weights[:0]
	for _, v := range members {
		s.Points = append(s.Points, r.point(r.target(v)))
	}
	knots := r.curveKnots(i, len(s.Points))
	if r.has(i, r.curveWeights) {
		for _, v := range r.list(i, r.curveWeights) {
			s.Weights = append(s.Weights, r.number(v))
		}
		r.require(len(s.Weights) == len(s.Points) && len(s.Weights) > 0 && slices.Min(s.Weights) > 0)
	}
	if r.failed || knots.degree > geom.HighestDegree || knots.flaw().isError() {
		return nil
	}
	s.Degree, s.dimension, s.Knots = knots.degree, r.dimension, knots.expand(s.Knots[:0])
	s.Index()
	return s
}
