package topology

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/family"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/checktest"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func coreSchema() *dictionary.Schema {
	return core.For("ap242_managed_model_based_3d_engineering_mim_lf", nil)
}

func isError(b breach.Breach) bool {
	return rules[slices.IndexFunc(rules, func(rule finding.Rule) bool { return rule.ID == b.Rule })].Level == finding.Error
}

func TestModelCases(t *testing.T) {
	for _, row := range testenv.Table(t, "cases", "model", "EXPECTED.tsv") {
		for _, schema := range []*dictionary.Schema{coreSchema(), fixture.Published(t, "ap203"), fixture.Published(t, "ap214e3"), fixture.Published(t, "ap242e4")} {
			p := fixture.Bind(fixture.File(t, testenv.Path(t, "cases", "model", row["file"])), schema)
			outcome := checked(t, p)
			ok := len(outcome.Breaches) == 0
			if row["rule"] == "topology/" {
				ok = len(outcome.Breaches) == 1 && isError(outcome.Breaches[0]) == (row["exit"] == "1") &&
					(row["instance"] == "" || row["instance"] == p.Label(outcome.Breaches[0].Instance))
			}
			if !ok {
				t.Errorf("%s under %s gives %q, want %v", row["file"], schema.Name, described(p, outcome), row)
			}
		}
	}
}

func eachCorpusFile(t testing.TB, visit func(name string, p *population.Population)) {
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		visit(row["file"], fixture.Bind(fixture.File(t, testenv.Path(t, "corpus", row["file"])), coreSchema()))
	}
}

func TestCorpus(t *testing.T) {
	want := map[string]map[string]int{
		// OpenCASCADE's BRepCheck_Shell finds the same shell badly oriented.
		"ap203-idfstep-test2.step": {flippedFace: 1},
		// JSDAI finds that the same loops break path.wr1.
		"ap203-sherlock-board.stp": {openLoop: 1032},
		// OpenCASCADE measures the same gaps, and none beyond the uncertainty in another file.
		"ap214-kicad-wio-sx1262.step":   {vertexOffCurve: 1},
		"ap214-spatial-triangle.stp":    {vertexOffCurve: 12},
		"ap242-handedited-box-guid.stp": {vertexOffCurve: 1},

		"ap214-onshape-abc0050.step": {severalOuterBounds: 7},
		"ap214-psstep-inductor.stp":  {severalOuterBounds: 1},
	}
	eachCorpusFile(t, func(name string, p *population.Population) {
		outcome, got := checked(t, p), map[string]int{}
		for _, b := range outcome.Breaches {
			got[b.Rule]++
		}
		if !maps.Equal(got, want[name]) || outcome.Skipped > 0 || outcome.NotEvaluated != nil {
			t.Errorf("%s gives %v, want %v; it skips %d checks and the rules %v", name, got, want[name], outcome.Skipped, outcome.NotEvaluated)
		}
	})
}

// TestMutantsAreCaught edits the text of real files, and asks nothing of the code under test to do so.
func TestMutantsAreCaught(t *testing.T) {
	mutants := 0
	eachCorpusFile(t, func(name string, p *population.Population) {
		faulty := map[part21.Instance]bool{}
		for _, b := range checked(t, p).Breaches {
			faulty[b.Instance] = faulty[b.Instance] || b.Rule != vertexOffCurve
		}
		for rule, mutate := range map[string]mutation{openShell: dropFace, flippedFace: reverseFace} {
			random := rand.New(rand.NewPCG(10303, uint64(p.Len())))
			var edits []edit
			var want []string
			for _, shell := range p.Extent(p.Schema.Entity("closed_shell")) {
				if faces := p.List(p.Value(shell, p.Attribute("closed_shell", "cfs_faces"))); len(faces) > 1 && !faulty[shell] {
					edits, want = append(edits, mutate(p, shell, random.IntN(len(faces)))...), append(want, p.Label(shell))
				}
			}
			if mutants += len(want); want == nil {
				continue
			}
			mutant := fixture.Bind(fixture.Parse(t, apply(p, edits)), coreSchema())
			var got []string
			for _, b := range checked(t, mutant).Breaches {
				if b.Rule == rule && !faulty[b.Instance] {
					got = append(got, mutant.Label(b.Instance))
				}
			}
			if !slices.Equal(got, want) {
				t.Errorf("%s: %s is reported at %v, want %v", name, rule, got, want)
			}
		}
	})
	if t.Logf("%d mutants", mutants); mutants < 500 {
		t.Errorf("only %d mutants were made", mutants)
	}
}

