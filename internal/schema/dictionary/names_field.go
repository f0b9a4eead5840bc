package dictionary

import (
	"cmp"
	"iter"
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// field checks the name after a dot. Published schemas reach into subtypes and
// sibling entities without saying so, so any entity's attribute will do.
func (c *nameChecker) field(field *express.Field) {
	if t := c.enumeration(field.X); t != nil {
		if items := t.Type.Choice.Items; !slices.Contains(items, field.Name.Name) {
			c.flaws(c.scope).unknown(c.scope, field.Name, t.Name+" has no item %s", slices.Values(items))
		}
		return
	}
	c.check(field.X)
	if c.anyAttributes()[field.Name.Name] || c.local(field.Name.Name) != nil && c.isLocalType(field.X) {
		return
	}
	if owner := c.owner(field.X); owner != nil {
		c.flaws(c.scope).unknown(c.scope, field.Name, owner.Name+" has no attribute %s", owner.attributeNames)
	} else {
		// A long form may leave out the entity that a branch of a function is for.
		c.warnings.unknown(c.scope, field.Name, "no entity has an attribute %s", maps.Keys(c.attributes))
	}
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
