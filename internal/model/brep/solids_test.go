package brep_test

import (
	"flag"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/geom/mesh"
	"github.com/steplint/steplint/internal/geom/trim"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/slip"
	"github.com/steplint/steplint/internal/testing/solid"
)

var (
	xyz     = solid.XYZ
	x, y, z = solid.X, solid.Y, solid.Z
	origin  geom.Vector
)

func open(t *testing.T, text string) *model.Model {
	t.Helper()
	file, err := model.Open(t.Context(), "test.stp", fixture.Parse(t, text), checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	return file.Models()[0]
}

// whole returns the measures and the tight box of a file's model.
func whole(t *testing.T, m *model.Model) (brep.Measures, geom.Box) {
	shape := m.Shapes.Assembly().Model
	m.Shapes.Measure(t.Context(), m.Shapes.Bodies(), 0)
	box := m.Shapes.Boxes(t.Context(), []*brep.Shape{shape}, 0)[0]
	return m.Shapes.Totals().Of(shape), box
}

func near(got, want, share float64) bool { return math.Abs(got-want) <= share*math.Abs(want) }

func sameBox(a, b geom.Box) bool {
	return a.Low.Distance(b.Low)+a.High.Distance(b.High) <= 1e-5*b.Diagonal()
}

// arch is a prism of height 2, on a straight side from (-2, 0) to (2, 0) and a curve that comes back over it.
func arch(f *solid.File, curve func(z float64) string) string {
	return f.Prism(2, []solid.Side{{Corner: xyz(-2, 0, 0)}, {Corner: xyz(2, 0, 0), Curve: curve}})
}

func archBox(top float64) geom.Box { return geom.Box{Low: xyz(-2, 0, 0), High: xyz(2, top, 2)} }

// bulge is the control points of the parabola that rises to y = 3, with the area 8.
func bulge(f *solid.File, z float64) []string {
	return f.Points(xyz(2, 0, z), xyz(0, 6, z), xyz(-2, 0, z))
}

func circle(f *solid.File, z, radius float64) string {
	return f.Add("CIRCLE('',%v,%v)", f.Placement(xyz(0, 0, z), solid.Z, x), radius)
}

// meridian is a circle in the plane y = 0, which runs upwards on its outer side.
func meridian(f *solid.File, centre, radius float64) string {
	return f.Add("CIRCLE('',%v,%v)", f.Placement(xyz(centre, 0, 0), y.Scale(-1), x), radius)
}

func revolution(f *solid.File, curve string) string {
	return f.Add("SURFACE_OF_REVOLUTION('',%v,%v)", curve, f.Add("AXIS1_PLACEMENT('',%v,%v)", f.Point(origin), f.Direction(z)))
}

func sphere(f *solid.File, axis geom.Vector, radius float64) string {
	return f.Add("SPHERICAL_SURFACE('',%v,%v)", f.Placement(origin, axis, y), radius)
}

// splineSphere has the radius 2, a seam and two poles.
func splineSphere(f *solid.File) string {
	var rows, weights []string
	for i := range 9 {
		sin, cos := math.Sincos(float64(i) * math.Pi / 4)
		corner := []float64{1, math.Sqrt2}[i%2]
		rim := xyz(2*corner*cos, 2*corner*sin, 0)
		rows = append(rows, "("+strings.Join(f.Points(z.Scale(-2), rim.Plus(-2, z), rim, rim.Plus(2, z), z.Scale(2)), ",")+")")
		weights = append(weights, fmt.Sprintf("(%.15f,%.15[2]f,%.15[1]f,%.15[2]f,%.15[1]f)", 1/corner, 1/corner/math.Sqrt2))
	}
	return f.Add("(BOUNDED_SURFACE()B_SPLINE_SURFACE(2,2,%v,.UNSPECIFIED.,.F.,.F.,.F.)B_SPLINE_SURFACE_WITH_KNOTS((3,2,2,2,3),(3,2,3),(0.,1.,2.,3.,4.),(0.,1.,2.),.UNSPECIFIED.)"+
		"GEOMETRIC_REPRESENTATION_ITEM()RATIONAL_B_SPLINE_SURFACE(%v)REPRESENTATION_ITEM('')SURFACE())", rows, weights)
}

// dome is the part of a ball of radius 2 above z = -1.
func dome(f *solid.File, surface string) string {
	return f.Turned(solid.Band{Surface: f.Plane(-1), Radius: math.Sqrt(3), Z: -1}, solid.Band{Surface: surface, Sense: true})
}

const domeVolume, ballVolume = 9 * math.Pi, 32 * math.Pi / 3

var (
	domeBox = geom.Box{Low: xyz(-2, -2, -1), High: xyz(2, 2, 2)}
	ballBox = geom.Box{Low: xyz(-2, -2, -2), High: xyz(2, 2, 2)}
	coneBox = geom.Box{Low: xyz(-2, -2, 0), High: xyz(2, 2, 3)}
	// A circle of radius 5 whose centre is 3 from the axis meets it at z = ±4.
	lemonVolume = math.Pi * (2*(25*4-64.0/3) - 2*3*25*math.Asin(0.8))
	appleVolume = 2*math.Pi*math.Pi*3*25 + lemonVolume
	lemonBox    = geom.Box{Low: xyz(-2, -2, -4), High: xyz(2, 2, 4)}
)

// examples has each kind of curve and surface.
var examples = []struct {
	name   string
	add    func(f *solid.File) string
	volume float64
	box    geom.Box
}{
	{"ellipse", func(f *solid.File) string {
		return arch(f, func(h float64) string { return f.Add("ELLIPSE('',%v,2.,3.)", f.Placement(xyz(0, 0, h), z, x)) })
	}, 6 * math.Pi, archBox(3)},
	{"parabola", func(f *solid.File) string {
		return arch(f, func(h float64) string {
			return f.Add("PARABOLA('',%v,%v)", f.Placement(xyz(0, 3, h), z.Scale(-1), y.Scale(-1)), 1.0/3)
		})
	}, 16, archBox(3)},
	{"hyperbola", func(f *solid.File) string {
		return arch(f, func(h float64) string {
			return f.Add("HYPERBOLA('',%v,1.,2.)", f.Placement(xyz(0, math.Sqrt2, h), z.Scale(-1), y.Scale(-1)))
		})
	}, 4 * (math.Sqrt2 - math.Asinh(1)), archBox(math.Sqrt2 - 1)},
	{"polyline", func(f *solid.File) string {
		return arch(f, func(h float64) string { return f.Add("POLYLINE('',%v)", bulge(f, h)) })
	}, 24, archBox(6)},
	{"Bézier curve", func(f *solid.File) string {
		return arch(f, func(h float64) string { return f.Add("BEZIER_CURVE('',2,%v,.UNSPECIFIED.,.F.,.F.)", bulge(f, h)) })
	}, 16, archBox(3)},
	{"uniform curve", func(f *solid.File) string {
		return arch(f, func(h float64) string {
			return f.Add("UNIFORM_CURVE('',2,%v,.UNSPECIFIED.,.F.,.F.)", f.Points(xyz(4, -6, h), xyz(0, 6, h), xyz(-4, -6, h)))
		})
	}, 16, archBox(3)},
	{"composite of trimmed curves", func(f *solid.File) string {
		return arch(f, func(h float64) string {
			arc := f.Add("TRIMMED_CURVE('',%v,(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(%v)),.T.,.PARAMETER.)", circle(f, h, 2), math.Pi/2)
			line := f.Add("TRIMMED_CURVE('',%v,(%v),(PARAMETER_VALUE(1.)),.T.,.CARTESIAN.)", f.Line(xyz(-2, 0, h), xyz(0, 2, h)), f.Point(xyz(-2, 0, h)))
			return f.Add("COMPOSITE_CURVE('',(%v,%v),.F.)",
				f.Add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%v)", arc), f.Add("COMPOSITE_CURVE_SEGMENT(.DISCONTINUOUS.,.F.,%v)", line))
		})
	}, 2 * (math.Pi + 2), archBox(2)},
	{"offset curve", func(f *solid.File) string {
		return arch(f, func(h float64) string {
			return f.Add("OFFSET_CURVE_3D('',%v,1.,.F.,%v)", circle(f, h, 3), f.Direction(z))
		})
	}, 4 * math.Pi, archBox(2)},
	{"offset of a trimmed surface", func(f *solid.File) string {
		wall := func() string {
			cylinder := f.Add("CYLINDRICAL_SURFACE('',%v,1.5)", f.Placement(origin, z, x))
			return f.Add("OFFSET_SURFACE('',%v,0.5,.F.)", f.Add("RECTANGULAR_TRIMMED_SURFACE('',%v,0.,4.,0.,2.,.T.,.T.)", cylinder))
		}
		return f.Prism(2, []solid.Side{{Corner: xyz(-2, 0, 0)}, {Corner: xyz(2, 0, 0), Curve: func(h float64) string { return circle(f, h, 2) }, Wall: wall}})
	}, 4 * math.Pi, archBox(2)},
	{"holes in rows", func(f *solid.File) string {
		outlines := [][]solid.Side{solid.Rectangle(16, 16)}
		for n := range 16 {
			outlines = append(outlines, f.Hole(float64(2+4*(n%4)), float64(2+4*(n/4)), 1, 0))
		}
		return f.Prism(1, outlines...)
	}, 256 - 16*math.Pi, geom.Box{High: xyz(16, 16, 1)}},
	{"cone without a vertex at its tip", func(f *solid.File) string {
		cone := f.Add("CONICAL_SURFACE('',%v,2.,%v)", f.Placement(origin, z.Scale(-1), x), math.Atan2(2, 3))
		return f.Turned(solid.Band{Surface: f.Plane(0), Radius: 2}, solid.Band{Surface: cone, Sense: true})
	}, 4 * math.Pi, coneBox},
	{"revolved line", func(f *solid.File) string {
		return f.Turned(solid.Band{Surface: f.Plane(0), Radius: 2}, solid.Band{Surface: revolution(f, f.Line(xyz(2, 0, 0), xyz(0, 0, 3))), Sense: true})
	}, 4 * math.Pi, coneBox},
	{"sphere round its pole", func(f *solid.File) string { return dome(f, sphere(f, z, 2)) }, domeVolume, domeBox},
	{"sphere with a hole in its side", func(f *solid.File) string { return dome(f, sphere(f, x, 2)) }, domeVolume, domeBox},
	{"sphere whose rim runs through a pole", func(f *solid.File) string { return dome(f, sphere(f, xyz(-math.Sqrt(3), 0, -1), 2)) }, domeVolume, domeBox},
	{"half a sphere through both poles", func(f *solid.File) string {
		return f.Turned(solid.Band{Surface: f.Plane(0), Radius: 2}, solid.Band{Surface: sphere(f, xyz(3, 1, 0), 2), Sense: true})
	}, ballVolume / 2, geom.Box{Low: xyz(-2, -2, 0), High: xyz(2, 2, 2)}},
	{"B-spline with a pole", func(f *solid.File) string { return dome(f, splineSphere(f)) }, domeVolume, domeBox},
	{"whole B-spline", func(f *solid.File) string { return f.Turned(solid.Band{Surface: splineSphere(f), Sense: true, Z: 2}) }, ballVolume, ballBox},
	{"offset sphere", func(f *solid.File) string { return dome(f, f.Add("OFFSET_SURFACE('',%v,0.5,.F.)", sphere(f, z, 1.5))) }, domeVolume, domeBox},
	{"revolved arc", func(f *solid.File) string {
		arc := f.Add("TRIMMED_CURVE('',%v,(%v),(%v),.T.,.CARTESIAN.)", meridian(f, 0, 2), f.Point(z.Scale(-2)), f.Point(z.Scale(2)))
		return dome(f, revolution(f, arc))
	}, domeVolume, domeBox},
	{"apple", func(f *solid.File) string {
		apple := f.Add("DEGENERATE_TOROIDAL_SURFACE('',%v,3.,5.,.T.)", f.Placement(origin, z, x))
		return f.Turned(solid.Band{Surface: apple, Sense: true, Radius: 8}, solid.Band{Surface: apple, Sense: true})
	}, appleVolume, geom.Box{Low: xyz(-8, -8, -5), High: xyz(8, 8, 5)}},
	{"whole lemon", func(f *solid.File) string {
		return f.Turned(solid.Band{Surface: f.Add("DEGENERATE_TOROIDAL_SURFACE('',%v,3.,5.,.F.)", f.Placement(origin, z, x)), Sense: true, Z: 4})
	}, lemonVolume, lemonBox},
	{"lemon by a negative radius", func(f *solid.File) string {
		lemon := f.Add("TOROIDAL_SURFACE('',%v,-3.,5.)", f.Placement(origin, z, x))
		return f.Turned(solid.Band{Surface: lemon, Sense: true, Radius: 2}, solid.Band{Surface: lemon, Sense: true})
	}, lemonVolume, lemonBox},
	{"disc with a round rim", func(f *solid.File) string {
		return f.Turned(solid.Band{Surface: f.Plane(-1), Radius: 3, Z: -1},
			solid.Band{Surface: revolution(f, meridian(f, 3, 1)), Sense: true, Radius: 3, Z: 1}, solid.Band{Surface: f.Plane(1), Sense: true})
	}, 18*math.Pi + 3*math.Pi*math.Pi + 4*math.Pi/3, geom.Box{Low: xyz(-4, -4, -1), High: xyz(4, 4, 1)}},
	{"bent pipe", func(f *solid.File) string {
		end := func(centre, normal geom.Vector) (edge, plane string) {
			placement, vertex := f.Placement(centre, normal, z), f.Vertex(centre.Add(z))
			return f.Edge(vertex, vertex, f.Add("CIRCLE('',%v,1.)", placement)), f.Add("PLANE('',%v)", placement)
		}
		inlet, first := end(xyz(3, 0, 0), y)
		outlet, last := end(xyz(0, -3, 0), x)
		torus := f.Add("TOROIDAL_SURFACE('',%v,3.,1.)", f.Placement(origin, z, x))
		return f.Solid(f.Face(first, false, f.Bound("-"+inlet)), f.Face(torus, true, f.Bound(inlet), f.Bound("-"+outlet)), f.Face(last, true, f.Bound(outlet)))
	}, 4.5 * math.Pi * math.Pi, geom.Box{Low: xyz(-4, -4, -1), High: xyz(4, 4, 1)}},
	{"faceted", func(f *solid.File) string {
		p := f.Points(origin, x, y, z)
		var faces []string
		for _, c := range [][3]int{{0, 2, 1}, {0, 1, 3}, {1, 2, 3}, {0, 3, 2}} {
			faces = append(faces, f.Add("FACE('',(%v))", f.Add("FACE_OUTER_BOUND('',%v,.T.)", f.Add("POLY_LOOP('',(%v,%v,%v))", p[c[0]], p[c[1]], p[c[2]]))))
		}
		return f.Add("FACETED_BREP('',%v)", f.Add("CLOSED_SHELL('',%v)", faces))
	}, 1.0 / 6, geom.Box{High: xyz(1, 1, 1)}},
	{"strips and fans", func(f *solid.File) string {
		points := f.Add("COORDINATES_LIST('',5,((9.,9.,9.),(0.,0.,0.),(1.,0.,0.),(0.,1.,0.),(0.,0.,1.)))")
		return f.Add("TESSELLATED_SOLID('',(%v),$)", f.Add("COMPLEX_TRIANGULATED_FACE('',%v,4,(),$,(2,3,4,5),((1,3,2,4)),((1,2,4,3)))", points))
	}, 1.0 / 6, geom.Box{High: xyz(1, 1, 1)}},
}

func exampleText(add func(f *solid.File) string) string {
	f := solid.New()
	f.Part("P", f.Context, add(f))
	return f.Text()
}

func TestEachKindOfCurveAndSurface(t *testing.T) {
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			m := open(t, exampleText(e.add))
			m.Shapes.Build(t.Context(), m.Shapes.Bodies(), brep.Work{}, func(_ int, g *brep.Geometry) {
				for n, f := range g.Faces {
					if g.Failures[n] != nil || f.Flaw.Kind != trim.Sound || f.Gap.Widest > 1e-6 {
						t.Errorf("face %d has %v, %+v and %+v", n, g.Failures[n], f.Flaw, f.Gap)
					}
				}
				if skin := g.Skin(trim.Rough); g.Failure != nil || !near(skin.Shells[0].Volume, e.volume, 0.1) {
					t.Errorf("the rough skin is %+v, with %v", skin.Shells, g.Failure)
				}
			})
			if got, box := whole(t, m); got.NoVolume || !near(got.Volume, e.volume, 2e-5) || !sameBox(box, e.box) {
				t.Errorf("got the volume %v in %v, want %v in %v", got.Volume, box, e.volume, e.box)
			}
			checkMeshes(t, m, 0.01, 0.001, 0.0001)
		})
	}
}

