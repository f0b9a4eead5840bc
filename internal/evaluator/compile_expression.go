package evaluator

import (
	"math"
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

func constant(v Value) expression { return func() Value { return v } }

var builtinConstants = map[string]Value{
	"?": {}, "true": logical(True), "false": logical(False), "unknown": logical(Unknown),
	"pi": number(math.Pi), "const_e": number(math.E),
}

func (c *compiler) expression(x express.Expr) expression {
	if v, ok := c.literal(x); ok {
		return constant(v)
	}
	switch x := x.(type) {
	case *express.Name:
		return c.name(x)
	case *express.Field:
		return c.field(x)
	case *express.Group:
		return c.group(x)
	case *express.Index:
		return c.index(x)
	case *express.Call:
		return c.call(x)
	case *express.Query:
		return c.query(x)
	case *express.AggregateLit:
		return c.initialiser(x)
	case *express.Unary:
		if x.Op == express.Plus {
			return c.expression(x.X)
		}
		if x.Op == express.Minus {
			operand := c.expression(x.X)
			return func() Value { return negate(operand()) }
		}
	case *express.Infix:
		if operate := c.e.operation(x.Op); operate != nil {
			left, right := c.expression(x.X), c.expression(x.Y)
			return func() Value { return operate(left(), right()) }
		}
	}
	test := c.condition(x)
	return func() Value { return logical(test()) }
}

// literal returns the value of an expression that is known without evaluation.
func (c *compiler) literal(x express.Expr) (Value, bool) {
	switch x := x.(type) {
	case *express.IntegerLit:
		return integer(x.Value), true
	case *express.RealLit:
		return number(x.Value), true
	case *express.BinaryLit:
		return text(Binary, x.Bits), true
	case *express.StringLit, *express.Infix:
		s, ok := c.constantText(x)
		return text(String, s), ok
	case *express.Name:
		v, ok := builtinConstants[x.Name]
		return v, ok
	case *express.AggregateLit:
		b := &buffer{frozen: true}
		for _, element := range x.Elements {
			member, ok := c.literal(element.Value)
			if !ok || element.Repeat != nil {
				return Value{}, false
			}
			b.add(member)
		}
		return b.value(initialiser), true
	}
	return Value{}, false
}

// constantText returns the value of string literals and string constants joined by +.
func (c *compiler) constantText(x express.Expr) (string, bool) {
	switch x := x.(type) {
	case *express.StringLit:
		return x.Value, true
	case *express.Name:
		if k, ok := c.scope.Lookup(x.Name).(*dictionary.Constant); ok && c.lookup(x.Name) == nil && c.attribute(x.Name) == nil {
			if s, ok := k.Syntax.Value.(*express.StringLit); ok {
				return s.Value, true
			}
		}
	case *express.Infix:
		if x.Op != express.Plus {
			break
		}
		if tail, ok := c.constantText(x.Y); ok {
			head, ok := c.constantText(x.X)
			return head + tail, ok
		}
	}
	return "", false
}

func (c *compiler) field(x *express.Field) expression {
	if item, ok := c.qualifiedItem(x); ok {
		return constant(item)
	}
	e, f := c.e, c.fieldOf(x)
	if v := c.variableOf(x.X); v != nil && v.frame == c.frame {
		slot := v.slot
		return func() Value { return f.read(e.frame[slot]) }
	}
	owner := c.expression(x.X)
	return func() Value { return f.read(owner()) }
}

func (c *compiler) fieldOf(x *express.Field) *field {
	if a := c.attributeOf(x); a != nil {
		return c.e.field(x.Name.Name, a.Origin)
	}
	return c.e.field(x.Name.Name, nil)
}

func (c *compiler) group(x *express.Group) expression {
	e, operand, entity := c.e, c.expression(x.X), c.entity(x.Entity.Name)
	if entity == nil {
		// A long form may leave out an entity that one of its functions names.
		return constant(Value{})
	}
	return func() Value {
		v := operand()
		if !v.isEntity() {
			return Value{}
		}
		class := e.classOf(v)
		if class.set.Has(entity) {
			return v
		}
		if !class.known {
			e.taint |= readUnknown
		}
		return Value{}
	}
}

// borrowed compiles an expression whose value is looked into, but not kept.
func (c *compiler) borrowed(x express.Expr) expression {
	if v := c.variableOf(x); v != nil {
		return c.load(v)
	}
	return c.expression(x)
}

func (c *compiler) index(x *express.Index) expression {
	e, operand, low := c.e, c.borrowed(x.X), c.expression(x.Low)
	if x.High != nil {
		high := c.expression(x.High)
		return func() Value { return e.substring(operand(), low(), high()) }
	}
	return func() Value {
		v, index := operand(), low()
		if !v.isAggregate() {
			return e.substring(v, index, index)
		}
		i, ok := index.whole()
		if i -= v.low(); !ok || i < 0 || i >= e.Len(v) {
			return Value{}
		}
		return e.member(v, i)
	}
}

func (c *compiler) initialiser(x *express.AggregateLit) expression {
	e := c.e
	values, repeats := make([]expression, len(x.Elements)), make([]expression, len(x.Elements))
	for i, element := range x.Elements {
		values[i] = c.expression(element.Value)
		if element.Repeat != nil {
			repeats[i] = c.expression(element.Repeat)
		}
	}
	return func() Value {
		b := e.newBuffer(len(values))
		for i, value := range values {
			v := value()
			if repeats[i] == nil {
				b.add(v)
				continue
			}
			n, ok := repeats[i]().whole()
			if !ok || n < 0 {
				return Value{}
			}
			e.checkSize(n)
			e.spend(n)
			b.members = slices.Grow(b.members, n)
			for range n {
				b.add(v)
			}
		}
		return b.value(initialiser)
	}
}
