package part42

import (
	"slices"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
)

// splineCache holds the long B-splines, which are too dear to read for each edge or face that shares one.
type splineCache struct {
	kept map[part21.Instance]cached
	// points counts the control points that are kept.
	points int
}

type cached struct {
	curve     *geom.Spline
	surface   *geom.SplineSurface
	dimension int
}

func (c *splineCache) keep(i part21.Instance, points int, spline cached) {
	const long, room = 256, 1 << 18
	if points < long {
		return
	}
	if c.kept == nil || c.points > room+points {
		*c = splineCache{kept: map[part21.Instance]cached{}}
	}
	c.kept[i], c.points = spline, c.points+points
}

func (r *Reader) kept(i part21.Instance) (cached, bool) {
	spline, known := r.splines.kept[i]
	return spline, known && (r.dimension == 0 || r.dimension == spline.dimension)
}

// splineCurve reads a B-spline or a polyline. It fails on one whose numbers disagree.
func (r *Reader) splineCurve(i part21.Instance) geom.Curve {
	if spline, known := r.kept(i); known {
		return spline.curve
	}
	listed := r.CurvePoints
	if r.Has(i, r.polylinePoints) {
		listed = r.polylinePoints
	}
	points := r.points(nil, r.Items(i, listed))
	var weights []float64
	if r.Has(i, r.CurveWeights) {
		weights = r.weights(nil, r.Items(i, r.CurveWeights), len(points))
	}
	basis := r.splineBasis(i, r.AlongCurve, len(points))
	if r.Failed {
		return nil
	}
	s := geom.NewSpline(basis, points, weights)
	r.splines.keep(i, len(points), cached{curve: s, dimension: r.dimension})
	return s
}

func (r *Reader) splineSurface(i part21.Instance) geom.Surface {
	if spline, known := r.kept(i); known {
		return spline.surface
	}
	rows := r.Items(i, r.SurfacePoints)
	if r.Require(len(rows) > 0); r.Failed {
		return nil
	}
	columns := len(r.Members(rows[0]))
	for _, row := range rows {
		if r.agree(len(r.Members(row)) == columns); r.Failed {
			return nil
		}
	}
	points := make([]geom.Vector, 0, len(rows)*columns)
	for _, row := range rows {
		points = r.points(points, r.Members(row))
	}
	var weights []float64
	if r.Has(i, r.SurfaceWeights) {
		weights = make([]float64, 0, len(points))
		for _, row := range r.Items(i, r.SurfaceWeights) {
			weights = r.weights(weights, r.Members(row), columns)
		}
		r.agree(len(weights) == len(points))
	}
	u, v := r.splineBasis(i, r.AlongU, len(rows)), r.splineBasis(i, r.AlongV, columns)
	if r.Failed {
		return nil
	}
	s := geom.NewSplineSurface(u, v, points, weights)
	r.splines.keep(i, len(points), cached{surface: s, dimension: r.dimension})
	return s
}

// agree requires of a B-spline's numbers what the checks of topology do.
func (r *Reader) agree(condition bool) {
	if !condition && !r.Failed {
		r.Failed, r.Reported = true, true
	}
}

func (r *Reader) points(points []geom.Vector, members []part21.Value) []geom.Vector {
	if r.Spend(len(members) / 8) {
		points = slices.Grow(points, len(members))
		for _, v := range members {
			points = append(points, r.Point(r.Referent(v)))
		}
	}
	return points
}

func (r *Reader) weights(weights []float64, members []part21.Value, wanted int) []float64 {
	r.agree(len(members) == wanted)
	weights = slices.Grow(weights, len(members))
	for _, v := range members {
		weights = append(weights, r.Number(v))
		r.agree(weights[len(weights)-1] > 0)
	}
	return weights
}

func (r *Reader) splineBasis(i part21.Instance, along Parameter, controlPoints int) geom.Basis {
	knots := r.knots(i, along, controlPoints)
	r.agree(r.Failed || !knots.Flaw().Fatal())
	if knots.degree > geom.HighestDegree {
		r.unknown(i)
	}
	if r.Failed {
		return geom.Basis{}
	}
	basis := geom.Basis{Degree: knots.degree, Knots: knots.expand()}
	r.Require(basis.Range().Bounded())
	return basis
}
