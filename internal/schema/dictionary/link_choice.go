package dictionary

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// maxRelated bounds the bases and extensions of one type, and the selects
// nested in one select.
const maxRelated = 2000

// choice is a select or an enumeration as it is declared, before extension.
type choice struct {
	*DefinedType
	syntax     *express.ChoiceType
	members    []Declaration
	base       *choice
	extensions []*choice
	// entities and types are the members of the domain, once it is extended.
	entities EntitySet
	types    []*DefinedType
}

// linkChoices gives each select and enumeration its domain (clause 8.4): its
// own items, those of its bases, and those of its extensions in reach.
func (r *resolver) linkChoices() {
	var choices []*choice
	declared := map[*Choice]*choice{}
	for _, t := range r.schema.Types {
		if syntax, ok := t.Syntax.Type.(*express.ChoiceType); ok {
			c := &choice{DefinedType: t, syntax: syntax}
			choices = append(choices, c)
			declared[t.Type.Choice] = c
		}
	}
	for _, c := range choices {
		r.linkItems(c)
		if base := r.base(c); base != nil {
			c.base = declared[base.Type.Choice]
			c.base.extensions = append(c.base.extensions, c)
		}
	}
	flatten := func(c *choice) { r.flatten(c, declared) }
	for _, stage := range []func(*choice){r.extend, flatten} {
		for _, c := range choices {
			if len(r.errors) > 0 {
				return
			}
			stage(c)
		}
	}
}

func (r *resolver) linkItems(c *choice) {
	listed := make(map[string]bool, len(c.syntax.Items))
	for _, item := range c.syntax.Items {
		if listed[item.Name] {
			r.warnings.add(c.Scope, item, "%s lists %s twice", c.Name, item.Name)
		}
		listed[item.Name] = true
		if c.syntax.Kind != express.Select {
			continue
		}
		if member := r.namedType(c.Scope, item); member != nil {
			c.members = append(c.members, member)
		}
	}
}

// base returns the type that c is BASED_ON, or nil.
func (r *resolver) base(c *choice) *DefinedType {
	name := c.syntax.BasedOn
	if name.Name == "" {
		return nil
	}
	d := c.Scope.Lookup(name.Name)
	base, ok := d.(*DefinedType)
	switch {
	case d == nil:
		r.warnings.unknown(c.Scope, name, c.Name+" extends nothing, for its base %s is unknown", c.Scope.names(c.Scope.visible, is[*DefinedType]))
		return nil
	case !ok || base.Type.Kind != c.syntax.Kind:
		r.errors.add(c.Scope, name, "%s cannot be based on %s: a select extends a select, and an enumeration an enumeration", c.Name, name.Name)
		return nil
	case !base.Type.Choice.Extensible:
		r.warnings.add(c.Scope, name, "%s is extended but is not EXTENSIBLE", name.Name)
	}
	return base
}

func (r *resolver) extend(c *choice) {
	related := []*choice{c}
	for base := c.base; base != nil && len(related) <= maxRelated; base = base.base {
		if base == c {
			r.errors.add(c.Scope, c.syntax.BasedOn, "%s is based on itself, by way of %s", c.Name, c.base.Name)
			return
		}
		related = append(related, base)
	}
	slices.Reverse(related)
	for i := len(related) - 1; i < len(related) && len(related) <= maxRelated; i++ {
		related = append(related, related[i].extensions...)
	}
	if len(related) > maxRelated {
		r.errors.add(c.Scope, c.Syntax.Name, "%s has more bases and extensions than the limit of %d", c.Name, maxRelated)
		return
	}
	domain := c.Type.Choice
	for _, part := range related {
		domain.Members = append(domain.Members, part.members...)
		if c.syntax.Kind == express.Enumeration {
			for _, item := range part.syntax.Items {
				domain.Items = append(domain.Items, item.Name)
			}
		}
	}
	domain.Items = distinct(domain.Items)
	var types bitSet
	domain.Members = slices.DeleteFunc(domain.Members, func(member Declaration) (repeated bool) {
		switch member := member.(type) {
		case *Entity:
			repeated = c.entities.Has(member)
			c.entities.Add(member)
		case *DefinedType:
			if repeated = !types.add(member.Index); !repeated {
				c.types = append(c.types, member)
			}
		}
		return repeated
	})
}

func distinct[T comparable](items []T) []T {
	seen := make(map[T]bool, len(items))
	return slices.DeleteFunc(items, func(item T) bool {
		repeated := seen[item]
		seen[item] = true
		return repeated
	})
}

// flatten gathers what a select admits through the selects nested in it.
func (r *resolver) flatten(c *choice, declared map[*Choice]*choice) {
	domain := c.Type.Choice
	var seen bitSet
	seen.add(c.Index)
	gather := func(nested *choice) {
		(*bitSet)(&domain.Entities).addAll(bitSet(nested.entities), nil)
		for _, member := range nested.types {
			switch {
			case !seen.add(member.Index):
			case member.Type.Kind == express.Select:
				domain.Selects = append(domain.Selects, member)
			default:
				domain.Types = append(domain.Types, member)
			}
		}
	}
	gather(c)
	for i := 0; i < len(domain.Selects); i++ {
		if i == maxRelated {
			r.errors.add(c.Scope, c.Syntax.Name, "%s nests more selects than the limit of %d", c.Name, maxRelated)
			return
		}
		gather(declared[domain.Selects[i].Type.Choice])
	}
}
