package brep_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/geom"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var triple = regexp.MustCompile(`(CARTESIAN_POINT|DIRECTION)\s*\(\s*'[^']*'\s*,\s*\(([^(),]+),([^(),]+),([^(),]+)\)`)

// moved returns a file with every point and direction in space moved by a frame.
func moved(text string, f geom.Frame) string {
	return triple.ReplaceAllStringFunc(text, func(record string) string {
		parts := triple.FindStringSubmatch(record)
		number := func(n int) float64 {
			value, _ := strconv.ParseFloat(strings.TrimSpace(parts[n]), 64)
			return value
		}
		v := f.Displacement(xyz(number(2), number(3), number(4)))
		if parts[1] != "DIRECTION" {
			v = v.Add(f.Origin)
		}
		return fmt.Sprintf("%s('',(%.15E,%.15E,%.15E)", parts[1], v.X, v.Y, v.Z)
	})
}

func checkInvariance(t *testing.T, text string) {
	random := rand.New(rand.NewPCG(10303, 42))
	vector := func() geom.Vector { return xyz(random.NormFloat64(), random.NormFloat64(), random.NormFloat64()) }
	axis, _ := vector().Unit()
	motion, _ := geom.NewFrame(vector().Scale(100), axis, vector())
	want, box := whole(t, open(t, text))
	for name, c := range map[string]struct {
		text  string
		frame geom.Frame
	}{
		"renumbered":     {fixture.Reexport(t, text, random), geom.World()},
		"moved":          {moved(text, motion), motion},
		"in centimetres": {strings.ReplaceAll(text, ".MILLI.", ".CENTI."), geom.Frame{X: x.Scale(10), Y: y.Scale(10), Z: z.Scale(10)}},
	} {
		got, _ := whole(t, open(t, c.text))
		want := want.Placed(c.frame)
		if got.NoVolume || !near(got.Volume, want.Volume, 5e-5) || !near(got.Area, want.Area, 5e-5) || got.Centroid().Distance(want.Centroid()) > 1e-4*box.Diagonal() {
			t.Errorf("%s, it has %v, %v and %v; want %v, %v and %v", name, got.Volume, got.Area, got.Centroid(), want.Volume, want.Area, want.Centroid())
		}
	}
}

func TestMeasuresDoNotDependOnNumbersPlaceOrUnit(t *testing.T) {
	for _, e := range examples {
		if text := exampleText(e.add); !strings.Contains(text, "COORDINATES_LIST") {
			t.Run(e.name, func(t *testing.T) { checkInvariance(t, text) })
		}
	}
}

func TestNorDoThoseOfExports(t *testing.T) {
	for _, name := range []string{"ap203-acis-case-study.step", "ap214cc1-euclid-screw.step", "ap214-fusion360-two-schemas.step", "ap203-solidworks2015-example.stp"} {
		t.Run(name, func(t *testing.T) { checkInvariance(t, string(testenv.Read(t, "corpus", name))) })
	}
}
