package diff_test

import (
	"cmp"
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/diff"
	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/testing/solid"
)

// plate is one with holes. Its numbers are millimetres, whatever its unit.
type plate struct {
	holes     []hole
	thickness float64
	// shift moves it all along X.
	shift float64
	// centimetres writes it in those, and halves writes each hole as two faces.
	centimetres, halves bool
}

type hole struct{ x, radius, seam float64 }

func (p plate) text() string {
	f, k := solid.New(), 1.0
	context := f.Context
	if p.centimetres {
		context, k = f.ContextIn(".CENTI."), 0.1
	}
	at := func(x, y float64) geom.Vector { return solid.XYZ(k*(x+p.shift), k*y, 0) }
	outlines := [][]solid.Side{solid.Polygon(at(0, 0), at(60, 0), at(60, 20), at(0, 20))}
	var walls []string
	for _, h := range p.holes {
		centre := at(h.x, 10)
		sides := f.Hole(centre.X, centre.Y, k*h.radius, h.seam)
		if p.halves {
			sides = append(sides, f.Hole(centre.X, centre.Y, k*h.radius, h.seam+math.Pi)...)
		}
		for n := range sides {
			wall := f.Add("CYLINDRICAL_SURFACE('',%v,%v)", f.Placement(centre, solid.Z, solid.X), k*h.radius)
			sides[n].Wall, walls = func() string { return wall }, append(walls, wall)
		}
		outlines = append(outlines, sides)
	}
	f.Part("plate", context, f.Prism(k*cmp.Or(p.thickness, 5), outlines...))
	// The normal of a cylinder points away from its axis, and that of a hole's wall towards it.
	text := f.Text()
	for _, wall := range walls {
		text = strings.Replace(text, ","+wall+",.T.)", ","+wall+",.F.)", 1)
	}
	return text
}

func TestShape(t *testing.T) {
	one := []hole{{x: 15, radius: 3}}
	for _, c := range []struct {
		name         string
		older, newer plate
		want         string
	}{
		{"a seam in another place", plate{holes: one}, plate{holes: []hole{{15, 3, 1}}}, ""},
		{"a hole in two halves", plate{holes: one}, plate{holes: []hole{{15, 3, 1}}, halves: true}, ""},
		{"another unit", plate{holes: one}, plate{holes: one, centimetres: true}, "units changed plate: the unit of length changed from millimetre to centimetre"},
		{"less than the tolerance", plate{holes: one}, plate{holes: []hole{{x: 15.0004, radius: 3}}}, ""},
		{"a hole moved by a micrometre", plate{holes: one}, plate{holes: []hole{{x: 15.001, radius: 3}}}, "shape changed plate: 1 cylindrical face moved by 0.001 mm from (15, 10, 2.5) mm to (15.001, 10, 2.5) mm and 2 flat faces were reshaped; the volume is still 5,858.63 mm³"},
		{"a hole moved", plate{holes: one}, plate{holes: []hole{{x: 20, radius: 3}}}, "shape changed plate: 1 cylindrical face moved by 5 mm from (15, 10, 2.5) mm to (20, 10, 2.5) mm and 2 flat faces were reshaped; the volume is still 5,858.63 mm³"},
		{"a hole moved to its mirror image", plate{holes: one}, plate{holes: []hole{{x: 45, radius: 3}}, halves: true}, "shape changed plate: 2 cylindrical faces moved by 30 mm from (15, 10, 2.5) mm to (45, 10, 2.5) mm and 2 flat faces were reshaped; the volume is still 5,858.63 mm³"},
		{"a hole widened", plate{holes: one}, plate{holes: []hole{{x: 15, radius: 4}}}, "shape changed plate: the diameter of 1 cylindrical face went from 6 mm to 8 mm and 2 flat faces were reshaped; the volume went from 5,858.63 mm³ to 5,748.67 mm³ and the area went from 3,237.7 mm² to 3,225.13 mm²"},
		{"a hole added", plate{holes: one}, plate{holes: []hole{{x: 15, radius: 3}, {x: 40, radius: 2}}}, "shape changed plate: 1 cylindrical face was added and 2 flat faces were reshaped; the volume went from 5,858.63 mm³ to 5,795.8 mm³ and the area went from 3,237.7 mm² to 3,275.4 mm²"},
		{"a hole removed", plate{holes: one}, plate{}, "shape changed plate: 1 cylindrical face was removed and 2 flat faces were reshaped; the volume went from 5,858.63 mm³ to 6,000 mm³ and the area went from 3,237.7 mm² to 3,200 mm²"},
		{"thicker", plate{}, plate{thickness: 6}, "shape changed plate: 1 flat face moved by 1 mm from (30, 10, 5) mm to (30, 10, 6) mm and 4 flat faces were reshaped; the volume went from 6,000 mm³ to 7,200 mm³, the area went from 3,200 mm² to 3,360 mm² and the size went from 60 × 20 × 5 mm to 60 × 20 × 6 mm"},
		{"all moved", plate{holes: one}, plate{holes: one, shift: 7}, "shape changed plate: 7 faces moved by (7, 0, 0) mm; the volume is still 5,858.63 mm³"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, c.older.text(), c.newer.text(), c.want) })
	}
}

