package levels

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/finding"
	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/loader/population"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/schema/core"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/identifier"
)

// Condition narrows an exception to the breaches that meet all that it states.
type Condition struct {
	// Text says the same in words, to follow "where".
	Text string
	// Keys holds a pattern that Breach.Key matches, and ExceptKeys none.
	Keys       []string
	ExceptKeys []string `yaml:"except-keys"`
	// Entities holds one that the instance is of.
	Entities []string
	// Attributes holds a pattern for the one that the breach marks, as "entity.attribute".
	Attributes []string
	// Affects holds what the breach affects.
	Affects []finding.Affects
	// Predicate names one of predicates.
	Predicate string
}

// facts are what conditions read.
type facts struct {
	m *model.Model
	p *population.Population
	// declaresModule reports whether the file declares one of the five modules as its schema.
	declaresModule bool
	// keepsBodies reports whether the file has bodies, and all of them are part of a shape.
	keepsBodies func() bool
}

func newFacts(m *model.Model) facts {
	f := facts{m: m, p: m.Population}
	f.declaresModule = slices.ContainsFunc(f.p.Schemas(), func(name string) bool { return core.IsModule(identifier.Parse(name).Name) })
	f.keepsBodies = sync.OnceValue(f.allBodiesAreReached)
	return f
}

func (c Condition) holds(f *facts, b *Graded) bool {
	is := func(entity string) bool { return f.is(b.Instance, entity) }
	return (c.Keys == nil || matches(c.Keys, b.Key)) && !matches(c.ExceptKeys, b.Key) &&
		(c.Entities == nil || slices.ContainsFunc(c.Entities, is)) &&
		(c.Attributes == nil || matches(c.Attributes, f.attribute(b.Breach))) &&
		(c.Affects == nil || slices.Contains(c.Affects, b.Affects)) &&
		(c.Predicate == "" || predicates[c.Predicate](f, b))
}

func (f *facts) is(i part21.Instance, entity string) bool {
	return f.p.Is(i, f.p.Schema.Entity(entity))
}

// marked returns the attribute that a breach marks, or nil.
func (f *facts) marked(b *breach.Breach) *dictionary.Attribute {
	if b.Instance == part21.None || len(b.Path) == 0 || b.Path[0] >= len(f.p.Shape(b.Instance).Slots) {
		return nil
	}
	return f.p.Shape(b.Instance).Slots[b.Path[0]].Attribute
}

// attribute names the one that a breach marks, by the entity that first declares it.
func (f *facts) attribute(b *breach.Breach) string {
	if a := f.marked(b); a != nil {
		return a.Entity.Name + "." + a.Name
	}
	return ""
}
