package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Aggregates and constructed entities are values, so assigning to a part of one
// gives the variable a changed copy. A variable that has made such a copy and
// has not shown it to anyone may go on to change it in address, which keeps a loop
// that fills an array linear.

// markAssignedByIndex finds the variables that statements assign members of.
func (c *compiler) markAssignedByIndex(body []express.Stmt) {
	for _, s := range body {
		express.Walk(s, func(n express.Node) bool {
			if assign, ok := n.(*express.Assign); ok {
				if index, ok := assign.Target.(*express.Index); ok {
					if v := c.variableOf(index.X); v != nil && v.frame == c.frame {
						v.assignedByIndex = true
					}
				}
			}
			_, isExpression := n.(express.Expr)
			return !isExpression
		})
	}
}

func (c *compiler) store(v *variable, x express.Expr) statement {
	e, value := c.e, c.converted(x, v.typ)
	if slot := v.slot; v.frame == c.frame {
		return func() flow {
			result := value()
			e.frame[slot] = result
			return proceed
		}
	}
	address := c.address(v)
	return func() flow {
		result := value()
		*address() = result
		return proceed
	}
}

func (c *compiler) assignment(s *express.Assign) statement {
	if v := c.variableOf(s.Target); v != nil {
		return c.store(v, s.Value)
	}
	set, value := c.setter(s.Target), c.converted(s.Value, c.targetType(s.Target))
	return func() flow {
		set(value())
		return proceed
	}
}

func (c *compiler) targetType(target express.Expr) declared {
	t := declared{Type: c.staticType(target)}
	if root := c.rootOf(target); root != nil {
		t.at = root.typ.at
	}
	return t
}

// rootOf returns the variable that a reference starts from, or nil.
func (c *compiler) rootOf(x express.Expr) *variable {
	switch x := x.(type) {
	case *express.Name:
		if b := c.lookup(x.Name); b != nil && b.alias != nil {
			return c.around(b).rootOf(b.alias)
		}
		return c.variableOf(x)
	case *express.Field:
		return c.rootOf(x.X)
	case *express.Group:
		return c.rootOf(x.X)
	case *express.Index:
		return c.rootOf(x.X)
	}
	return nil
}

// setter compiles the target of an assignment.
func (c *compiler) setter(target express.Expr) func(Value) {
	switch x := target.(type) {
	case *express.Name:
		if b := c.lookup(x.Name); b != nil && b.alias != nil {
			return c.around(b).setter(b.alias)
		}
		if v := c.variableOf(x); v != nil {
			address := c.address(v)
			return func(value Value) { *address() = value }
		}
	case *express.Group:
		return c.setter(x.X)
	case *express.Field:
		e, f, owner, set := c.e, c.fieldOf(x), c.expression(x.X), c.setter(x.X)
		return func(value Value) {
			if v := owner(); v.isEntity() {
				set(e.withAttribute(v, f, value))
			}
		}
	case *express.Index:
		return c.memberSetter(x)
	}
	flaw := c.flaw(target, "%s cannot be assigned to", c.scope.File.Source(target))
	return func(Value) { flaw() }
}

func (e *Evaluator) withAttribute(owner Value, f *field, value Value) Value {
	old := e.recordOf(owner)
	origin := f.in(old.class)
	if origin == nil {
		return owner
	}
	class, slot := old.class, slices.Index(old.class.slots, origin)
	if slot < 0 {
		slot = len(class.slots)
		class = e.builtClass(class.entities, slices.Concat(class.slots, []*dictionary.Attribute{origin}))
	}
	changed := e.newRecord(class)
	copy(changed.values, old.values)
	changed.values[slot] = value
	return changed.value()
}

func (c *compiler) memberSetter(x *express.Index) func(Value) {
	e, owner, index, set := c.e, c.borrowed(x.X), c.expression(x.Low), c.setter(x.X)
	blank := c.blank(c.targetType(x.X))
	v := c.variableOf(x.X)
	inPlace := v != nil && v.assignedByIndex
	return func(value Value) {
		i, ok := index().whole()
		aggregate := owner()
		if !aggregate.exists() {
			aggregate = blank()
		}
		// Published functions extend a list by assigning to the member after its last.
		n := e.Len(aggregate)
		if i -= aggregate.low(); !ok || !aggregate.isAggregate() || i < 0 || i > n || i == n && aggregate.kind() == Array {
			return
		}
		b := aggregate.buffer()
		if b == nil || !b.exclusive || !inPlace {
			b = e.copyOf(aggregate, 0)
			b.exclusive = inPlace
		}
		if b.index = nil; i == n {
			b.add(value)
		} else {
			b.members[i] = value
		}
		set(b.value(aggregate.kind()).withLow(aggregate.low()).withDefined(e.Defined(aggregate)))
	}
}

// blank compiles the aggregate that an unset variable starts as, when one of its members is set.
func (c *compiler) blank(t declared) expression {
	switch {
	case !t.Kind.IsAggregate():
		return constant(Value{})
	case t.Kind != express.Array:
		return constant(empty(aggregateKind(t.Kind)))
	}
	fit := c.arrayConversion(t)
	return func() Value { return fit(c.e.single(Value{})) }
}
