package report_test

import (
	"math"
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/testing/solid"
	"github.com/steplint/steplint/loader"
)

// bearing is a green plate with two grey housings, a brass shaft, and four blue bolts.
type bearing struct {
	// flipped turns the round top of the housing inside out.
	flipped bool
	// drain is where along the plate it has a further hole, and shift how far the shaft is pushed.
	drain, shift float64
}

func (b bearing) text() string {
	f, xyz := solid.New(), solid.XYZ
	part := func(name, body string, red, green, blue float64) solid.Part {
		fill := f.Add("FILL_AREA_STYLE('',(%v))", f.Add("FILL_AREA_STYLE_COLOUR('',%v)", f.Add("COLOUR_RGB('',%v,%v,%v)", red, green, blue)))
		side := f.Add("SURFACE_STYLE_USAGE(.BOTH.,%v)", f.Add("SURFACE_SIDE_STYLE('',(%v))", f.Add("SURFACE_STYLE_FILL_AREA(%v)", fill)))
		style := f.Add("STYLED_ITEM('',(%v),%v)", f.Add("PRESENTATION_STYLE_ASSIGNMENT((%v))", side), body)
		f.Add("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION('',(%v),%v)", style, f.Context)
		return f.Part(name, f.Context, body)
	}
	outlines := [][]solid.Side{solid.Rectangle(170, 130), f.Hole(85, 65, 22, 0), f.Hole(b.drain+85, 20, 7, 0)}
	plate := part("Base plate", f.Prism(10, outlines...), 0.2, 0.7, 0.35)

	outline := solid.Polygon(xyz(-50, 0, 0), xyz(50, 0, 0), xyz(50, 12, 0), xyz(28, 12, 0), xyz(28, 40, 0), xyz(-28, 40, 0), xyz(-28, 12, 0), xyz(-50, 12, 0))
	top := ""
	outline[4].Curve = func(z float64) string {
		return f.Add("CIRCLE('',%v,28.)", f.Placement(xyz(0, 40, z), solid.Z, solid.X))
	}
	outline[4].Wall = func() string {
		top = f.Add("CYLINDRICAL_SURFACE('',%v,28.)", f.Placement(xyz(0, 40, 0), solid.Z, solid.X))
		return top
	}
	housing := part("Housing", f.Prism(26, outline, f.Hole(0, 40, 14, 0)), 0.7, 0.72, 0.75)

	cylinder := f.Add("CYLINDRICAL_SURFACE('',%v,14.)", f.Placement(geom.Vector{}, solid.Z, solid.X))
	shaft := part("Shaft", f.Turned(
		solid.Band{Surface: f.Plane(0), Radius: 14}, solid.Band{Surface: cylinder, Sense: true, Radius: 14, Z: 200}, solid.Band{Surface: f.Plane(200), Sense: true},
	), 0.85, 0.75, 0.35)

	var hexagon []geom.Vector
	for n := range 6 {
		hexagon = append(hexagon, xyz(math.Cos(float64(n)*math.Pi/3), math.Sin(float64(n)*math.Pi/3), 0).Scale(9))
	}
	bolt := part("Bolt", f.Prism(7, solid.Polygon(hexagon...)), 0.15, 0.3, 0.9)

	parts := []solid.Part{plate, shaft}
	places := []string{f.Placement(geom.Vector{}, solid.Z, solid.X), f.Placement(xyz(b.shift-15, 65, 50), solid.X, solid.Y)}
	for _, x := range []float64{14, 130} {
		parts = append(parts, housing, bolt, bolt)
		places = append(places, f.Placement(xyz(x, 65, 10), solid.X, solid.Y),
			f.Placement(xyz(x+13, 26, 22), solid.Z, solid.X), f.Placement(xyz(x+13, 104, 22), solid.Z, solid.X))
	}
	whole := f.Part("Bearing block", f.Context, places...)
	for n, own := range parts {
		f.Place(own, whole, places[n])
	}
	if b.flipped {
		return strings.Replace(f.Text(), ","+top+",.T.)", ","+top+",.F.)", 1)
	}
	return f.Text()
}

func example(t testing.TB, name string) string {
	text, err := os.ReadFile("../testdata/examples/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func load(t testing.TB, path, text string) *model.File {
	t.Helper()
	population, err := loader.Read(t.Context(), path, strings.NewReader(text), loader.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return (*model.File)(population)
}

// checked returns the result of a real check, with all that the page shows.
func checked(t testing.TB, path, text string) finding.Result {
	t.Helper()
	checker, err := checks.New(checks.Options{})
	if err != nil {
		t.Fatal(err)
	}
	result, err := checker.Check(t.Context(), (*loader.Population)(load(t, path, text)), checks.Settings{Context: true})
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// block has a hole at each of some places along it.
func block(holes []float64) string {
	f, outlines := solid.New(), [][]solid.Side{solid.Rectangle(40, 20)}
	for _, x := range holes {
		outlines = append(outlines, f.Hole(x, 10, 5, 0))
	}
	f.Part("Block", f.Context, f.Prism(10, outlines...))
	return f.Text()
}

// hollowBlock has a cavity that is inside out.
func hollowBlock() string {
	f, xyz := solid.New(), solid.XYZ
	f.Prism(30, solid.Polygon(xyz(-10, -10, 0), xyz(30, -10, 0), xyz(30, 30, 0), xyz(-10, 30, 0)))
	centre := f.Placement(xyz(10, 10, 15), solid.Z, solid.X)
	pole := f.Add("FACE_BOUND('',%v,.T.)", f.Add("VERTEX_LOOP('',%v)", f.Vertex(xyz(10, 10, 23))))
	void := f.Add("ORIENTED_CLOSED_SHELL('',*,%v,.T.)", f.Add("CLOSED_SHELL('',(%v))", f.Face(f.Add("SPHERICAL_SURFACE('',%v,8.)", centre), true, pole)))
	body := regexp.MustCompile(`(#\d+)=MANIFOLD_SOLID_BREP\('',(#\d+)\)`)
	f.Part("Block", f.Context, body.FindStringSubmatch(f.Text())[1])
	return body.ReplaceAllString(f.Text(), "$1=BREP_WITH_VOIDS('',$2,("+void+"))")
}
