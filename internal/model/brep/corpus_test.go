package brep_test

import (
	"slices"
	"strconv"
	"testing"

	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/model/brep"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func number(t *testing.T, text string) float64 {
	t.Helper()
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func TestVolumesOfTheSoundCases(t *testing.T) {
	for _, row := range testenv.Table(t, "cases", "geometry", "EXPECTED.tsv") {
		if row["volume"] != "" {
			m := open(t, string(testenv.Read(t, "cases", "geometry", row["file"])))
			if got, _ := whole(t, m); !near(got.Volume, number(t, row["volume"]), 1e-6) {
				t.Errorf("%s has %v, want %s", row["file"], got.Volume, row["volume"])
			}
			checkMeshes(t, m, 0.01, 0.0001)
		}
	}
}

// TestCorpus holds the measures against OpenCASCADE's and the files' own. docs/reference/geometry.md explains those that differ.
func TestCorpus(t *testing.T) {
	theirs := map[string]map[string]string{}
	for _, row := range testenv.Table(t, "suites", "verdicts", "occt-measures.tsv") {
		theirs[row["file"]+row["instance"]] = row
	}
	var faces, evaluated, valid, agreed, stated int
	for _, source := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		name := source["file"]
		m := open(t, string(testenv.Read(t, "corpus", name)))
		checkMeshes(t, m, 0.001)
		m.Shapes.Build(t.Context(), m.Shapes.Bodies(), brep.Work{Jobs: 1}, func(_ int, g *brep.Geometry) {
			if faces += g.Body.Faces; g.Failure == nil {
				evaluated += g.Body.Faces - len(slices.DeleteFunc(g.Failures, func(err error) bool { return err == nil }))
			}
		})
		m.Shapes.Measure(t.Context(), m.Shapes.Bodies(), 0)
		for _, b := range m.Shapes.Bodies() {
			row := theirs[name+m.Population.Label(b.Instance)]
			if own, _ := m.Shapes.Measured(b); row["valid"] == "yes" {
				if valid++; !own.NoVolume && near(own.Volume, number(t, row["volume"]), 1e-3) && near(own.Area, number(t, row["area"]), 1e-3) {
					agreed++
				} else {
					t.Logf("%s %s has %.6g and %.6g, but %s and %s in OpenCASCADE", name, row["instance"], own.Volume, own.Area, row["volume"], row["area"])
				}
			}
		}
		stated += checkStated(t, name, m)
	}
	t.Logf("%d of %d faces are evaluated; %d of %d valid solids agree; %d stated volumes and areas agree", evaluated, faces, agreed, valid, stated)
	if float64(evaluated) < 0.995*float64(faces) || float64(agreed) < 0.98*float64(valid) || valid < 500 || stated < 50 {
		t.Error("want 99.5% of the faces, and 98% of the solids")
	}
}

func checkStated(t *testing.T, name string, m *model.Model) (agreed int) {
	totals := m.Shapes.Totals()
	for _, s := range m.Shapes.Stated() {
		if s.Shape == nil || s.Value == 0 {
			continue
		}
		own, share := totals.Of(s.Shape), 1e-3
		if name == "ap214-datakit-as1.stp" && s.Property == brep.Area {
			// Its rod is a cylinder of 6,440.3 mm² by the formula, but is stated as 6,431.6.
			share = 1.5e-3
		}
		if got := map[brep.Property]float64{brep.Volume: own.Volume, brep.Area: own.Area}[s.Property]; near(got, s.Value, share) {
			agreed++
		} else {
			t.Errorf("%s %s states %v, but has %v", name, m.Population.Label(s.Item), s.Value, got)
		}
	}
	return agreed
}
