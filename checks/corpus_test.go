package checks_test

import (
	"maps"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/checks/why"
	"github.com/steplint/steplint/internal/testing/testenv"
	"github.com/steplint/steplint/loader"
)

// defects holds the rules that the corpus's exports break at the level of an
// error. docs/reference/levels.md says what is wrong with each file.
var defects = map[string][]string{
	"ap203-idfstep-test2.step":            {"geometry/face-against-loop", "topology/flipped-face"},
	"ap203-sherlock-board.stp":            {"where/edge_loop.wr1", "where/path.wr1"},
	"ap214-catiav5-s1-root.stp":           {"practice/missing-file"},
	"ap214-spatial-triangle.stp":          {"topology/vertex-off-curve"},
	"ap242-nx2027-plate-draft-oid.stp":    {"syntax/unbalanced-parenthesis"},
	"ap242e1-coretechnologie-d2mi904.stp": {"where/tolerance_value.wr1"},
}

var (
	mechanical = regexp.MustCompile(`^ap2(03|14|42)`)
	handMade   = regexp.MustCompile(`-hand`)
)

// jargon matches the words that tell a user nothing.
var jargon = regexp.MustCompile(`bag_to_set|requires pass|ubvc|change the values shown`)

// checkWords holds a result to what every finding must be able to say.
func checkWords(t *testing.T, result finding.Result) {
	for _, f := range result.Findings {
		if f.Affects == 0 || jargon.MatchString(f.Message+f.Help+strings.Join(f.Details, " ")) {
			t.Fatalf("%+v", f)
		}
		if f.Level > finding.Note && (strings.Contains(f.Help, "nothing to mend") || strings.Contains(f.Help, "no mending")) {
			t.Fatalf("a finding that needs no mending is no note: %+v", f)
		}
	}
	for _, rule := range result.Rules {
		if rule.Language == "express" && why.For(rule.ID) == "" {
			t.Errorf("%s has no reason of its own", rule.ID)
		}
	}
}

func TestRecommendedFailsOnlyRealDefects(t *testing.T) {
	var exports, warned atomic.Int32
	t.Cleanup(func() {
		if t.Logf("%d of %d CAD exports have a warning", warned.Load(), exports.Load()); exports.Load() > 40 && 5*warned.Load() > exports.Load() {
			t.Error("want at most one in five")
		}
	})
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
			checkWords(t, result)
			// The one file from a data management system is no CAD export.
			if !strings.Contains(name, "-pdm-") {
				if exports.Add(1); slices.ContainsFunc(result.Findings, func(f finding.Finding) bool { return f.Level == finding.Warning }) {
					warned.Add(1)
				}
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
