package fix_test

import (
	"maps"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/fix"
	"github.com/steplint/steplint/internal/run/discover"
	"github.com/steplint/steplint/internal/testing/occt"
	"github.com/steplint/steplint/internal/testing/testenv"
)

type site struct{ rule, instance string }

func sites(findings []finding.Finding) map[site]int {
	counts := map[site]int{}
	for _, f := range findings {
		counts[site{f.Rule, f.Instance}]++
	}
	return counts
}

// TestRealFiles mends the corpus and the cases under their published schemas. With -v it counts the findings that go.
func TestRealFiles(t *testing.T) {
	data := testenv.Path(t)
	full := newBench(t, filepath.Join(data, "schemas", "long"))
	// Only the rules of form have repairs, so they tell which files are worth a whole check.
	quick := *full
	quick.settings.Rules = rulesOfForm
	entries, _ := discover.Files([]string{filepath.Join(data, "corpus"), filepath.Join(data, "cases")}, discover.Options{})
	gone, come, files := map[string]int{}, map[string]int{}, 0
	for _, entry := range entries {
		text, err := os.ReadFile(entry.Path)
		if err != nil {
			t.Fatal(err)
		}
		file := full.open(string(text))
		if !slices.ContainsFunc(quick.check(file).Findings, isFixable) {
			if outcome, _ := fix.Mend(t.Context(), file, quick.job()); outcome.Text != nil {
				t.Errorf("%s has nothing fixable, but is changed", entry.Path)
			}
			continue
		}
		files++
		mended, outcome := full.mend(string(text))
		before, after := full.check(file).Findings, sites(outcome.Result.Findings)
		kept := sites(slices.DeleteFunc(slices.Clone(before), isFixable))
		for at, count := range sites(before) {
			if count > after[at] {
				gone[at.rule] += count - after[at]
			}
			if count > kept[at] && after[at] > kept[at] || isOfForm(at.rule) && after[at] < kept[at] {
				t.Errorf("%s: %v has %d findings that are not fixable, but %d are left", entry.Path, at, kept[at], after[at])
			}
		}
		for at, count := range after {
			if count > kept[at] {
				come[filepath.Base(entry.Path)+" "+at.rule] += count - kept[at]
			}
		}
		// OpenCASCADE refuses some of the faults, and then there is no shape to keep.
		if shape := occt.Import(t, string(text)); shape != (occt.Shape{}) && shape != occt.Import(t, mended) {
			t.Errorf("%s was %+v to OpenCASCADE, and is %+v", entry.Path, shape, occt.Import(t, mended))
		}
	}
	t.Logf("%d of %d files are changed, which removes: %v", files, len(entries), gone)
	// These rules forbid the null styles that the file has had all along, without the name of their type.
	hidden := []string{"ap242e1-creo11-plate.stp where/annotation_plane.wr3", "ap242e1-creo11-plate.stp where/draughting_model.wr2"}
	if got := slices.Sorted(maps.Keys(come)); !slices.Equal(got, hidden) {
		t.Errorf("the new findings are %v, want %v", got, hidden)
	}
}
