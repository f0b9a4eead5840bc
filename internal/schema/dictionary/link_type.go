package dictionary

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// unknownType stands for a type that is not in the dictionary, and admits anything.
var unknownType = &Type{Kind: express.Generic}

// Resolve returns the type that a parameter, a local variable or an attribute
// is declared with. A name that the scope lacks, as that of a type declared
// inside an algorithm, is Generic.
func (s *Scope) Resolve(t express.Type) *Type {
	switch t := t.(type) {
	case *express.NamedType:
		switch d := s.Lookup(t.Name).(type) {
		case *Entity:
			return &Type{Kind: express.EntityRef, Entity: d}
		case *DefinedType:
			return d.Type
		}
	case *express.SimpleType:
		if t.Kind == express.Real {
			// A real's precision is no constraint on its values.
			return &Type{Kind: t.Kind}
		}
		return &Type{Kind: t.Kind, Width: s.bound(t.Width), Fixed: t.Fixed}
	case *express.AggregateType:
		return &Type{
			Kind: t.Kind, Element: s.Resolve(t.Element), Low: s.bound(t.Low), High: s.bound(t.High),
			Optional: t.Optional, Unique: t.Unique,
		}
	case *express.ChoiceType:
		return &Type{Kind: t.Kind, Choice: &Choice{Extensible: t.Extensible}}
	}
	return unknownType
}

func (s *Scope) bound(x express.Expr) Bound {
	if name, ok := x.(*express.Name); x == nil || ok && name.Name == "?" {
		return Bound{}
	}
	if value, ok := integer(x); ok {
		return Bound{Value: value, Known: true}
	}
	return Bound{Expr: x, Scope: s}
}

// integer returns the value of a signed literal.
func integer(x express.Expr) (int, bool) {
	switch x := x.(type) {
	case *express.IntegerLit:
		return int(x.Value), true
	case *express.Unary:
		value, ok := integer(x.X)
		if x.Op == express.Minus {
			value = -value
		}
		return value, ok && x.Op != express.Not
	}
	return 0, false
}

// dataType is Resolve with its errors.
func (r *resolver) dataType(s *Scope, t express.Type) *Type {
	if name := innermostName(t); name != nil {
		r.namedType(s, name.Ident)
	}
	resolved := s.Resolve(t)
	for a := resolved; a.Defined == nil && a.Element != nil; a = a.Element {
		if a.Low.Known && a.High.Known && a.Low.Value > a.High.Value {
			r.errors.add(s, t, "the lower bound %d is above the upper bound %d", a.Low.Value, a.High.Value)
		}
	}
	return resolved
}

// innermostName returns the named type that t is, or is an aggregate of, or nil.
func innermostName(t express.Type) *express.NamedType {
	for {
		aggregate, ok := t.(*express.AggregateType)
		if !ok {
			name, _ := t.(*express.NamedType)
			return name
		}
		t = aggregate.Element
	}
}

// namedType returns the entity or defined type of that name. It is nil after
// an error, and where the declaration is out of reach.
func (r *resolver) namedType(s *Scope, name express.Ident) Declaration {
	switch d := s.declared(name.Name); {
	case d == nil && !r.flaws(s).full():
		candidates := slices.AppendSeq(express.TypeKeywords(), s.names(s.visible, isNamedType))
		r.flaws(s).unknown(s, name, "unknown type %s", slices.Values(candidates))
	case !isNamedType(d):
		r.flaws(s).add(s, name, "%s is not a type or an entity", name.Name)
	default:
		return s.Lookup(name.Name)
	}
	return nil
}

func (r *resolver) linkTypes() {
	for t := range declarationsOf[*DefinedType](r.declarations) {
		t.Index = len(r.schema.Types)
		r.schema.Types = append(r.schema.Types, t)
		t.Where = r.whereRules(t.Scope, "where/"+t.Name, t.Syntax.Where)
	}
	depths := make([]int, len(r.schema.Types))
	for _, t := range r.schema.Types {
		if !r.define(t, nil, depths) {
			return
		}
	}
}

// define fills in a type after the one that it is made of, and reports whether
// it could. The types that led to it are in users. Only a select may lead back
// to itself, and a select is made of nothing at this stage.
func (r *resolver) define(t *DefinedType, users []*DefinedType, depths []int) bool {
	if depths[t.Index] > 0 {
		return true
	}
	if slices.Contains(users, t) {
		r.errors.add(t.Scope, t.Syntax.Name, "%s is defined in terms of itself, by way of %s", t.Name, users[len(users)-1].Name)
		return false
	}
	depth := 1
	if name := innermostName(t.Syntax.Type); name != nil && len(users) <= maxDepth {
		if part, ok := t.Scope.Lookup(name.Name).(*DefinedType); ok {
			if !r.define(part, append(users, t), depths) {
				return false
			}
			depth += depths[part.Index]
		}
	}
	if len(users) > maxDepth || depth > maxDepth {
		r.errors.add(t.Scope, t.Syntax.Name, "%s is in a chain of more types than the limit of %d", t.Name, maxDepth)
		return false
	}
	depths[t.Index] = depth
	*t.Type = *r.dataType(t.Scope, t.Syntax.Type)
	t.Underlying, t.Type.Defined = t.Type.Defined, t
	return true
}
