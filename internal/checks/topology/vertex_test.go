package topology

import (
	"fmt"
	"testing"

	"github.com/steplint/steplint/finding"
)

func TestUncertainty(t *testing.T) {
	const moved = `#103=CARTESIAN_POINT('',(0.,0.,10.02));`
	const inch = `#30=(CONVERSION_BASED_UNIT('INCH',#31)LENGTH_UNIT()NAMED_UNIT(#32));
		#31=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#11); #32=DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.);`
	const looseContext = `#40=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((#41))GLOBAL_UNIT_ASSIGNED_CONTEXT((#11))REPRESENTATION_CONTEXT('',''));
		#41=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.1),#11,'','');`
	off := func(uncertainty string) []string {
		return []string{"vertex-off-curve #18: vertex #113 lies 0.0141 mm off the curve of its edge; " + uncertainty}
	}
	run(t, []example{
		{"beyond it", "wedge", moved, off("the file's uncertainty is 1e-06 mm")},
		{"within it", "wedge", `#103=CARTESIAN_POINT('',(0.,0.,10.000001));`, nil},
		{"finer than any system works", "wedge", `#103=CARTESIAN_POINT('',(0.,0.,10.00000001));
			#14=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-14),#11,'','');`, nil},
		{"in inches over millimetres", "wedge", moved + inch + `#14=UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.001),#30,'','');`, nil},
		{"not stated", "wedge", moved + `#15=(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((#11))REPRESENTATION_CONTEXT('',''));`,
			off("the file states no uncertainty, so 0.01 mm is assumed")},
		{"looser for another part", "wedge", moved + looseContext + sphere + `#42=SHAPE_REPRESENTATION('',(#400),#40);`,
			off("the file's uncertainty is 1e-06 mm")},
		{"looser in a second representation", "wedge", moved + looseContext + `#42=SHAPE_REPRESENTATION('',(#17),#40);`, nil},
		{"several vertices", "wedge", moved + `#101=CARTESIAN_POINT('',(10.,0.,1.));`, []string{
			"vertex-off-curve #18: 2 vertices lie up to 1 mm off the curves of their edges; the file's uncertainty is 1e-06 mm",
		}},
	})
}

func TestTheSizeOfAGapDecidesItsLevel(t *testing.T) {
	for z, want := range map[string]finding.Level{"10.001": finding.Note, "10.02": finding.Warning, "10.2": finding.Error} {
		outcome := checked(t, edited(t, "wedge", "#103=CARTESIAN_POINT('',(0.,0.,"+z+"));"))
		if got := outcome.Breaches[0].Level; got != want {
			t.Errorf("with the apex at %s got %v, want %v", z, got, want)
		}
	}
}

func TestVertexOnEachKindOfCurve(t *testing.T) {
	const corners = `#511=CARTESIAN_POINT('',(10.,0.,0.)); #512=CARTESIAN_POINT('',(10.,10.,0.)); #513=CARTESIAN_POINT('',(0.,10.,0.));`
	const net = `('',2,(#511,#512,#513),.UNSPECIFIED.,.F.,.F.`
	var examples []example
	for _, c := range []struct {
		name, curve string
		x, y        float64
	}{
		{"circle", `CIRCLE('',#19,5.)`, 3, -4},
		{"ellipse", `ELLIPSE('',#19,10.,5.)`, -6, 4},
		{"trimmed curve", `TRIMMED_CURVE('',#201,(#100),(#100),.T.,.CARTESIAN.)`, 7, 0},
		{"surface curve", `SURFACE_CURVE('',#211,(#306),.CURVE_3D.)`, 0, 7},
		{"polyline", `POLYLINE('',(#511,#512,#513))`, 4, 10},
		{"end of a B-spline", `B_SPLINE_CURVE_WITH_KNOTS` + net + `,(3,3),(0.,1.),.UNSPECIFIED.)`, 0, 10},
		{"inside a B-spline", `B_SPLINE_CURVE_WITH_KNOTS` + net + `,(3,3),(0.,1.),.UNSPECIFIED.)`, 9.1, 5.1},
		{"Bézier curve", `BEZIER_CURVE` + net + `)`, 9.1, 5.1},
		{"quasi-uniform curve", `QUASI_UNIFORM_CURVE` + net + `)`, 9.1, 5.1},
		{"uniform curve", `UNIFORM_CURVE` + net + `)`, 10, 5},
		{"rational arc", `(BOUNDED_CURVE()B_SPLINE_CURVE(2,(#511,#512,#513),.UNSPECIFIED.,.F.,.F.)B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)` +
			`CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((1.,0.707106781186548,1.))REPRESENTATION_ITEM(''))`, 6, 8},
	} {
		at := func(z float64) string {
			return fmt.Sprintf("%s #500=EDGE_CURVE('',#501,#501,#510,.T.); #501=VERTEX_POINT('',#502); #502=CARTESIAN_POINT('',(%f,%f,%f)); #510=%s;",
				corners, c.x, c.y, z, c.curve)
		}
		examples = append(examples, example{"on " + c.name, "wedge", at(0), nil}, example{"off " + c.name, "wedge", at(0.25), []string{
			"vertex-off-curve #501: vertex #501 lies 0.25 mm off the curve of its edge; the file's uncertainty is 1e-06 mm",
		}})
	}
	run(t, examples)
}