// checkMeshes holds the triangles of each sound solid against its exact measures, at some shares of its size.
func checkMeshes(t *testing.T, m *model.Model, shares ...float64) {
	m.Shapes.Build(t.Context(), m.Shapes.Bodies(), brep.Work{}, func(_ int, g *brep.Geometry) {
		skin := g.Skin(trim.Exact)
		exact := skin.Measures(g.Body)
		if !g.Solid || exact.NoVolume || g.Disordered || slices.ContainsFunc(g.Shells, func(s brep.Shell) bool { return !s.Balanced }) {
			return
		}
		faces, gap := map[int32]bool{}, 0.0
		for _, f := range g.Faces {
			faces[f.ID], gap = true, max(gap, f.Gap.Widest)
		}
		for _, share := range shares {
			within := share * g.Box().Diagonal()
			triangles, missing := g.Mesh(within)
			got, odd := triangles.Moments(skin.Origin), triangles.OddSides()
			if allowed := (within + gap) * exact.Area; missing > 0 || odd != nil || math.Abs(math.Abs(got.Volume)-exact.Volume) > allowed || got.Area > 1.1*exact.Area {
				t.Errorf("%s within %.2g: %d faces are missing and %d sides odd; got %.7g and %.7g, want %.7g and %.7g",
					m.Population.Label(g.Instance), within, missing, len(odd), got.Volume, got.Area, exact.Volume, exact.Area)
			}
			if g.Triangles == nil && slices.ContainsFunc(triangles.Triangles, func(t mesh.Triangle) bool { return !faces[t.Face] }) {
				t.Error("a triangle does not know its face")
			}
		}
	})
}

var slips = flag.Int("slips", 25, "the number of slips to put into each example")

func TestNoSlipUpsetsTheKernel(t *testing.T) {
	for _, e := range examples {
		source := slip.In(exampleText(e.add), regexp.MustCompile(""), 1)
		for range *slips {
			text, description := source.Next()
			m := open(t, text)
			if got, box := whole(t, m); !got.NoVolume && !got.Moment.Finite() || !box.Empty() && !box.High.Sub(box.Low).Finite() {
				t.Errorf("%s gives %+v in %v", description, got, box)
			}
			m.Shapes.Build(t.Context(), m.Shapes.Bodies(), brep.Work{}, func(_ int, g *brep.Geometry) { g.Mesh(g.Box().Diagonal() / 100) })
		}
	}
}
