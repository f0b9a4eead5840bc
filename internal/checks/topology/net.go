package topology

// This file holds a B-spline's net of control points against its degrees,
// knots and weights.

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model/part42"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

func (c *checker) checkSplines() {
	c.each(c.Holders(c.CurvePoints), c.checkSplineCurve)
	c.each(c.Holders(c.SurfacePoints), c.checkSplineSurface)
}

// A wrong number of control points upsets knots and weights alike, so each
// B-spline is checked only as far as its first error.

func (c *checker) checkSplineCurve(i part21.Instance) {
	points := len(c.Items(i, c.CurvePoints))
	if c.checkKnots(i, c.AlongCurve, points, c.BezierCurve) && c.Has(i, c.CurveWeights) {
		c.checkWeights(i, c.CurveWeights, c.Items(i, c.CurveWeights), points)
	}
}

func (c *checker) checkSplineSurface(i part21.Instance) {
	rows := c.Items(i, c.SurfacePoints)
	if c.Require(len(rows) > 0); c.Failed {
		return
	}
	columns := len(c.Members(rows[0]))
	for n, row := range rows {
		if found := len(c.Members(row)); found != columns {
			c.reportSpline(splineControlPoints, c.at(i, c.SurfacePoints, n),
				fmt.Sprintf("row %d has %d control points, but the first has %d", n+1, found, columns))
			return
		}
	}
	if !c.checkKnots(i, c.AlongU, len(rows), c.BezierSurface) || !c.checkKnots(i, c.AlongV, columns, c.BezierSurface) || !c.Has(i, c.SurfaceWeights) {
		return
	}
	weights := c.Items(i, c.SurfaceWeights)
	if len(weights) != len(rows) {
		c.reportSpline(splineWeights, c.at(i, c.SurfaceWeights),
			fmt.Sprintf("there are %d rows of weights for %d rows of control points", len(weights), len(rows)))
		return
	}
	for n, row := range weights {
		if !c.checkWeights(i, c.SurfaceWeights, c.Members(row), columns, n) {
			return
		}
	}
}

var flawRules = map[part42.FlawKind]string{part42.Irregular: splineIrregularKnots, part42.WrongKnots: splineKnots, part42.WrongDegree: splineControlPoints}

// checkKnots reports whether one parameter of a B-spline is free of errors.
func (c *checker) checkKnots(i part21.Instance, along part42.Parameter, controlPoints int, bezier *dictionary.Entity) bool {
	var f part42.Flaw
	if c.Has(i, along.Knots) {
		f = c.StatedKnots(i, along, controlPoints).Flaw()
	} else {
		f = part42.ImpliedFlaw(c.Integer(c.Get(i, along.Degree)), controlPoints, c.Is(i, bezier))
	}
	marked := along.Multiplicities
	switch {
	case f.Kind == part42.Regular || c.Failed:
		return !c.Failed
	case f.Kind == part42.WrongDegree:
		marked = along.Degree
	case f.InKnots:
		marked = along.Knots
	}
	c.reportSpline(flawRules[f.Kind], c.at(i, marked, f.Member...), along.Name+f.Message)
	return !f.Fatal()
}

// checkWeights reports whether the weights of a curve, or of a row of a surface, are sound.
func (c *checker) checkWeights(i part21.Instance, a *dictionary.Attribute, weights []part21.Value, controlPoints int, row ...int) bool {
	if len(weights) != controlPoints {
		c.reportSpline(splineWeights, c.at(i, a, row...), fmt.Sprintf("there are %d weights for %d control points", len(weights), controlPoints))
		return false
	}
	for n, v := range weights {
		if weight := c.Number(v); weight <= 0 {
			c.reportSpline(splineWeights, c.at(i, a, append(row, n)...), fmt.Sprintf("a weight is %v, but must be above 0", weight))
			return false
		}
	}
	return true
}

func (c *checker) reportSpline(rule string, place breach.Place, message string) {
	c.report(breach.Breach{Rule: rule, Place: place, Message: message, Edges: c.wireframe(place.Instance, nil)})
}
