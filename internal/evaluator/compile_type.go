package evaluator

import (
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// declared is the type of a variable, a parameter or a result. The bounds of an
// aggregate are read where the declaration stands, so it keeps its compiler.
type declared struct {
	*dictionary.Type
	at *compiler
}

func entityType(entity *dictionary.Entity) *dictionary.Type {
	if entity == nil {
		return anyType
	}
	return &dictionary.Type{Kind: express.EntityRef, Entity: entity}
}

func aggregateOf(element *dictionary.Type) *dictionary.Type {
	return &dictionary.Type{Kind: express.Aggregate, Element: element}
}

func elementOf(t *dictionary.Type) *dictionary.Type {
	if t.Element == nil {
		return anyType
	}
	return t.Element
}

func (c *compiler) declaredType(t express.Type) declared { return declared{c.resolve(t), c} }

func (c *compiler) resolve(t express.Type) *dictionary.Type {
	switch t := t.(type) {
	case *express.SimpleType:
		return &dictionary.Type{Kind: t.Kind}
	case *express.AggregateType:
		low, high := dictionary.Bound{Expr: t.Low}, dictionary.Bound{Expr: t.High}
		return &dictionary.Type{Kind: t.Kind, Element: c.resolve(t.Element), Low: low, High: high}
	case *express.NamedType:
		if b := c.lookup(t.Name); b != nil && b.definition != nil {
			return c.around(b).resolve(b.definition)
		}
		switch d := c.scope.Lookup(t.Name).(type) {
		case *dictionary.Entity:
			return entityType(d)
		case *dictionary.DefinedType:
			return d.Type
		}
	}
	return anyType
}

// staticType returns what the declarations say of an expression's value. It
// serves to tell apart attributes of one name, and is anyType where they are silent.
func (c *compiler) staticType(x express.Expr) *dictionary.Type {
	switch x := x.(type) {
	case *express.Name:
		return c.typeOfName(x.Name)
	case *express.Field:
		if a := c.attributeOf(x); a != nil {
			return a.Type
		}
	case *express.Group:
		return entityType(c.entity(x.Entity.Name))
	case *express.Index:
		return elementOf(c.staticType(x.X))
	case *express.Query:
		return c.staticType(x.Source)
	case *express.Infix:
		if x.Op == express.Plus || x.Op == express.Minus || x.Op == express.Times {
			return c.staticType(x.X)
		}
	case *express.Call:
		return c.typeOfCall(x)
	}
	return anyType
}

func (c *compiler) typeOfName(name string) *dictionary.Type {
	switch b := c.lookup(name); {
	case b == nil:
	case b.variable != nil:
		return b.variable.typ.Type
	case b.alias != nil:
		return c.around(b).staticType(b.alias)
	}
	if a := c.attribute(name); a != nil {
		return a.Type
	}
	if entity := c.entity(name); entity != nil {
		return aggregateOf(entityType(entity))
	}
	return anyType
}

func (c *compiler) typeOfCall(x *express.Call) *dictionary.Type {
	if x.Name.Name == "usedin" && len(x.Args) == 2 {
		if name, ok := c.constantText(x.Args[1]); ok {
			return aggregateOf(entityType(c.e.role(name).entity))
		}
	}
	a, ok := c.scope.Lookup(x.Name.Name).(*dictionary.Algorithm)
	if !ok {
		return anyType
	}
	result := c.e.newCompiler(a.Scope).resolve(a.Syntax.Result)
	if result.Kind.IsAggregate() && result.Element.Kind == express.Generic && len(x.Args) == 1 {
		// As bag_to_set and its kind do, it hands back members of its argument.
		return aggregateOf(elementOf(c.staticType(x.Args[0])))
	}
	return result
}

// attributeOf returns the attribute that the declarations say x refers to, or nil.
func (c *compiler) attributeOf(x *express.Field) *dictionary.Attribute {
	if entity := c.staticType(x.X).Entity; entity != nil {
		return entity.Attribute(x.Name.Name)
	}
	return nil
}

// anyType is the type of a value whose declaration says nothing about it.
var anyType = &dictionary.Type{Kind: express.Generic}
