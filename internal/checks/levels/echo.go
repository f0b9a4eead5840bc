package levels

import (
	"cmp"
	"slices"

	"github.com/steplint/steplint/finding"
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

// adoptLevels gives a schema's breach the level of ours with the same cause. Ours has
// looked at the harm, and a file then fares the same with the schema as without it.
func adoptLevels(breaches []Graded, fixed breach.Filter) {
	sources, adopted := sourcesOf(breaches), map[*Graded]bool{}
	for _, ours := range breaches {
		for _, source := range sources.of(ours) {
			if !fixed(source.Rule) && !SetsOwnLevel(source.Rule) && (!adopted[source] || ours.Level > source.Level) {
				adopted[source] = true
				source.Level, source.Affects, source.Lowered = ours.Level, ours.Affects, ""
				if ours.Level < finding.Error {
					source.Lowered = cmp.Or(ours.Lowered, "It has the level of "+ours.Rule+", which has looked at what the receiver loses.")
				}
			}
		}
	}
}

// DropEchoes leaves out each breach whose cause a schema's rule reports too, at
// the same instance or a related one, and at no lower level. The schema's breach
// takes our words, which are in the model's terms.
func DropEchoes(breaches []Graded) []Graded {
	sources := sourcesOf(breaches)
	words, echoes := map[*breach.Breach]*breach.Breach{}, map[*breach.Breach]bool{}
	for _, g := range breaches {
		for _, source := range sources.of(g) {
			if source.Level < g.Level {
				continue
			}
			// Our words go to one breach at the same instance, and to any that has none.
			lends := source.Unworded || source.Instance == g.Instance && !echoes[g.Breach] && !SetsOwnLevel(source.Rule)
			echoes[g.Breach] = true
			// The least of several, since breaches come in any order.
			if ours := words[source.Breach]; lends && (ours == nil || g.Message < ours.Message) {
				words[source.Breach] = g.Breach
			}
		}
	}
	for source, ours := range words {
		source.Message, source.Help, source.Details, source.Related = ours.Message, ours.Help, ours.Details, ours.Related
		source.MoreRelated, source.Edges, source.Marks = ours.MoreRelated, ours.Edges, ours.Marks
	}
	return slices.DeleteFunc(breaches, func(g Graded) bool { return echoes[g.Breach] })
}

type site struct {
	rule     string
	instance part21.Instance
}

// sources holds the breaches of the rules that are echoed.
type sources map[site][]*Graded

func sourcesOf(breaches []Graded) sources {
	echoed := map[string]bool{}
	for _, echo := range Echoes() {
		for _, rule := range echo.Of {
			echoed[rule] = true
		}
	}
	s := sources{}
	for i, g := range breaches {
		if at := (site{g.Rule, g.Instance}); echoed[g.Rule] {
			s[at] = append(s[at], &breaches[i])
		}
	}
	return s
}

// of returns the breaches that g echoes.
func (s sources) of(g Graded) (echoed []*Graded) {
	if len(s) == 0 {
		return nil
	}
	for _, rule := range Echoed(g.Rule) {
		echoed = append(echoed, s[site{rule, g.Instance}]...)
		for _, related := range g.Related {
			echoed = append(echoed, s[site{rule, related.Instance}]...)
		}
	}
	return echoed
}
