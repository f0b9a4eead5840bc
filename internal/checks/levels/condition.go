package levels

import (
	"slices"

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
)

// Condition narrows an entry to the breaches that meet all that it states.
type Condition struct {
	// Text says the same in words, to follow "where".
	Text string
	// Keys holds a pattern that Breach.Key matches, and ExceptKeys none.
	Keys       []string
	ExceptKeys []string `yaml:"except-keys"`
	// Entities holds one that the instance is of, and Unless none that it is of.
	Entities, Unless []string
	// Attributes holds a pattern for the one that the breach marks, as "entity.attribute".
	Attributes []string
	// With holds a rule that the instance breaks too.
	With []string
	// Predicate names one of predicates.
	Predicate string
}

// facts are what conditions read.
type facts struct {
	p        *population.Population
	breaches []Graded
	// broken holds the instances that break a rule, for the rules asked about so far.
	broken map[string]map[part21.Instance]bool
}

func (c Condition) holds(f *facts, b *breach.Breach) bool {
	is := func(entity string) bool { return f.is(b.Instance, entity) }
	breaks := func(rule string) bool { return f.breaks(b.Instance, rule) }
	return (c.Keys == nil || matches(c.Keys, b.Key)) && !matches(c.ExceptKeys, b.Key) &&
		(c.Entities == nil || slices.ContainsFunc(c.Entities, is)) && !slices.ContainsFunc(c.Unless, is) &&
		(c.Attributes == nil || matches(c.Attributes, f.attribute(b))) &&
		(c.With == nil || slices.ContainsFunc(c.With, breaks)) &&
		(c.Predicate == "" || predicates[c.Predicate](f, b.Instance))
}

func (f *facts) is(i part21.Instance, entity string) bool {
	return f.p.Is(i, f.p.Schema.Entity(entity))
}

// attribute names the one that a breach marks, by the entity that first declares it.
func (f *facts) attribute(b *breach.Breach) string {
	if b.Instance == part21.None || len(b.Path) == 0 {
		return ""
	}
	if slots := f.p.Shape(b.Instance).Slots; b.Path[0] < len(slots) && slots[b.Path[0]].Attribute != nil {
		a := slots[b.Path[0]].Attribute
		return a.Entity.Name + "." + a.Name
	}
	return ""
}

func (f *facts) breaks(i part21.Instance, rule string) bool {
	if f.broken[rule] == nil {
		f.broken[rule] = map[part21.Instance]bool{}
		for _, g := range f.breaches {
			if g.Rule == rule {
				f.broken[rule][g.Instance] = true
			}
		}
	}
	return f.broken[rule][i]
}
