package checks_test

import (
	"flag"
	"sync/atomic"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/occt"
	"github.com/steplint/steplint/internal/testing/slip"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var shapeSlips = flag.Int("shape-slips", 20, "the number of slips to put into the solids of each export")

func TestSlipsThatChangeTheImportedShapeFail(t *testing.T) {
	occt.Program(t, "measure")
	var changed, caught atomic.Int32
	t.Run("in", func(t *testing.T) {
		for _, name := range []string{
			"ap203-creo-oscillator.stp", "ap203-nx10-hole-model.stp", "ap203-solidworks2015-example.stp", "ap203-rpts-allied.stp",
			"ap214-catiav5-sg1.stp", "ap214-cocreate-io1.stp", "ap214-fusion360-cone.step", "ap214-zoo-tube.step",
			"ap214-build123d-semicircle.step", "ap214cc1-euclid-screw.step", "ap214cc2-freecad-tantalum.step", "ap214-altium-pcb.step",
		} {
			text := string(testenv.Read(t, "corpus", name))
			t.Run(name, func(t *testing.T) {
				t.Parallel()
				if errors := brief(check(t, text, "core", checks.Settings{}), finding.Error); errors != nil {
					t.Fatalf("the export is not sound: %q", errors)
				}
				sound, slips := occt.Import(t, text), slip.InSolids(text, 1)
				for range *shapeSlips {
					slipped, description := slips.Next()
					if shape := occt.Import(t, slipped); !sound.Like(shape) {
						if changed.Add(1); brief(check(t, slipped, "core", checks.Settings{}), finding.Error) != nil {
							caught.Add(1)
						} else {
							t.Logf("%s passes, but turns %v into %v", description, sound, shape)
						}
					}
				}
			})
		}
	})
	t.Logf("the gate fails on %d of the %d slips that change the shape", caught.Load(), changed.Load())
	if changed.Load() < 40 || float64(caught.Load()) < 0.95*float64(changed.Load()) {
		t.Error("want 95%")
	}
}
