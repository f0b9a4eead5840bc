package levels

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/checks/families"
	"github.com/steplint/steplint/internal/checks/rules"
	"github.com/steplint/steplint/internal/checks/unique"
	"github.com/steplint/steplint/internal/checks/why"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/testing/fixture"
	"github.com/steplint/steplint/internal/text/glob"
)

func TestExceptionsAreWhole(t *testing.T) {
	for _, e := range Exceptions() {
		c := e.When
		narrowed := len(slices.Concat(c.Keys, c.ExceptKeys, c.Entities, c.Attributes)) > 0 || c.Affects != nil || c.Predicate != ""
		switch {
		case e.Name == "" || e.Reason == "" || e.Rules == nil || e.Level != finding.Note && e.Level != finding.Warning:
			t.Errorf("%q lacks a name, a reason, rules or a level below error", e.Name)
		case narrowed != (c.Text != ""):
			t.Errorf("%q must have both a condition and its words, or neither", e.Name)
		case c.Predicate != "" && predicates[c.Predicate] == nil:
			t.Errorf("%q names an unknown predicate", e.Name)
		}
	}
}

func TestEveryNameExists(t *testing.T) {
	var schemas []*dictionary.Schema
	list, err := families.Configure(engine.Options{})
	if err != nil {
		t.Fatal(err)
	}
	known := list.Rules()
	for _, name := range []string{"ap203", "ap203e2", "ap210-mim", "ap210e3-mim", "ap210-arm", "ap214e1", "ap214e3", "ap242e1", "ap242e4", "ifc2x3"} {
		schema := fixture.Published(t, name)
		schemas, known = append(schemas, schema), slices.Concat(known, rules.Rules(schema), unique.Rules(schema))
	}
	patterns := slices.Concat(slices.Collect(maps.Values(load().Subjects))...)
	patterns = slices.AppendSeq(patterns, maps.Keys(Conditions))
	var entities []string
	for _, e := range Exceptions() {
		patterns, entities = slices.Concat(patterns, e.Rules), slices.Concat(entities, e.When.Entities)
	}
	for _, echo := range Echoes() {
		patterns = append(append(patterns, echo.Rule), echo.Of...)
	}
	for _, owner := range why.Owners() {
		patterns = append(patterns, owner+".*")
	}
	for _, pattern := range patterns {
		if !slices.ContainsFunc(known, func(rule finding.Rule) bool { return glob.Rule(pattern, rule.ID) }) {
			t.Errorf("%s matches no rule", pattern)
		}
	}
	for _, entity := range entities {
		if !slices.ContainsFunc(schemas, func(s *dictionary.Schema) bool { return s.Entity(entity) != nil }) {
			t.Errorf("%s is no entity", entity)
		}
	}
}

func TestDropEchoes(t *testing.T) {
	at := func(rule string, i part21.Instance, level finding.Level) Graded {
		return Graded{Breach: &breach.Breach{Rule: rule, Place: breach.At(i), Message: rule[:1]}, Level: level}
	}
	var kept []string
	for _, g := range DropEchoes([]Graded{
		at("where/path.wr1", 1, finding.Error), at("where/edge_loop.wr1", 1, finding.Error), at("topology/open-loop", 1, finding.Error),
		at("topology/open-loop", 2, finding.Error),
		at("where/path.wr1", 3, finding.Note), at("topology/open-loop", 3, finding.Error),
	}) {
		kept = append(kept, g.Rule[:1]+string(rune('0'+g.Instance))+g.Message)
	}
	if got := strings.Join(kept, " "); got != "w1t w1w t2t w3w t3t" {
		t.Errorf("kept %s", got)
	}
}
