package topology

import (
	"fmt"
	"testing"
)

func splineCurve(degree int, multiplicities, knots, weights string) string {
	return fmt.Sprintf("#500=(BOUNDED_CURVE()B_SPLINE_CURVE(%d,(#100,#101,#102,#103),.UNSPECIFIED.,.F.,.F.)B_SPLINE_CURVE_WITH_KNOTS((%s),(%s),.UNSPECIFIED.)"+
		"CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((%s))REPRESENTATION_ITEM(''));", degree, multiplicities, knots, weights)
}

func splineSurface(lastRow, vMultiplicities, weights string) string {
	return fmt.Sprintf("#500=(BOUNDED_SURFACE()B_SPLINE_SURFACE(1,2,((#100,#101,#102),(%s)),.UNSPECIFIED.,.F.,.F.,.F.)"+
		"B_SPLINE_SURFACE_WITH_KNOTS((2,2),(%s),(0.,1.),(0.,1.),.UNSPECIFIED.)GEOMETRIC_REPRESENTATION_ITEM()"+
		"RATIONAL_B_SPLINE_SURFACE((%s))REPRESENTATION_ITEM('')SURFACE());", lastRow, vMultiplicities, weights)
}

func TestSplines(t *testing.T) {
	const ones, row, rows = "1.,1.,1.,1.", "#103,#103,#103", "(1.,1.,1.),(1.,1.,1.)"
	sound := func(name, edits string) example { return example{name, "wedge", edits, nil} }
	faulty := func(name, edits, rule, message string) example {
		return example{name, "wedge", edits, []string{"b-spline-" + rule + " #500: " + message}}
	}
	run(t, []example{
		sound("clamped", splineCurve(2, "3,1,3", "0.,1.,2.", ones)),
		sound("not clamped", splineCurve(1, "1,1,1,1,1,1", "-1.,0.,1.,2.,3.,4.", ones)),
		sound("surface", splineSurface(row, "3,3", rows)),
		faulty("degree 0", splineCurve(0, "3,2", "0.,1.", ones), "control-points", "the degree is 0, but must be at least 1"),
		faulty("degree too high", splineCurve(4, "5,4", "0.,1.", ones), "control-points", "degree 4 needs at least 5 control points, but there are 4"),
		faulty("part of a Bézier piece", `#500=BEZIER_CURVE('',2,(#100,#101,#102,#103),.UNSPECIFIED.,.F.,.F.);`,
			"control-points", "4 control points do not make whole Bézier pieces of degree 2"),
		faulty("ragged net", splineSurface("#103,#103", "3,3", rows), "control-points", "row 2 has 2 control points, but the first has 3"),
		faulty("knot missing", splineCurve(2, "3,1,3", "0.,1.", ones), "knots", "there are 2 knots but 3 multiplicities"),
		faulty("wrong sum, and no word of the weights", splineCurve(2, "3,3", "0.,1.", "1.,1.,1."),
			"knots", "the knot multiplicities add up to 6, but 4 control points of degree 2 need 7"),
		faulty("wrong sum in v", splineSurface(row, "3,2", rows), "knots", "in v, the knot multiplicities add up to 5, but 3 control points of degree 2 need 6"),
		faulty("multiplicity 0", splineCurve(3, "4,0,4", "0.,1.,2.", ones), "knots", "knot 2 has multiplicity 0, but needs at least 1"),
		faulty("falling knots", splineCurve(2, "3,1,3", "0.,2.,1.5", ones), "knots", "the knots must rise, but 1.5 follows 2"),
		faulty("no range", splineCurve(3, "4,4", "1.,1.", ones), "knots", "the knots leave the parameter no range to run over"),
		faulty("knot listed twice", splineCurve(3, "4,2,2", "0.,1.,1.", ones), "irregular-knots", "the knot 1 is listed twice, where its multiplicity should say so"),
		faulty("break in the curve", splineCurve(1, "2,2,2", "0.,1.,2.", ones), "irregular-knots", "knot 2 has multiplicity 2, but degree 1 allows at most 1 there"),
		faulty("weight missing", splineCurve(3, "4,4", "0.,1.", "1.,1.,1."), "weights", "there are 3 weights for 4 control points"),
		faulty("weight of 0", splineCurve(3, "4,4", "0.,1.", "1.,0.,1.,1."), "weights", "a weight is 0, but must be above 0"),
		faulty("spare row of weights", splineSurface(row, "3,3", rows+",(1.,1.,1.)"), "weights", "there are 3 rows of weights for 2 rows of control points"),
		faulty("negative weight in a row", splineSurface(row, "3,3", "(1.,1.,1.),(1.,-2.,1.)"), "weights", "a weight is -2, but must be above 0"),
	})
}
