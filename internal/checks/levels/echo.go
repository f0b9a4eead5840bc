package levels

import (
	"slices"

	"github.com/steplint/steplint/internal/breach"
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
// the same instance or a related one, and at no lower level. Where the schema's
// breach has no plain words, it takes ours.
func DropEchoes(breaches []Graded) []Graded {
	sources := sourcesOf(breaches)
	words := map[*breach.Breach]*breach.Breach{}
	breaches = slices.DeleteFunc(breaches, func(g Graded) bool {
		echoed := sources.of(g)
		for _, source := range echoed {
			// The least of several, since breaches come in any order.
			if ours := words[source]; source.Unworded && (ours == nil || g.Message < ours.Message) {
				words[source] = g.Breach
			}
		}
		return len(echoed) > 0
	})
	for source, ours := range words {
		source.Message, source.Help = ours.Message, ours.Help
	}
	return breaches
}

type site struct {
	rule     string
	instance part21.Instance
}

// sources holds the breaches of the rules that are echoed.
type sources map[site][]Graded

func sourcesOf(breaches []Graded) sources {
	echoed := map[string]bool{}
	for _, echo := range Echoes() {
		for _, rule := range echo.Of {
			echoed[rule] = true
		}
	}
	s := sources{}
	for _, g := range breaches {
		if at := (site{g.Rule, g.Instance}); echoed[g.Rule] {
			s[at] = append(s[at], g)
		}
	}
	return s
}

// of returns the breaches that g echoes.
func (s sources) of(g Graded) (echoed []*breach.Breach) {
	for _, rule := range Echoed(g.Rule) {
		candidates := slices.Clone(s[site{rule, g.Instance}])
		for _, related := range g.Related {
			candidates = append(candidates, s[site{rule, related.Instance}]...)
		}
		for _, source := range candidates {
			if source.Level >= g.Level {
				echoed = append(echoed, source.Breach)
			}
		}
	}
	return echoed
}
