package levels

import (
	"slices"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/loader/part21"
)

// Echo says that one of our rules names the same cause as some of a schema's.
type Echo struct {
	Rule string
	Of   []string
}

// Echoes returns the rules that echo others.
func Echoes() []Echo { return load().Echoes }

// Echoed returns the schema rules that name the same cause as a rule of ours.
func Echoed(rule string) []string {
	for _, echo := range Echoes() {
		if echo.Rule == rule {
			return echo.Of
		}
	}
	return nil
}

// DropEchoes leaves out each breach whose cause a schema's rule reports too, at
// the same instance or a related one, and at no lower level.
func DropEchoes(breaches []Graded) []Graded {
	type site struct {
		rule     string
		instance part21.Instance
	}
	echoed := map[string][]string{}
	sources := map[string]bool{}
	for _, echo := range Echoes() {
		echoed[echo.Rule] = echo.Of
		for _, rule := range echo.Of {
			sources[rule] = true
		}
	}
	reported := map[site]finding.Level{}
	for _, g := range breaches {
		if sources[g.Rule] {
			reported[site{g.Rule, g.Instance}] = g.Level
		}
	}
	return slices.DeleteFunc(breaches, func(g Graded) bool {
		for _, rule := range echoed[g.Rule] {
			if reported[site{rule, g.Instance}] >= g.Level {
				return true
			}
			for _, related := range g.Related {
				if reported[site{rule, related.Instance}] >= g.Level {
					return true
				}
			}
		}
		return false
	})
}
