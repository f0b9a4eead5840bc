package checks_test

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/run/baseline"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

func TestBaselineOfExamples(t *testing.T) {
	for _, name := range []string{"brake.stp", "wedge-with-hole.stp"} {
		t.Run(name, func(t *testing.T) { testBaseline(t, example(t, name), "core", 20) })
	}
}

func TestBaselineOfRealFiles(t *testing.T) {
	for _, path := range []string{
		"cases/model/assembly-cycle.stp", "cases/schema/two-shapes.stp", "cases/schema/flat-point.stp",
		"cases/modules/specification-control-mim-1.stp", "cases/modules/altered-part-arm-1.stp",
		"corpus/ap214-cocreate-io1.stp", "corpus/ap214-ideas-dm1.stp", "corpus/ap214-lksoft-pdm-d14.stp",
		"corpus/ap203-occt-ocaf.stp", "corpus/ap214-freecad-assembly.step", "corpus/ap242e1-creo11-plate.stp",
		"corpus/ap242e1-nist-ctc01.stp", "corpus/ap242-catiav5-ctc01.stp",
	} {
		t.Run(path, func(t *testing.T) { testBaseline(t, string(testenv.Read(t, path)), long(t), 3) })
	}
}

// testBaseline shows that a re-export has nothing new and nothing fixed, and
// that one with a further fault has something new.
func testBaseline(t *testing.T, text, source string, rounds uint64) {
	settings := checks.Settings{Profile: checks.Strict}
	first := check(t, text, source, settings)
	if len(first.Findings) == 0 {
		t.Fatal("the file has no finding to accept")
	}
	known := baseline.New("baseline.json")
	known.Record([]finding.Result{first})
	subtract := func(text string) finding.Result {
		result := check(t, text, source, settings)
		known.Apply(&result, settings.Runs)
		return result
	}
	for seed := range rounds {
		random := rand.New(rand.NewPCG(seed, 0))
		if same := subtract(fixture.Reexport(t, text, random)); len(same.Findings) > 0 || same.Fixed != nil {
			t.Fatalf("seed %d: a re-export has the new findings %q, and the fixed ones %v", seed, brief(same, finding.Note), same.Fixed)
		}
		if worse := subtract(fixture.Reexport(t, addFault(t, text, random), random)); len(brief(worse, finding.Error)) == 0 {
			t.Fatalf("seed %d: an added fault is not new", seed)
		}
	}
}

var reference = regexp.MustCompile(`[(,]\s*(#\d+)\s*[,)]`)

// addFault makes one reference dangle.
func addFault(t *testing.T, text string, random *rand.Rand) string {
	var places [][]int
	for _, place := range reference.FindAllStringSubmatchIndex(text, -1) {
		if line := text[strings.LastIndex(text[:place[2]], ";")+1 : place[2]]; strings.Count(line, "'")%2 == 0 && !strings.Contains(line, "/*") {
			places = append(places, place)
		}
	}
	if places == nil {
		t.Fatal("the file has no reference")
	}
	place := places[random.IntN(len(places))]
	return fmt.Sprintf("%s#999999999%s", text[:place[2]], text[place[3]:])
}

// Baselines store fingerprints, so a change to these needs a new version of the format and a migration.
func TestFingerprintsAreStable(t *testing.T) {
	for name, want := range map[string]string{"wedge-with-hole.stp": "9bd4373fb03c4c56", "brake.stp": "fd5ea46c8d3530bc d053c99827bc0a70 d26073d3ee90bd59"} {
		var got []string
		for _, f := range check(t, example(t, name), "core", checks.Settings{}).Findings {
			got = append(got, f.Fingerprint)
		}
		if got := strings.Join(got, " "); got != want {
			t.Errorf("%s: got %s, want %s", name, got, want)
		}
	}
}