func TestTheSameNumbersInAnotherUnit(t *testing.T) {
	text := plate{}.text()
	expect(t, text, edited(t, text, ".MILLI.", ".CENTI."), `
units changed plate: the unit of length changed from millimetre to centimetre
shape changed plate: the shape was scaled by 10; the volume went from 6,000 mm³ to 6,000,000 mm³, the area went from 3,200 mm² to 320,000 mm² and the size went from 60 × 20 × 5 mm to 600 × 200 × 50 mm`)
}

func TestFacesOfAChange(t *testing.T) {
	older, newer := open(t, plate{holes: []hole{{x: 15, radius: 3}}}.text()), open(t, plate{holes: []hole{{x: 20, radius: 3}, {x: 40, radius: 2}}}.text())
	faces := compare(t, older, newer).Changes[0].Faces
	surfaces := func(file *model.File, faces []part21.Instance) (names []string) {
		p := file.Models()[0].Population
		for _, face := range faces {
			names = append(names, p.Shape(p.Value(face, p.Attribute("face_surface", "face_geometry")).Instance()).Name)
		}
		return names
	}
	got := fmt.Sprint(surfaces(newer, faces.Added), surfaces(older, faces.Removed), surfaces(older, faces.Moved.Old), surfaces(newer, faces.Moved.New), surfaces(newer, faces.Reshaped.New))
	if want := "[cylindrical_surface] [] [cylindrical_surface] [cylindrical_surface] [plane plane]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTolerance(t *testing.T) {
	older, newer := open(t, plate{}.text()), open(t, plate{thickness: 5.01}.text())
	for tolerance, want := range map[float64]bool{0.005: false, 0.012: true, 0.1: true} {
		if result, err := diff.Compare(t.Context(), older, newer, diff.Options{Tolerance: tolerance}); err != nil || result.Same != want {
			t.Errorf("within %v mm: %+v, %v", tolerance, result, err)
		}
	}
}

// pad returns a block whose top is a B-spline surface. Its border stays where it is, and its middle rises.
func pad(rise float64) string {
	f := solid.New()
	f.Part("pad", f.Context, f.Prism(5, solid.Rectangle(10, 10)))
	var rows []string
	for x := range 3 {
		rows = append(rows, "("+strings.Join(f.Points(
			solid.XYZ(5*float64(x), 0, 5), solid.XYZ(5*float64(x), 5, 5+rise*float64(x%2)), solid.XYZ(5*float64(x), 10, 5)), ",")+")")
	}
	top := f.Add("B_SPLINE_SURFACE_WITH_KNOTS('',2,2,%v,.UNSPECIFIED.,.F.,.F.,.F.,(3,3),(3,3),(0.,1.),(0.,1.),.UNSPECIFIED.)", rows)
	return lastFace.ReplaceAllString(f.Text(), top+"$1")
}

var lastFace = regexp.MustCompile(`#\d+(,\.T\.\);\n#\d+=CLOSED_SHELL)`)

