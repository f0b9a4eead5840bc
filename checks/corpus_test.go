package checks_test

import (
	"maps"
	"regexp"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
)

// defects holds the rules that the corpus's exports break at the level of an
// error. docs/reference/levels.md says what is wrong with each file.
var defects = map[string][]string{
	"ap203-idfstep-test2.step":             {"topology/flipped-face"},
	"ap203-sherlock-board.stp":             {"where/edge_loop.wr1", "where/path.wr1"},
	"ap214-catiav5-s1-root.stp":            {"practice/missing-file"},
	"ap214-lksoft-pdm-d14.stp":             {"structure/missing-value"},
	"ap242-catiav5-signed-trace.stp":       {"structure/missing-value"},
	"ap242-catiav5-tessellated-signed.stp": {"structure/missing-value"},
	"ap242-nx2027-plate-draft-oid.stp":     {"syntax/unbalanced-parenthesis"},
	"ap242e1-coretechnologie-d2mi904.stp":  {"where/measure_with_unit.wr1", "where/tolerance_value.wr1"},
}

var (
	mechanical = regexp.MustCompile(`^ap2(03|14|42)`)
	handMade   = regexp.MustCompile(`-hand`)
)

func TestRecommendedFailsOnlyRealDefects(t *testing.T) {
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		name := row["file"]
		if !mechanical.MatchString(name) || handMade.MatchString(name) {
			continue
		}
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			population, err := loader.Load(t.Context(), testenv.Path(t, "corpus", name), loader.Options{Schemas: finder(t, long(t))})
			if err != nil {
				t.Fatal(err)
			}
			result, err := tryCheck(t.Context(), population, checks.Settings{})
			if err != nil {
				t.Fatal(err)
			}
			broken := map[string]bool{}
			for _, f := range result.Findings {
				if f.Level == finding.Error {
					broken[f.Rule] = true
				}
			}
			if diff := cmp.Diff(defects[name], slices.Sorted(maps.Keys(broken))); diff != "" {
				t.Error(diff)
			}
		})
	}
}

func TestResultIsTheSameWithAnyJobs(t *testing.T) {
	for _, name := range []string{"ap203-sherlock-board.stp", "ap214-partsolutions-fpc.stp", "ap242e3-nist-stc06.stp"} {
		text := string(testenv.Read(t, "corpus", name))
		one := check(t, text, long(t), checks.Settings{Profile: checks.Strict, Jobs: 1})
		if diff := cmp.Diff(one, check(t, text, long(t), checks.Settings{Profile: checks.Strict, Jobs: 7})); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}
