package topology

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/geom"
)

func TestWireframeMarksFaultyEdges(t *testing.T) {
	for _, c := range []struct {
		name, edits   string
		edges, faulty int
	}{
		{"hole", withHole, 6, 3},
		{"hole among polygons", polygons("021", "013", "032"), 6, 3},
		{"open loop", `#302=EDGE_LOOP('',(#303,#304));`, 6, 2},
		{"stray vertex", `#103=CARTESIAN_POINT('',(0.,0.,11.));`, 6, 2},
		{"broken B-spline", `#201=B_SPLINE_CURVE_WITH_KNOTS('',1,(#100,#101),.UNSPECIFIED.,.F.,.F.,(2,3),(0.,1.),.UNSPECIFIED.);`, 6, 1},
		{"no room for all", fan(3000), mostEdges, mostEdges / 2},
	} {
		edges, faulty := checked(t, edited(t, "wedge", c.edits)).Breaches[0].Edges(), 0
		for _, edge := range edges {
			if edge.Faulty {
				faulty++
			}
		}
		if len(edges) != c.edges || faulty != c.faulty {
			t.Errorf("%s: %d edges of which %d are faulty, want %d and %d", c.name, len(edges), faulty, c.edges, c.faulty)
		}
	}
}

// fan writes a shell of triangles around the origin, whose outer sides are free.
func fan(triangles int) string {
	var text strings.Builder
	var faces []string
	for n := range triangles {
		id := 1000 + 10*n
		faces = append(faces, fmt.Sprint("#", id))
		fmt.Fprintf(&text, "#%d=FACE('',(#%d));#%[2]d=FACE_BOUND('',#%d,.T.);#%[3]d=POLY_LOOP('',(#100,#%d,#%d));#%[4]d=CARTESIAN_POINT('',(%[6]d.,1.,0.));\n",
			id, id+1, id+2, id+3, 1003+10*((n+1)%triangles), n)
	}
	return text.String() + "#18=CLOSED_SHELL('',(" + strings.Join(faces, ",") + "));"
}

func TestWireframeFollowsAnArcInItsSense(t *testing.T) {
	const quarter = `(BOUNDED_CURVE()B_SPLINE_CURVE(2,(#101,#501,#102),.UNSPECIFIED.,.F.,.F.)B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)` +
		`CURVE()GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_CURVE((1.,0.707106781186548,1.))REPRESENTATION_ITEM(''))`
	for _, c := range []struct {
		curve, sense string
		turn         float64
	}{{"CIRCLE('',#19,10.)", "T", 0.25}, {"CIRCLE('',#19,10.)", "F", 0.75}, {quarter, "T", 0.25}} {
		edits := fmt.Sprintf("%s #230=EDGE_CURVE('',#111,#112,#231,.%s.); #231=%s; #501=CARTESIAN_POINT('',(10.,10.,0.));", withHole, c.sense, c.curve)
		points, length := checked(t, edited(t, "wedge", edits)).Breaches[0].Edges()[0].Points, 0.0
		for n := 1; n < len(points); n++ {
			p, q := points[n-1], points[n]
			length += geom.Vector{X: p[0], Y: p[1], Z: p[2]}.Distance(geom.Vector{X: q[0], Y: q[1], Z: q[2]})
		}
		if want := c.turn * 20 * math.Pi; math.Abs(length-want) > want/100 {
			t.Errorf("%s in sense %s is drawn %.2f long, want %.2f", c.curve, c.sense, length, want)
		}
	}
}
