package core

import (
	"fmt"
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// comparison finds what the core would refuse although a published schema allows it.
type comparison struct {
	core, published *dictionary.Schema
	// shared holds the core's entities that the published schema has too.
	shared []*dictionary.Entity
}

func compare(core, published *dictionary.Schema) comparison {
	c := comparison{core: core, published: published}
	for _, e := range core.Entities {
		if core.Entity(e.Name) != nil && published.Entity(e.Name) != nil {
			c.shared = append(c.shared, e)
		}
	}
	return c
}

// slot is one parameter of a simple record.
type slot struct {
	name              string
	types             []*dictionary.Type
	optional, derived bool
}

func slots(e *dictionary.Entity) []slot {
	var layout []slot
	for _, ancestor := range e.Lineage {
		for _, origin := range ancestor.Explicit {
			s := slot{name: ancestor.Name + "." + origin.Name, optional: true}
			for _, declarer := range e.Lineage {
				for _, a := range declarer.Attributes {
					if a.Origin == origin {
						s.types = append(s.types, a.Type)
						s.optional = s.optional && a.Optional
						s.derived = s.derived || a.Kind == dictionary.Derived
					}
				}
			}
			layout = append(layout, s)
		}
	}
	return layout
}

func (c comparison) refusals() []string {
	var found []string
	for _, e := range c.shared {
		for _, refusal := range c.entityRefusals(e, c.published.Entity(e.Name)) {
			found = append(found, e.Name+": "+refusal)
		}
	}
	return found
}

func (c comparison) entityRefusals(e, published *dictionary.Entity) []string {
	if e.Abstract && !published.Abstract {
		return []string{"is abstract"}
	}
	ours, theirs := slots(e), slots(published)
	if !slices.EqualFunc(ours, theirs, func(a, b slot) bool { return a.name == b.name }) {
		return []string{"has another layout"}
	}
	if published.Abstract {
		// Its values are compared at its subtypes.
		return nil
	}
	var found []string
	for i, s := range ours {
		switch {
		case s.name == "named_unit.dimensions" && e.Name == "conversion_based_unit":
			// The structure check admits both a value and an asterisk here.
		case s.derived != theirs[i].derived:
			found = append(found, s.name+" differs in being derived")
		case s.derived:
		case theirs[i].optional && !s.optional:
			found = append(found, s.name+" is mandatory")
		default:
			for _, t := range s.types {
				if refused := c.refused(t, theirs[i].types[len(theirs[i].types)-1]); len(refused) > 0 {
					found = append(found, fmt.Sprint(s.name, " refuses ", refused))
				}
			}
		}
	}
	return found
}

// refused lists the values of the published type that the core's type does not admit.
func (c comparison) refused(t, published *dictionary.Type) []string {
	switch {
	case refers(t) && refers(published):
		return append(c.refusedEntities(t, published), c.refusedTypes(t, published)...)
	case t.Kind.IsAggregate() && published.Kind.IsAggregate():
		narrower := t.Low.Value > published.Low.Value || t.High.Known && (!published.High.Known || t.High.Value < published.High.Value)
		if narrower || isUnique(t) && !isUnique(published) || published.Optional && !t.Optional {
			return []string{"some aggregates"}
		}
		return c.refused(t.Element, published.Element)
	case t.Kind == express.Number && (published.Kind == express.Integer || published.Kind == express.Real):
	case t.Kind != published.Kind:
		return []string{"that kind of value"}
	case t.Kind == express.Enumeration && !isOpen(t):
		return slices.DeleteFunc(slices.Clone(published.Choice.Items), func(item string) bool { return slices.Contains(t.Choice.Items, item) })
	}
	return nil
}

func (c comparison) refusedEntities(t, published *dictionary.Type) []string {
	var names []string
	for _, e := range c.shared {
		if theirs := c.published.Entity(e.Name); !theirs.Abstract && holds(published, theirs) && !holds(t, e) && !isOpen(t) {
			names = append(names, e.Name)
		}
	}
	return names
}

func (c comparison) refusedTypes(t, published *dictionary.Type) []string {
	if published.Choice == nil {
		return nil
	}
	var names []string
	for _, theirs := range published.Choice.Types {
		ours := c.core.Type(theirs.Name)
		switch {
		case t.Kind != express.Select:
			names = append(names, theirs.Name)
		case ours == nil:
		case !isOpen(t) && !slices.Contains(t.Choice.Types, ours), len(c.refused(ours.Type, theirs.Type)) > 0:
			names = append(names, theirs.Name)
		}
	}
	return names
}

func refers(t *dictionary.Type) bool { return t.Kind == express.EntityRef || t.Kind == express.Select }

func isUnique(t *dictionary.Type) bool { return t.Kind == express.Set || t.Unique }

func isOpen(t *dictionary.Type) bool {
	return t.Choice != nil && (t.Choice.Extensible ||
		slices.ContainsFunc(t.Choice.Selects, func(nested *dictionary.DefinedType) bool { return nested.Type.Choice.Extensible }))
}

// holds reports whether a type names the entity or one of its supertypes.
func holds(t *dictionary.Type, e *dictionary.Entity) bool {
	if t.Kind == express.EntityRef {
		return e.Is(t.Entity)
	}
	return slices.ContainsFunc(e.Lineage, t.Choice.Entities.Has)
}
