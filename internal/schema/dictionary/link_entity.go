package dictionary

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// maxDepth bounds an entity's ancestors, and the types that one type is made
// of in turn. Published schemas stay below 40.
const maxDepth = 500

// entity returns the entity of that name. It is nil after an error, and where
// the entity is out of reach.
func (r *resolver) entity(s *Scope, name express.Ident) *Entity {
	switch d := s.declared(name.Name); {
	case d == nil:
		r.errors.unknown(s, name, "unknown entity %s", s.names(s.visible, is[*Entity]))
	case !is[*Entity](d):
		r.errors.add(s, name, "%s is not an entity", name.Name)
	}
	e, _ := s.Lookup(name.Name).(*Entity)
	return e
}

func (r *resolver) entities(s *Scope, names []express.Ident) []*Entity {
	var found []*Entity
	for _, name := range names {
		if e := r.entity(s, name); e != nil && !slices.Contains(found, e) {
			found = append(found, e)
		}
	}
	return found
}

func (r *resolver) linkEntities() {
	for e := range declarationsOf[*Entity](r.declarations) {
		e.Supertypes = r.entities(e.Scope, e.Syntax.SubtypeOf)
		for _, supertype := range e.Supertypes {
			supertype.Subtypes = append(supertype.Subtypes, e)
		}
	}
	for e := range declarationsOf[*Entity](r.declarations) {
		if !r.place(e, nil) {
			return
		}
	}
}

// place gives an entity its lineage and its index, after its supertypes, and
// reports whether it could. The subtypes that led to it are in below.
func (r *resolver) place(e *Entity, below []*Entity) bool {
	if e.Lineage != nil {
		return true
	}
	if slices.Contains(below, e) {
		r.errors.add(e.Scope, e.Syntax.Name, "%s is a subtype of itself, by way of %s", e.Name, below[len(below)-1].Name)
		return false
	}
	var lineage []*Entity
	var listed EntitySet
	for _, supertype := range e.Supertypes {
		if len(below) > maxDepth {
			break
		}
		if !r.place(supertype, append(below, e)) {
			return false
		}
		for _, ancestor := range supertype.Lineage {
			if len(e.Supertypes) > 1 {
				if listed.Has(ancestor) {
					continue
				}
				listed.Add(ancestor)
			}
			lineage = append(lineage, ancestor)
		}
	}
	if len(below) > maxDepth || len(lineage) > maxDepth {
		r.errors.add(e.Scope, e.Syntax.Name, "%s is in a line of more supertypes than the limit of %d", e.Name, maxDepth)
		return false
	}
	lineage = append(lineage, e)
	e.Lineage, e.Index = slices.Clip(lineage), len(r.schema.Entities)
	r.schema.Entities = append(r.schema.Entities, e)
	return true
}

func (r *resolver) linkConstraints() {
	for _, e := range r.schema.Entities {
		r.constrain(e, e.Scope, e.Syntax.SupertypeOf)
	}
	for _, s := range r.scopes {
		for _, c := range s.Syntax.Constraints {
			e := r.entity(s, c.Entity)
			if e == nil {
				continue
			}
			e.Abstract = e.Abstract || c.Abstract
			if total := r.entities(s, c.TotalOver); len(total) > 0 {
				e.TotalOver = append(e.TotalOver, total)
			}
			r.constrain(e, s, c.Expr)
		}
	}
}

func (r *resolver) constrain(e *Entity, s *Scope, x *express.SupertypeExpr) {
	if x != nil {
		e.Constraints = append(e.Constraints, r.supertypeExpr(e, s, x))
	}
}

func (r *resolver) supertypeExpr(supertype *Entity, s *Scope, x *express.SupertypeExpr) *SupertypeExpr {
	linked := &SupertypeExpr{Op: x.Op}
	if x.Op == express.Subtype {
		linked.Entity = r.entity(s, x.Name)
		if linked.Entity != nil && !linked.Entity.Is(supertype) {
			r.warnings.add(s, x.Name, "%s is not a subtype of %s", x.Name.Name, supertype.Name)
		}
	}
	for _, operand := range x.Operands {
		linked.Operands = append(linked.Operands, r.supertypeExpr(supertype, s, operand))
	}
	return linked
}
