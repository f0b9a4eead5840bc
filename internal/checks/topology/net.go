package topology

// This file holds a B-spline's net of control points against its degrees,
// knots and weights.

import (
	"fmt"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
)

func (c *checker) checkSplines() {
	c.each(c.extent(c.curvePoints), c.checkSplineCurve)
	c.each(c.extent(c.surfacePoints), c.checkSplineSurface)
}

// A wrong number of control points upsets knots and weights alike, so each
// B-spline is checked only as far as its first error.

func (c *checker) checkSplineCurve(i part21.Instance) {
	points := len(c.list(i, c.curvePoints))
	if c.checkKnots(i, c.alongCurve, points, c.bezierCurve) && c.has(i, c.curveWeights) {
		c.checkWeights(i, c.curveWeights, c.list(i, c.curveWeights), points)
	}
}

func (c *checker) checkSplineSurface(i part21.Instance) {
	rows := c.list(i, c.surfacePoints)
	if c.require(len(rows) > 0); c.failed {
		return
	}
	columns := len(c.members(rows[0]))
	for n, row := range rows {
		if found := len(c.members(row)); found != columns {
			c.reportSpline(splineControlPoints, c.at(i, c.surfacePoints, n),
				fmt.Sprintf("row %d has %d control points, but the first has %d", n+1, found, columns))
			return
		}
	}
	if !c.checkKnots(i, c.alongU, len(rows), c.bezierSurface) || !c.checkKnots(i, c.alongV, columns, c.bezierSurface) || !c.has(i, c.surfaceWeights) {
		return
	}
	weights := c.list(i, c.surfaceWeights)
	if len(weights) != len(rows) {
		c.reportSpline(splineWeights, c.at(i, c.surfaceWeights),
			fmt.Sprintf("there are %d rows of weights for %d rows of control points", len(weights), len(rows)))
		return
	}
	for n, row := range weights {
		if !c.checkWeights(i, c.surfaceWeights, c.members(row), columns, n) {
			return
		}
	}
}

// checkKnots reports whether one parameter of a B-spline is free of errors.
func (c *checker) checkKnots(i part21.Instance, along parameter, controlPoints int, bezier *dictionary.Entity) bool {
	var f flaw
	if c.has(i, along.knots) {
		f = c.statedKnots(i, along, controlPoints).flaw()
	} else if message := impliedFlaw(c.integer(c.value(i, along.degree)), controlPoints, c.Is(i, bezier)); message != "" {
		f = flaw{rule: splineControlPoints, message: message}
	}
	marked := along.multiplicities
	switch {
	case f.rule == "" || c.failed:
		return !c.failed
	case f.rule == splineControlPoints:
		marked = along.degree
	case f.inKnots:
		marked = along.knots
	}
	c.reportSpline(f.rule, c.at(i, marked, f.member...), along.name+f.message)
	return !f.isError()
}

// impliedFlaw says what is wrong with a B-spline that states no knots, or returns "".
func impliedFlaw(degree, controlPoints int, bezier bool) string {
	message := knotVector{degree: degree, controlPoints: controlPoints}.degreeFlaw()
	if message == "" && bezier && (controlPoints-1)%degree != 0 {
		return fmt.Sprintf("%d control points do not make whole Bézier pieces of degree %d", controlPoints, degree)
	}
	return message
}

// checkWeights reports whether the weights of a curve, or of a row of a surface, are sound.
func (c *checker) checkWeights(i part21.Instance, a *dictionary.Attribute, weights []part21.Value, controlPoints int, row ...int) bool {
	if len(weights) != controlPoints {
		c.reportSpline(splineWeights, c.at(i, a, row...), fmt.Sprintf("there are %d weights for %d control points", len(weights), controlPoints))
		return false
	}
	for n, v := range weights {
		if weight := c.number(v); weight <= 0 {
			c.reportSpline(splineWeights, c.at(i, a, append(row, n)...), fmt.Sprintf("a weight is %v, but must be above 0", weight))
			return false
		}
	}
	return true
}

func (c *checker) reportSpline(rule string, place breach.Place, message string) {
	c.report(breach.Breach{Rule: rule, Place: place, Message: message, Edges: c.wireframe(place.Instance, nil)})
}
