package config

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
)

func TestASecondDocumentIsRefused(t *testing.T) {
	if _, err := readText(t, "profile: strict\n---\nfail-on: note\n"); err == nil || !strings.HasPrefix(err.Error(), ".steplint.yaml:2: a second YAML document") {
		t.Errorf("got %v", err)
	}
	if c, err := readText(t, "---\nprofile: strict\n---\n"); err != nil || c.Profile != "strict" {
		t.Errorf("markers around one document: %v", err)
	}
}

func TestLevelsByWhatIsAffected(t *testing.T) {
	c, err := readText(t, "affects: {administration: error}\noverrides: [{paths: [drafts], affects: {administration: note}}]")
	if err != nil {
		t.Fatal(err)
	}
	for path, want := range map[string]finding.Level{"a.stp": finding.Error, "drafts/a.stp": finding.Note} {
		if got := c.For(path).Checks().LevelOf(finding.AffectsAdministration); got != want {
			t.Errorf("%s: got %s", path, got)
		}
	}
	if _, err := readText(t, "\naffects: {colour: error}"); err == nil || !strings.Contains(err.Error(), `:2: "colour" is not something that a finding affects`) {
		t.Errorf("got %v", err)
	}
}

func TestThePathsOfIgnores(t *testing.T) {
	for pattern, want := range map[string]string{
		`legacy\bracket.stp`: "used", `legacy\*.stp`: "used", `.\legacy`: "used", "bracket.stp": "used", "/legacy/": "used", "{a/b/c,legacy}/*.stp": "used",
		`C:\models\bracket.stp`: "reported", "legcy/bracket.stp": "reported", "other.stp": "for other files",
	} {
		c, err := readText(t, "ignore: [{rule: '*', reason: known, paths: ['"+pattern+"']}]")
		if err != nil {
			t.Fatal(err)
		}
		results, got := []finding.Result{{Path: "legacy/bracket.stp", Findings: []finding.Finding{{Rule: "a/b"}}}}, "for other files"
		if unused := c.ApplyIgnores(results); unused != nil {
			got = "reported"
		} else if results[0].Ignored == 1 {
			got = "used"
		}
		if got != want {
			t.Errorf("%s is %s, want %s", pattern, got, want)
		}
	}
}

func TestAPatternIsTriedOnlyOnPathsWithItsNames(t *testing.T) {
	var paths []string
	for i := range 5000 {
		paths = append(paths, fmt.Sprintf("models/%d/part-%[1]d.stp", i))
	}
	index := newPathIndex(paths)
	for _, pattern := range []string{"models/7/part-7.stp", "part-7.stp", "models/7/*.stp", "**/7"} {
		if got := index.candidates(pattern); !slices.Equal(got, []int{7}) {
			t.Errorf("%s is tried on %d paths", pattern, len(got))
		}
	}
}
