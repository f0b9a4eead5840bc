package diff_test

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/diff"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/occt"
	"github.com/steplint/steplint/internal/testing/slip"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestEachRealFileIsTheSameAsItsReexport(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(testenv.Path(t, "corpus"), "[ai]*"))
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			t.Parallel()
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			original := open(t, string(text))
			if original.Readable() != nil || len(original.Source().Sections) != 1 || original.Source().Externals > 0 {
				// Reexport cannot write these.
				return
			}
			random := rand.New(rand.NewPCG(1, 2))
			if changes := compare(t, original, open(t, fixture.Noisy(fixture.Reexport(t, string(text), random), random))).Changes; changes != nil {
				t.Errorf("%d changes, the first %+v", len(changes), changes[0])
			}
		})
	}
}

func corpus(t *testing.T, name string) string { return string(testenv.Read(t, "corpus", name)) }

// OpenCASCADE is asked only about the slips that seem to change nothing.
func TestEachSlipThatChangesTheImportedShapeIsAChange(t *testing.T) {
	const slipsInEach = 25
	for _, name := range []string{"ap214-zoo-tube.step", "ap214-fusion360-cone.step", "ap214-nx8-cube.stp", "ap214-catiav5-sg1.stp"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			text := corpus(t, name)
			original, imported, slips, found := open(t, text), occt.Import(t, text), slip.InSolids(text, 2), 0
			for range slipsInEach {
				slipped, description := slips.Next()
				if slices.ContainsFunc(compare(t, original, open(t, slipped)).Changes, func(c diff.Change) bool { return c.Subject == diff.Shape }) {
					found++
				} else if !imported.Like(occt.Import(t, slipped)) {
					t.Errorf("no change of shape for %s", description)
				}
			}
			if found == 0 || found == slipsInEach {
				t.Errorf("%d of %d slips are changes, although some are only of names", found, slipsInEach)
			}
		})
	}
}

func TestOneAssemblyFromThreeExporters(t *testing.T) {
	theorem := open(t, corpus(t, "ap203e2-theorem-as1.stp"))
	for _, c := range compare(t, theorem, open(t, corpus(t, "ap214-datakit-as1.stp"))).Changes {
		if slices.Contains([]diff.Subject{diff.Structure, diff.Units, diff.Shape, diff.Placement}, c.Subject) {
			t.Errorf("Datakit: %+v", c)
		}
	}
	// Pro/ENGINEER's has the same parts and quantities under other names. Its numbers are inches, so it is 25.4 times the size.
	renamed, resized := 0, 0
	for _, c := range compare(t, theorem, open(t, corpus(t, "ap203e2-proe-as1.stp"))).Changes {
		switch {
		case c.Subject == diff.Structure && c.Kind == diff.Renamed:
			renamed++
		case c.Subject == diff.Structure:
			t.Errorf("Pro/ENGINEER: %+v", c)
		case c.Subject == diff.Shape && strings.Contains(c.Message, "the volume went"):
			resized++
		}
	}
	if renamed != 9 || resized != 5 {
		t.Errorf("%d parts are renamed and %d resized, want 9 and 5", renamed, resized)
	}
}

func TestPcurves(t *testing.T) {
	const line = "#190 = CARTESIAN_POINT('',(-6.28318530718,0.));"
	tube := corpus(t, "ap214-zoo-tube.step")
	expectEach(t, tube, []edit{
		{"a turn further round", []string{line, "#190 = CARTESIAN_POINT('',(0.,0.));"}, ""},
		{"in another place", []string{line, "#190 = CARTESIAN_POINT('',(-3.,0.));"}, "shape changed KittyCAD Text to CAD: the old shape has no fault and the new one has 2 edges drawn out of place on a surface; the volume is still 70,685.8 mm³"},
	})
}
