package core_test

import (
	"path/filepath"
	"regexp"
	"slices"
	"testing"

	"github.com/steplint/steplint/checks"
	"github.com/steplint/steplint/internal/testing/testenv"
)

var structureOnly = checks.Settings{
	Profile: checks.Strict,
	Rules:   []checks.RuleSetting{{Rules: "*", Off: true}, {Rules: "structure/*"}},
}

var (
	export = regexp.MustCompile(`^ap2(03|14|42)`)
	// These hold entities that no edition of their schema has.
	handmade = regexp.MustCompile(`handwritten|handedited`)
)

func TestCorpus(t *testing.T) {
	underCore := checking(t, "core", structureOnly)
	underPublished := checking(t, testenv.Path(t, "schemas", "long"), structureOnly)
	for _, row := range testenv.Table(t, "corpus", "SOURCES.tsv") {
		name := filepath.Base(row["file"])
		path := testenv.Path(t, "corpus", name)
		result := underCore(path)
		if untyped := result.Coverage.UntypedInstances; export.MatchString(name) && !handmade.MatchString(name) && 100*untyped > result.Instances {
			t.Errorf("%s: %d of %d instances are untyped: %v", name, untyped, result.Instances, result.Coverage.UntypedEntities)
		}
		if len(result.Findings) == 0 {
			continue
		}
		published := underPublished(path)
		if published.Schema.Used == "core" {
			t.Errorf("%s: no published schema confirms %v", name, breaches(result))
		}
		confirmed := breaches(published)
		for _, breach := range breaches(result) {
			if !slices.Contains(confirmed, breach) {
				t.Errorf("%s: the core reports %s, and the published schema does not", name, breach)
			}
		}
	}
}
