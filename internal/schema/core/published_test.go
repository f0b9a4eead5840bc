package core

import (
	"strings"
	"testing"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/testing/testenv"
)

// everyRecord is the usage of a file that writes each entity of a schema.
func everyRecord(s *dictionary.Schema) []dictionary.Usage {
	var usage []dictionary.Usage
	for _, e := range s.Entities {
		usage = append(usage, dictionary.Usage{Entity: e.Name, Parameters: len(slots(e)), Instances: 1})
	}
	return usage
}

func TestCoreAdmitsWhatEachLongFormAllows(t *testing.T) {
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		t.Run(row["file"], func(t *testing.T) {
			published := fixture.Published(t, row["file"])
			c := compare(For(published.Name, everyRecord(published)), published)
			if strings.HasPrefix(row["file"], "ap") && len(c.shared) < 50 {
				t.Errorf("only %d entities are compared", len(c.shared))
			}
			for _, refusal := range c.refusals() {
				t.Error(refusal)
			}
		})
	}
}

func TestEveryEntityIsPublishedSomewhere(t *testing.T) {
	unseen := map[string]bool{}
	for _, base := range []string{mim, arm} {
		for _, e := range (variant{base: base}).schema().Entities {
			unseen[e.Name] = true
		}
	}
	for _, row := range testenv.Table(t, "schemas", "COUNTS.tsv") {
		for _, e := range fixture.Published(t, row["file"]).Entities {
			delete(unseen, e.Name)
		}
	}
	for name := range unseen {
		t.Errorf("no long form has %s", name)
	}
}
