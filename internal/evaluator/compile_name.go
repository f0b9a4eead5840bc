package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

func (c *compiler) name(x *express.Name) expression {
	e := c.e
	switch b := c.lookup(x.Name); {
	case b == nil:
	case b.variable != nil:
		return c.loadShared(b.variable)
	case b.alias != nil:
		return c.around(b).expression(b.alias)
	case b.routine != nil:
		return c.call(&express.Call{Span: x.Span, Name: x.Ident})
	}
	if a := c.attribute(x.Name); a != nil {
		f := e.field(x.Name, a.Origin)
		return func() Value { return f.read(e.frame[0]) }
	}
	declaration := c.scope.Lookup(x.Name)
	if k, ok := declaration.(*dictionary.Constant); ok {
		return e.constant(k)
	}
	if a, ok := declaration.(*dictionary.Algorithm); ok && len(a.Syntax.Parameters) == 0 {
		return c.call(&express.Call{Span: x.Span, Name: x.Ident})
	}
	entity, _ := declaration.(*dictionary.Entity)
	if t := c.scope.Enumeration(x.Name); (t != nil || c.isLocalItem(x.Name)) && !slices.Contains(c.extents, entity) {
		return constant(text(Enumeration, x.Name).withDefined(t))
	}
	if entity != nil {
		var extent Value
		return func() Value {
			if e.taint |= readPopulation; !extent.exists() {
				extent = e.extent(entity)
			}
			return extent
		}
	}
	return c.flaw(x, "%s is not declared", x.Name)
}

// isLocalItem reports whether an enumeration that an algorithm declares has the item.
func (c *compiler) isLocalItem(name string) bool {
	for b := c.names; b != nil; b = b.outer {
		if t, ok := b.definition.(*express.ChoiceType); ok && t.Kind == express.Enumeration &&
			slices.ContainsFunc(t.Items, func(item express.Ident) bool { return item.Name == name }) {
			return true
		}
	}
	return false
}

// extentOf returns the entity of a global rule that x names, or nil.
func (c *compiler) extentOf(x express.Expr) *dictionary.Entity {
	if name, ok := x.(*express.Name); ok && c.lookup(name.Name) == nil && slices.Contains(c.extents, c.entity(name.Name)) {
		return c.entity(name.Name)
	}
	return nil
}

func (e *Evaluator) extent(entity *dictionary.Entity) Value {
	return instanceList(Set, ascending, e.p.Extent(entity))
}

// constant returns code that works out a schema's constant once.
func (e *Evaluator) constant(k *dictionary.Constant) expression {
	if e.constants[k] == nil {
		r := &routine{e: e}
		r.compile = func() {
			c := e.newCompiler(k.Scope)
			r.evaluate = c.converted(k.Syntax.Value, c.declaredType(k.Syntax.Type))
			r.size = c.frame.size
		}
		e.declared = append(e.declared, r)
		var value Value
		known := false
		e.constants[k] = func() Value {
			if !known {
				// The first rule to ask is not charged: which one that is varies.
				steps := e.steps
				value, known = r.apply(Value{}), true
				e.steps = steps
				e.retain(value)
				if b := value.buffer(); b != nil {
					b.frozen = true
				}
			}
			return value
		}
	}
	return e.constants[k]
}

// variableOf returns the variable that an expression is the name of, or nil.
func (c *compiler) variableOf(x express.Expr) *variable {
	if name, ok := x.(*express.Name); ok {
		if b := c.lookup(name.Name); b != nil {
			return b.variable
		}
	}
	return nil
}

// qualifiedItem returns the value of type.item.
func (c *compiler) qualifiedItem(x *express.Field) (Value, bool) {
	name, ok := x.X.(*express.Name)
	if !ok {
		return Value{}, false
	}
	item := text(Enumeration, x.Name.Name)
	if b := c.lookup(name.Name); b != nil {
		return item, b.definition != nil
	}
	t, ok := c.scope.Lookup(name.Name).(*dictionary.DefinedType)
	if !ok || t.Type.Kind != express.Enumeration {
		return Value{}, false
	}
	return item.withDefined(t), c.attribute(name.Name) == nil || slices.Contains(t.Type.Choice.Items, x.Name.Name)
}
