package dictionary

import (
	"cmp"

	"github.com/steplint/steplint/internal/schema/express"
)

// maxAttributes bounds those that one entity declares, since they are searched in turn.
const maxAttributes = 2000

func (r *resolver) linkAttributes() {
	for _, e := range r.schema.Entities {
		if len(e.Syntax.Explicit)+len(e.Syntax.Derived)+len(e.Syntax.Inverse) > maxAttributes {
			r.errors.add(e.Scope, e.Syntax.Name, "%s has more attributes than the limit of %d", e.Name, maxAttributes)
			return
		}
		r.declareAttributes(e)
	}
	for _, e := range r.schema.Entities {
		for _, a := range e.Attributes {
			if a.Kind == Inverse {
				r.linkInverse(a)
			}
		}
		r.linkUnique(e)
		e.Where = r.whereRules(e.Scope, "where/"+e.Name, e.Syntax.Where)
	}
}

func (r *resolver) declareAttributes(e *Entity) {
	clauses := [...][]*express.Attribute{Explicit: e.Syntax.Explicit, Derived: e.Syntax.Derived, Inverse: e.Syntax.Inverse}
	declared := map[string]bool{}
	for kind, clause := range clauses {
		for _, syntax := range clause {
			a := &Attribute{
				Name: cmp.Or(syntax.Renamed.Name, syntax.Name.Name), Kind: AttributeKind(kind), Entity: e,
				Type: r.dataType(e.Scope, syntax.Type), Optional: syntax.Optional, Syntax: syntax,
			}
			a.Origin = a
			switch {
			case syntax.Entity.Name != "":
				a.Origin = cmp.Or(r.origin(e, syntax.AttributeRef), a)
			case declared[a.Name]:
				r.errors.add(e.Scope, syntax.Name, "%s has two attributes named %s", e.Name, a.Name)
			default:
				declared[a.Name] = true
				if a.Kind == Explicit {
					e.Explicit = append(e.Explicit, a)
				}
			}
			e.Attributes = append(e.Attributes, a)
		}
	}
}

// origin returns the first declaration of the attribute that e means by ref, or nil after an error.
func (r *resolver) origin(e *Entity, ref express.AttributeRef) *Attribute {
	owner := e
	if ref.Entity.Name != "" {
		if owner = r.ancestor(e, ref.Entity); owner == nil {
			return nil
		}
	}
	return r.attribute(e.Scope, owner, ref.Name)
}

// ancestor also finds a supertype that is only implicitly interfaced.
func (r *resolver) ancestor(e *Entity, name express.Ident) *Entity {
	named := e.Scope.declared(name.Name)
	for _, ancestor := range e.Lineage {
		if ancestor == named || named == nil && ancestor.Name == name.Name {
			return ancestor
		}
	}
	r.errors.unknown(e.Scope, name, "%s is not a supertype of "+e.Name, func(yield func(string) bool) {
		for _, ancestor := range e.Lineage {
			if ancestor != e && !yield(ancestor.Name) {
				return
			}
		}
	})
	return nil
}

func (r *resolver) attribute(s *Scope, owner *Entity, name express.Ident) *Attribute {
	if a := owner.Attribute(name.Name); a != nil {
		return a.Origin
	}
	r.errors.unknown(s, name, owner.Name+" has no attribute %s", owner.attributeNames)
	return nil
}

func (e *Entity) attributeNames(yield func(string) bool) {
	for _, ancestor := range e.Lineage {
		for _, a := range ancestor.Attributes {
			if !yield(a.Name) {
				return
			}
		}
	}
}

func (r *resolver) linkInverse(a *Attribute) {
	s, ref := a.Entity.Scope, a.Syntax.For
	user := a.Type
	if user.Kind == express.Set || user.Kind == express.Bag {
		user = user.Element
	}
	owner := user.Entity
	switch {
	case user == unknownType:
		return
	case owner == nil:
		r.errors.add(s, a.Syntax.Type, "the type of an inverse attribute is an entity, or a SET or BAG of one")
		return
	case ref.Entity.Name != "":
		owner = r.entity(s, ref.Entity)
	}
	if owner != nil {
		a.For = r.attribute(s, owner, ref.Name)
	}
}

func (r *resolver) linkUnique(e *Entity) {
	labels := map[string]bool{}
	for i, syntax := range e.Syntax.Unique {
		u := &Unique{ID: "unique/" + e.Name + "." + r.label(e.Scope, syntax, syntax.Label, i, labels), Syntax: syntax}
		for _, ref := range syntax.Attributes {
			u.Attributes = append(u.Attributes, r.origin(e, ref))
		}
		e.Unique = append(e.Unique, u)
	}
}