type edit struct {
	span part21.Span
	text string
}

// mutation spoils one face of a shell. In a sound shell of several faces each has a neighbour.
type mutation func(p *population.Population, shell part21.Instance, face int) []edit

func dropFace(p *population.Population, shell part21.Instance, face int) []edit {
	a := p.Attribute("closed_shell", "cfs_faces")
	var kept []string
	for _, v := range p.List(p.Value(shell, a)) {
		kept = append(kept, p.Label(v.Instance()))
	}
	return []edit{{p.Locate(shell, p.Shape(shell).Slot(a)), "(" + strings.Join(slices.Delete(kept, face, face+1), ",") + ")"}}
}

func reverseFace(p *population.Population, shell part21.Instance, face int) (edits []edit) {
	orientation := p.Attribute("face_bound", "orientation")
	chosen := p.List(p.Value(shell, p.Attribute("closed_shell", "cfs_faces")))[face].Instance()
	for _, v := range p.List(p.Value(chosen, p.Attribute("face", "bounds"))) {
		bound := v.Instance()
		reversed := map[string]string{"t": ".F.", "f": ".T."}[p.Enumeration(p.Value(bound, orientation))]
		edits = append(edits, edit{p.Locate(bound, p.Shape(bound).Slot(orientation)), reversed})
	}
	return edits
}

// apply returns the instances of a file, with the edits made.
func apply(p *population.Population, edits []edit) string {
	slices.SortFunc(edits, func(a, b edit) int { return a.span.Start - b.span.Start })
	var text strings.Builder
	at := p.Whole(0).Start
	for _, e := range edits {
		text.WriteString(p.Source(part21.Span{Start: at, End: e.span.Start}) + e.text)
		at = e.span.End
	}
	text.WriteString(p.Source(part21.Span{Start: at, End: p.Whole(part21.Instance(p.Len() - 1)).End}))
	return fixture.Exchange(p.Schema.Name, text.String())
}

func BenchmarkCorpus(b *testing.B) {
	var models []*model.Model
	eachCorpusFile(b, func(_ string, p *population.Population) {
		m := checktest.Model(p)
		m.Damage()
		models = append(models, m)
	})
	for b.Loop() {
		for _, m := range models {
			_, _ = Family{}.Check(b.Context(), m, family.Request{Run: breach.All})
		}
	}
}

func BenchmarkOneShellOfPolygons(b *testing.B) {
	p := edited(b, "wedge", fan(200_000))
	for b.Loop() {
		checked(b, p)
	}
}

func TestShellInAnARM(t *testing.T) {
	p := fixture.Population(t, fixture.Published(t, "ap242e4-arm"), `
		#1=CLOSED_SHELL($,$,$,(#2)); #2=FACE($,$,$,(#3)); #3=FACE_BOUND($,$,$,#4,.T.); #4=EDGE_LOOP($,$,$,(#5));
		#5=ORIENTED_EDGE($,$,$,*,*,#6,.T.); #6=EDGE($,$,$,#7,#7); #7=VERTEX($,$,$);`)
	if outcome := checked(t, p); len(outcome.Breaches) != 1 || outcome.Breaches[0].Rule != openShell {
		t.Errorf("got %q, want the open shell", described(p, outcome))
	}
}
