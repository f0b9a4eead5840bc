package dictionary

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// field checks the name after a dot. Schemas reach into subtypes, and into the
// other parts of a complex instance, without saying so.
func (c *nameChecker) field(field *express.Field) {
	name, flaws := field.Name, c.flaws(c.scope)
	if t := c.enumeration(field.X); t != nil {
		if items := t.Type.Choice.Items; !slices.Contains(items, name.Name) {
			flaws.unknown(c.scope, name, t.Name+" has no item %s", slices.Values(items))
		}
		return
	}
	c.check(field.X)
	switch owner := c.owner(field.X); {
	case owner != nil && !c.mayHave(owner, name.Name):
		flaws.unknown(c.scope, name, owner.Name+" has no attribute %s", owner.attributeNames)
	case c.anyAttributes()[name.Name], c.local(name.Name) != nil && c.isLocalType(field.X):
	case is[*Algorithm](c.self):
		// A long form may leave out the entity that one branch of a function is for.
		c.warnings.unknown(c.scope, name, "no entity has an attribute %s", maps.Keys(c.attributes))
	default:
		flaws.unknown(c.scope, name, "no entity has an attribute %s", maps.Keys(c.attributes))
	}
}

// mayHave reports whether an instance of e can have the attribute. That takes a
// relative, so for an entity without any the answer is plain.
func (c *nameChecker) mayHave(e *Entity, attribute string) bool {
	related := len(e.Supertypes)+len(e.Subtypes) > 0 || len(c.scopes) > 1
	return e.Attribute(attribute) != nil || related && c.anyAttributes()[attribute]
}

// enumeration returns the enumeration type that x names, or nil.
func (c *nameChecker) enumeration(x express.Expr) *DefinedType {
	name, ok := x.(*express.Name)
	if !ok || c.local(name.Name) != nil {
		return nil
	}
	if owner, ok := c.self.(*Entity); ok && owner.Attribute(name.Name) != nil && owner.Attribute(name.Name).Type.Kind != express.Enumeration {
		return nil
	}
	if t, ok := c.scope.Lookup(name.Name).(*DefinedType); ok && t.Type.Kind == express.Enumeration {
		return t
	}
	return nil
}

func (c *nameChecker) isLocalType(x express.Expr) bool {
	name, ok := x.(*express.Name)
	if ok {
		_, ok = c.local(name.Name).(*express.TypeDecl)
	}
	return ok
}

// owner returns the entity that x is evidently an instance of, or nil.
func (c *nameChecker) owner(x express.Expr) (owner *Entity) {
	switch x := x.(type) {
	case *express.Group:
		owner, _ = c.scope.Lookup(x.Entity.Name).(*Entity)
	case *express.Name:
		if x.Name == "self" {
			owner, _ = c.self.(*Entity)
		}
	}
	return owner
}

// group checks the entity after a backslash, which may be one that is only implicitly interfaced.
func (c *nameChecker) group(name express.Ident) {
	isEntity := func(index int) bool { return is[*Entity](c.table.bindings[index].declaration) }
	if !slices.ContainsFunc(c.table.named[name.Name], isEntity) && !c.constructs(name.Name) {
		c.flaws(c.scope).unknown(c.scope, name, "unknown entity %s", c.scope.names(c.scope.visible, is[*Entity]))
	}
}

func (c *nameChecker) anyAttributes() map[string]bool {
	if c.attributes == nil {
		c.attributes = make(map[string]bool, len(c.schema.Entities))
		for _, s := range c.scopes {
			for _, e := range s.Syntax.Entities {
				maps.Insert(c.attributes, attributesOf(e))
			}
		}
	}
	return c.attributes
}

func attributesOf(e *express.Entity) iter.Seq2[string, bool] {
	return func(yield func(string, bool) bool) {
		for _, clause := range [...][]*express.Attribute{e.Explicit, e.Derived, e.Inverse} {
			for _, a := range clause {
				if !yield(cmp.Or(a.Renamed.Name, a.Name.Name), true) {
					return
				}
			}
		}
	}
}
