// Package levels is the recommended profile: the table of breaches that are
// reported below an error, each with its reason, and the rules that echo another.
package levels

import (
	"bytes"
	_ "embed"
	"slices"
	"sync"

	"go.yaml.in/yaml/v3"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/text/glob"
)

//go:embed recommended.yaml
var recommended []byte

// Entry lowers the breaches of some rules.
type Entry struct {
	// Name heads the entry in the manual.
	Name string
	// Rules are ids or patterns.
	Rules []string
	// When narrows the entry to the harmless pattern.
	When   Condition
	Level  finding.Level
	Reason string
}

type table struct {
	Lower  []Entry
	Echoes []Echo
}

var load = sync.OnceValue(func() (t table) {
	decoder := yaml.NewDecoder(bytes.NewReader(recommended))
	decoder.KnownFields(true)
	if err := decoder.Decode(&t); err != nil {
		panic("the embedded table of levels: " + err.Error())
	}
	return t
})

// Entries returns the whole table.
func Entries() []Entry { return load().Lower }

// For returns the entries that may lower a rule's breaches. The first whose condition holds decides.
func For(rule string) []Entry {
	var entries []Entry
	for _, e := range Entries() {
		if matches(e.Rules, rule) {
			entries = append(entries, e)
		}
	}
	return entries
}

func matches(patterns []string, rule string) bool {
	return slices.ContainsFunc(patterns, func(pattern string) bool { return glob.Rule(pattern, rule) })
}

// Graded is a breach with its level.
type Graded struct {
	*breach.Breach
	Level finding.Level
	// Lowered is the reason of the entry that lowered it, if one did.
	Lowered string
}

// Lower applies the table to the breaches of a population. Under a schema that
// is not a published one, only the file's syntax and header are judged by it:
// the authors of a private schema mean their rules.
func Lower(p *population.Population, published bool, breaches []Graded) {
	entries := map[string][]Entry{}
	facts := &facts{p: p, breaches: breaches, broken: map[string]map[part21.Instance]bool{}}
	for i := range breaches {
		g := &breaches[i]
		candidates, known := entries[g.Rule]
		if !known {
			if published || matches([]string{"syntax/*", "header/*"}, g.Rule) {
				candidates = For(g.Rule)
			}
			entries[g.Rule] = candidates
		}
		for _, e := range candidates {
			if e.Level < g.Level && e.When.holds(facts, g.Breach) {
				g.Level, g.Lowered = e.Level, e.Reason
				break
			}
		}
	}
}