func TestFreeFormFaces(t *testing.T) {
	f := solid.New()
	f.Part("pad", f.Context, f.Prism(5, solid.Rectangle(10, 10)))
	expect(t, f.Text(), pad(0), "")
	expect(t, pad(0), pad(0.1), "shape changed pad: 1 face was reshaped; the volume went from 500 mm³ to 501.111 mm³, the area went from 400 mm² to 400.002 mm² and the size went from 10 × 10 × 5 mm to 10 × 10 × 5.025 mm")
}

func TestOtherKindsOfShape(t *testing.T) {
	shape := func(add func(f *solid.File) string) string {
		f := solid.New()
		f.Part("sample", f.Context, add(f))
		return f.Text()
	}
	ball := func(x float64) string {
		return shape(func(f *solid.File) string {
			return f.Turned(solid.Band{Surface: f.Add("SPHERICAL_SURFACE('',%v,5.)", f.Placement(solid.XYZ(0, 0, x), solid.Z, solid.X)), Sense: true, Z: x + 5})
		})
	}
	wire := func(x float64) string {
		return shape(func(f *solid.File) string {
			return f.Add("GEOMETRIC_CURVE_SET('',(%v))", f.Add("POLYLINE('',%v)", f.Points(solid.Y, solid.XYZ(x, 0, 0))))
		})
	}
	mesh := func(height float64, triangles string) string {
		return shape(func(f *solid.File) string {
			corners := f.Add("COORDINATES_LIST('',4,((0.,0.,0.),(6.,0.,0.),(0.,6.,0.),(0.,0.,%v)))", height)
			return f.Add("TESSELLATED_SOLID('',(%v),$)", f.Add("TRIANGULATED_FACE('',%v,4,(),$,(),(%v))", corners, triangles))
		})
	}
	const triangles = "(1,3,2),(1,2,4),(2,3,4),(3,1,4)"
	block := func(x float64) string {
		return shape(func(f *solid.File) string {
			return f.Add("CSG_SOLID('',%v)", f.Add("BLOCK('',%v,%v,2.,3.)", f.Placement(solid.Z, solid.Z, solid.X), x))
		})
	}
	for _, c := range []struct{ name, older, newer, want string }{
		{"a ball", ball(0), ball(2), "shape changed sample: 1 spherical face moved by 2 mm from (0, 0, 0) mm to (0, 0, 2) mm; the volume is still 523.599 mm³"},
		{"a wire", wire(1), wire(2), "shape changed sample: the geometry of a curve changed"},
		{"triangles in another order", mesh(6, triangles), mesh(6, "(3,4,2),(1,3,2),(1,2,4),(3,1,4)"), ""},
		{"a corner of a mesh", mesh(6, triangles), mesh(12, triangles), "shape changed sample: 3 triangles were added and 3 triangles were removed; the volume went from 36 mm³ to 72 mm³, the area went from 85.1769 mm² to 144 mm² and the size went from 6 × 6 × 6 mm to 6 × 6 × 12 mm"},
		{"a Boolean solid", block(1), block(2), "shape changed sample: a value of the block in a csg solid changed from 1 to 2"},
	} {
		t.Run(c.name, func(t *testing.T) { expect(t, c.older, c.newer, c.want) })
	}
}

// The two halves have one border, one surface and one area.
func TestTheOtherHalfOfABall(t *testing.T) {
	half := func(upper bool) string {
		f := solid.New()
		flat := solid.Band{Surface: f.Plane(0), Sense: !upper}
		round := solid.Band{Surface: f.Add("SPHERICAL_SURFACE('',%v,5.)", f.Placement(geom.Vector{}, solid.Z, solid.X)), Sense: true}
		if upper {
			flat, round = round, flat
		}
		round.Radius = 5
		f.Part("half", f.Context, f.Turned(round, flat))
		return f.Text()
	}
	expect(t, half(true), half(false), "shape changed half: 1 flat face was added, 1 flat face was removed and 1 spherical face was reshaped; the volume is still 261.799 mm³")
}

func TestAUnitThatIsNoLength(t *testing.T) {
	text := plate{}.text()
	expect(t, text, edited(t, text, ".METRE.", ".GRAM."), "units changed plate: the unit of length changed from millimetre to milligram")
}
