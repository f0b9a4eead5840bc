package evaluator

import (
	"cmp"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// converted compiles an expression whose value is given to something of a declared type.
func (c *compiler) converted(x express.Expr, t declared) expression {
	value, convert := c.expression(x), c.conversion(t)
	if convert == nil {
		return value
	}
	return func() Value { return convert(value()) }
}

// conversion returns the function that fits a value to a type, or nil where any value fits as it is.
func (c *compiler) conversion(t declared) func(Value) Value {
	switch {
	case t.Kind.IsAggregate() && t.Kind != express.Aggregate:
		return c.aggregateConversion(t)
	case t.Defined == nil || t.Kind == express.Select:
		return nil
	}
	defined := t.Defined
	return func(v Value) Value {
		if v.defined() != 0 || !v.exists() || v.isEntity() {
			return v
		}
		return v.withDefined(defined)
	}
}

func (c *compiler) aggregateConversion(t declared) func(Value) Value {
	e, kind, defined := c.e, aggregateKind(t.Kind), t.Defined
	var convertMember func(Value) Value
	if t.Element.Kind.IsAggregate() && t.Element.Defined == nil {
		convertMember = c.conversion(declared{t.Element, t.at})
	}
	fit := func(v Value) Value { return v.as(kind) }
	switch kind {
	case Set:
		fit = e.distinct
	case Array:
		fit = c.arrayConversion(t)
	}
	return func(v Value) Value {
		if !v.isAggregate() || v.kind() == kind && kind != Array {
			return v
		}
		if convertMember != nil && v.kind() == initialiser {
			b := e.reserve(e.Len(v))
			for member := range e.Members(v) {
				b.add(convertMember(member))
			}
			v = b.value(initialiser)
		}
		return fit(v).withDefined(defined)
	}
}

// arrayConversion gives an aggregate the indexes of an array type. One that is
// short of members is filled up with `?`, for the statements that follow to set.
func (c *compiler) arrayConversion(t declared) func(Value) Value {
	e, low, high := c.e, c.boundOf(t.Low, t.at), c.boundOf(t.High, t.at)
	return func(v Value) Value {
		first, ok := low().whole()
		if !ok {
			return v.as(Array).withLow(v.low())
		}
		if last, ok := high().whole(); ok && v.kind() == initialiser && last-first >= e.Len(v) {
			if e.Len(v) == 0 {
				fail("the schema is faulty: %s fills an ARRAY with no members at all", cmp.Or(c.owner, "the rule"))
			}
			b := e.copyOf(v, last-first+1-e.Len(v))
			b.members = append(b.members, make([]Value, last-first+1-e.Len(v))...)
			v = b.value(Array)
		}
		return v.as(Array).withLow(first)
	}
}

// boundOf compiles a bound of a type that was declared where at compiles.
func (c *compiler) boundOf(b dictionary.Bound, at *compiler) expression {
	if b.Expr == nil || b.Scope != nil || at == nil {
		e := c.e
		return func() Value { return e.bound(b, Value{}) }
	}
	there := at.inner()
	there.frame = c.frame
	return there.expression(b.Expr)
}
