package geometry_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/checks/geometry"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/solid"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var (
	xyz    = solid.XYZ
	x, z   = solid.X, solid.Z
	origin geom.Vector
)

func outcomeOf(t *testing.T, f geometry.Family, text string) breach.Outcome {
	t.Helper()
	file, err := model.Open(t.Context(), "test.stp", fixture.Parse(t, text), checktest.Core(t))
	if err != nil {
		t.Fatal(err)
	}
	outcome, err := f.Check(t.Context(), file.Models()[0], family.Request{Run: breach.All})
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

// said lists the breaches, and what was not evaluated.
func said(outcome breach.Outcome) (lines []string) {
	for _, b := range outcome.Breaches {
		level := b.Level
		if level == 0 {
			level = outcome.Rules[slices.IndexFunc(outcome.Rules, func(r finding.Rule) bool { return r.ID == b.Rule })].Level
		}
		lines = append(lines, fmt.Sprintf("%v %s: %s", level, strings.TrimPrefix(b.Rule, "geometry/"), b.Message))
	}
	for _, n := range outcome.NotEvaluated {
		lines = append(lines, "not evaluated: "+n.Reason)
	}
	return lines
}

// expect wants one line that holds some text, or none for "".
func expect(t *testing.T, got []string, want string) {
	t.Helper()
	if want == "" && got != nil || want != "" && (len(got) != 1 || !strings.Contains(got[0], want)) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func text(add func(f *solid.File) string) string {
	f := solid.New()
	f.Part("P", f.Context, add(f))
	return f.Text()
}

// can has a lid that is some way above its rim.
func can(radius, gap float64) func(f *solid.File) string {
	return func(f *solid.File) string {
		wall := f.Add("CYLINDRICAL_SURFACE('',%v,%v)", f.Placement(origin, z, x), radius)
		return f.Turned(solid.Band{Surface: f.Plane(0), Radius: radius}, solid.Band{Surface: wall, Sense: true, Radius: radius, Z: 5},
			solid.Band{Surface: f.Plane(5 + gap), Sense: true})
	}
}

// plate is 20 by 20, with holes of radius 2 along y = 10. No hole has a sample where it is nearest to another loop.
func plate(holes ...float64) func(f *solid.File) string {
	return func(f *solid.File) string {
		outlines := [][]solid.Side{solid.Rectangle(20, 20)}
		for _, at := range holes {
			outlines = append(outlines, f.Hole(at, 10, 2, 0.1))
		}
		return f.Prism(1, outlines...)
	}
}

// fillet is a can whose upper rim is rounded.
func fillet(sense bool) func(f *solid.File) string {
	return func(f *solid.File) string {
		wall, torus := f.Add("CYLINDRICAL_SURFACE('',%v,5.)", f.Placement(origin, z, x)), f.Add("TOROIDAL_SURFACE('',%v,4.,1.)", f.Placement(z.Scale(4), z, x))
		return f.Turned(solid.Band{Surface: f.Plane(0), Radius: 5}, solid.Band{Surface: wall, Sense: true, Radius: 5, Z: 4},
			solid.Band{Surface: torus, Sense: sense, Radius: 4, Z: 5}, solid.Band{Surface: f.Plane(5), Sense: true})
	}
}

// dent is a disc of height 2 with a hollow, which is half a ball.
func dent(radius float64) func(f *solid.File) string {
	return func(f *solid.File) string {
		wall, ball := f.Add("CYLINDRICAL_SURFACE('',%v,5.)", f.Placement(origin, z, x)), f.Add("SPHERICAL_SURFACE('',%v,%v)", f.Placement(z.Scale(2), z, x), radius)
		return f.Turned(solid.Band{Surface: f.Plane(0), Radius: 5}, solid.Band{Surface: wall, Sense: true, Radius: 5, Z: 2},
			solid.Band{Surface: f.Plane(2), Sense: true, Radius: radius, Z: 2}, solid.Band{Surface: ball})
	}
}

func brick(side float64) func(f *solid.File) string {
	return func(f *solid.File) string { return f.Prism(side, solid.Rectangle(side, side)) }
}

func chamfered(by float64) func(f *solid.File) string {
	return func(f *solid.File) string {
		return f.Prism(5, solid.Polygon(origin, xyz(9, 0, 0), xyz(9, 9-by, 0), xyz(9-by, 9, 0), xyz(0, 9, 0)))
	}
}

func tetrahedron(triangles string) func(f *solid.File) string {
	return func(f *solid.File) string {
		points := f.Add("COORDINATES_LIST('',5,((0.,0.,0.),(6.,0.,0.),(0.,6.,0.),(0.,0.,6.),(3.,0.,0.)))")
		return f.Add("TESSELLATED_SOLID('',(%v),$)", f.Add("TRIANGULATED_FACE('',%v,5,(),$,(),(%v))", points, triangles))
	}
}

func TestSolids(t *testing.T) {
	for name, c := range map[string]struct {
		add  func(f *solid.File) string
		want string
	}{
		"a gap within the uncertainty": {can(5, 5e-7), ""},
		"a slight gap":                 {can(5, 0.01), "note edge-off-face: all the edges of the face are 0.01 mm from its plane"},
		"a moderate gap":               {can(5, 0.1), "warning edge-off-face"},
		"a wide gap":                   {can(5, 0.11), "error edge-off-face"},
		"a gap on a small face":        {can(0.2, 0.05), "error edge-off-face"},
		"holes that touch":             {plate(2, 6, 18), ""},
		"holes that cross":             {plate(6, 9), "error crossing-loops: two inner loops of the face cross"},
		"a hole that just crosses":     {plate(18.08), "warning crossing-loops: an inner loop of the face crosses the outer one at (20, "},
		"a hole outside":               {plate(30), "error misplaced-loop: an inner loop of the face lies outside the outer one"},
		"a thin tube": {func(f *solid.File) string {
			outer := solid.Side{Corner: x.Scale(50), Curve: func(h float64) string { return f.Add("CIRCLE('',%v,50.)", f.Placement(z.Scale(h), z, x)) }}
			return f.Prism(9, []solid.Side{outer}, f.Hole(0, 0, 49.95, 0.2))
		}, ""},
		"a fillet":                   {fillet(true), ""},
		"the other side of a fillet": {fillet(false), "error face-against-loop"},
		"a dent down to the floor":   {dent(2), ""},
		"a dent through the floor":   {dent(3), "error self-intersection: the solid cuts through itself"},
		"a speck": {func(f *solid.File) string {
			return f.Turned(solid.Band{Surface: f.Add("SPHERICAL_SURFACE('',%v,0.002)", f.Placement(origin, z, x)), Sense: true, Z: 0.002})
		}, "warning implausible-size: the part measures about 0.004 mm across"},
		"a mountain":                {brick(2e6), "warning implausible-size: the part measures about 2,000,000 mm across"},
		"a short edge":              {chamfered(0.005), "note tiny-edge: the edge is only 0.00707 mm long"},
		"an edge of no length":      {chamfered(5e-7), "warning tiny-edge"},
		"a mesh with a split side":  {tetrahedron("(1,3,2),(1,5,4),(5,2,4),(2,3,4),(1,4,3)"), ""},
		"a mesh with a hole":        {tetrahedron("(1,3,2),(2,3,4),(1,4,3)"), "error open-mesh: the mesh is not closed: it has 3 free edges"},
		"a mesh that is inside out": {tetrahedron("(1,2,3),(1,4,2),(2,4,3),(1,3,4)"), "error inside-out-solid"},
		"a cylinder of no radius": {func(f *solid.File) string {
			return f.Turned(solid.Band{Surface: f.Add("CYLINDRICAL_SURFACE('',%v,0.)", f.Placement(origin, z, x))})
		}, "not evaluated: the face #"},
		"a solid of another kind":   {func(f *solid.File) string { return f.Add("SOLID_MODEL('')") }, "because steplint cannot evaluate a solid_model"},
		"a surface of another kind": {func(f *solid.File) string { return f.Turned(solid.Band{Surface: f.Add("SURFACE('')")}) }, "because steplint cannot evaluate a surface"},
	} {
		t.Run(name, func(t *testing.T) {
			expect(t, said(outcomeOf(t, geometry.Family{}, text(c.add))), c.want)
		})
	}
}

func TestLimitsAreParameters(t *testing.T) {
	const rule = "geometry/edge-off-face"
	usual := geometry.Family{}.DefaultLimits()[rule]
	limits, err := usual.With(rule, []byte(`{"error_mm": 0.02}`))
	if err != nil {
		t.Fatal(err)
	}
	expect(t, said(outcomeOf(t, geometry.Family{Limits: map[string]family.Limits{rule: limits}}, text(can(5, 0.03)))), "error edge-off-face")
	for given, want := range map[string]string{`{"eror_mm": 1}`: "did you mean error_mm", `{"error_mm": "1"}`: "a number above 0", `[]`: "names with their values"} {
		if _, err := usual.With(rule, []byte(given)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", given, err, want)
		}
	}
}

func TestStatedVolumes(t *testing.T) {
	// The assembly holds two cubes of 1,000 mm³.
	assembly := func(ofPart, ofAssembly float64, hollow bool) string {
		f := solid.New()
		part, at := f.Part("cube", f.Context, brick(10)(f)), f.Placement(x.Scale(20), z, x)
		pair := f.Part("pair", f.Context, at)
		f.Place(part, pair, pair.Origin)
		if f.Place(part, pair, at); hollow {
			f.Place(f.Part("elsewhere", f.Context), pair, at)
		}
		unit := f.Add("DERIVED_UNIT((%v))", f.Add("DERIVED_UNIT_ELEMENT(%v,3.)", f.Add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.CENTI.,.METRE.))")))
		for n, p := range []solid.Part{part, pair} {
			item := f.Add("MEASURE_REPRESENTATION_ITEM('volume measure',VOLUME_MEASURE(%v),%v)", []float64{ofPart, ofAssembly}[n], unit)
			f.Add("PROPERTY_DEFINITION_REPRESENTATION(%v,%v)", f.Add("PROPERTY_DEFINITION('geometric validation property','',%v)", p.Definition),
				f.Add("REPRESENTATION('',(%v),%v)", item, f.Context))
		}
		return f.Text()
	}
	for file, want := range map[string]string{
		assembly(1.009, 2, false):   "",
		assembly(1, 3, false):       "error validation-property: the file states a volume of 3,000 mm³, but its shape has 2,000 mm³",
		assembly(1.02, 2.04, false): "error validation-property: the file states a volume of 1,020 mm³",
		assembly(0, 2, false):       "note validation-property: the file states a volume of 0",
		assembly(1, 3, true):        "not evaluated: the stated measure",
	} {
		expect(t, said(outcomeOf(t, geometry.Family{}, file)), want)
	}
}

func TestCostlyInputEnds(t *testing.T) {
	// A comb's teeth all lie across one line of the sweep.
	comb := func(f *solid.File) string {
		const teeth = 25_000
		var corners []geom.Vector
		for n := range teeth {
			y := float64(2 * n)
			corners = append(corners, xyz(1+1/(y+2), y, 0), xyz(1000+y, y, 0), xyz(1000+y, y+1, 0), xyz(1+1/(y+3), y+1, 0))
		}
		loop := f.Add("POLY_LOOP('',%v)", f.Points(append(corners, xyz(0, 2*teeth, 0), origin)...))
		return f.Add("SHELL_BASED_SURFACE_MODEL('',(%v))", f.Add("OPEN_SHELL('',(%v))", f.Face(f.Plane(0), true, f.Add("FACE_BOUND('',%v,.T.)", loop))))
	}
	knots := func(f *solid.File) string {
		const count = 1_000_000
		points := append(slices.Repeat(f.Points(xyz(2, 0, 0), xyz(0, 2, 0)), count/2), f.Point(xyz(-2, 0, 0)))
		curve := f.Add("QUASI_UNIFORM_CURVE('',3,%v,.UNSPECIFIED.,.F.,.F.)", points)
		return f.Prism(2, []solid.Side{{Corner: xyz(-2, 0, 0)}, {Corner: xyz(2, 0, 0), Curve: func(float64) string { return curve }, Wall: func() string { return f.Plane(0) }}})
	}
	shared := func(f *solid.File) string {
		var corners []geom.Vector
		for n := range 300 {
			sin, cos := math.Sincos(float64(n) / 50)
			corners = append(corners, xyz(50*cos, 50*sin, 0))
		}
		first := f.Prism(1, solid.Polygon(corners...))
		for range 3000 {
			f.Add("MANIFOLD_SOLID_BREP('',#%v)", shellOf(first))
		}
		return first
	}
	for name, add := range map[string]func(f *solid.File) string{"a loop of 100,000 edges": comb, "a million knots": knots, "one shell in 3,000 solids": shared} {
		outcome := outcomeOf(t, geometry.Family{}, text(add))
		if got := strings.Join(said(outcome), "\n"); !strings.Contains(got, "work limit was reached; --max-work raises it") || outcome.FacesEvaluated >= outcome.Faces {
			t.Errorf("%s: got %.300q, with %d of %d faces", name, got, outcome.FacesEvaluated, outcome.Faces)
		}
	}
}

// shellOf returns the number of the shell that is added just before a solid.
func shellOf(solid string) int {
	number, _ := strconv.Atoi(solid[1:])
	return number - 1
}

func TestExtremeNumbersEnd(t *testing.T) {
	reals := regexp.MustCompile(`-?\d\.\d+E[-+]\d+`)
	random := rand.New(rand.NewPCG(10303, 42))
	for _, add := range []func(f *solid.File) string{fillet(true), dent(1), plate(10)} {
		sound := text(add)
		places := reals.FindAllStringIndex(sound, -1)
		for range 150 {
			at, extreme := places[random.IntN(len(places))], []string{"0.", "1.E300", "-1.E150", "1.E-300", "1.E999", "NAN"}[random.IntN(6)]
			outcome := outcomeOf(t, geometry.Family{}, sound[:at[0]]+extreme+sound[at[1]:])
			if got := strings.Join(said(outcome), "\n"); strings.Contains(got, "NaN") || outcome.FacesEvaluated < outcome.Faces && got == "" && outcome.Skipped == 0 {
				t.Errorf("%s at %d gives %q, with %d of %d faces", extreme, at[0], got, outcome.FacesEvaluated, outcome.Faces)
			}
		}
	}
}

func TestOneCauseGivesOneFinding(t *testing.T) {
	for _, row := range testenv.Table(t, "cases", "geometry", "EXPECTED.tsv") {
		outcome := outcomeOf(t, geometry.Family{}, string(testenv.Read(t, "cases", "geometry", row["file"])))
		if got := said(outcome); row["rule"] == "" && got != nil || row["rule"] != "" && (len(got) != 1 || !strings.HasPrefix(outcome.Breaches[0].Rule, row["rule"])) {
			t.Errorf("%s gives %q, want %s", row["file"], got, row["rule"])
		}
	}
}

func TestAVoidAtTheWallIsNoPass(t *testing.T) {
	// The void is flattened to a slit that lies just above the solid's top, which is at 10.
	slit := strings.NewReplacer(",2.));", ",10.01));", ",8.));", ",10.02));").Replace(string(testenv.Read(t, "cases", "geometry", "sound-void.stp")))
	expect(t, said(outcomeOf(t, geometry.Family{}, slit)), "too near the outer faces")
}

func TestARuleThatIsSwitchedOffHidesNoOtherInSilence(t *testing.T) {
	m := checktest.Model(fixture.Bind(fixture.Parse(t, text(can(5, 1))), core.For("automotive_design", nil)))
	outcome, err := geometry.Family{}.Check(t.Context(), m, family.Request{Run: func(id string) bool { return id != "geometry/edge-off-face" }})
	if err != nil {
		t.Fatal(err)
	}
	expect(t, said(outcome), "breaks a rule that is switched off")
}
