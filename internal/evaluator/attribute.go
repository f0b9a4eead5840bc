package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

type fieldKey struct {
	name string
	// origin is the attribute that the declared types point to, or nil. A value
	// that lacks it is searched by name: published schemas downcast unannounced.
	origin *dictionary.Attribute
}

// field is an attribute reference.
type field struct {
	e *Evaluator
	fieldKey
	// readers holds the way to the value in each class, at the class's index.
	readers []func(Value) Value
}

func (e *Evaluator) field(name string, origin *dictionary.Attribute) *field {
	key := fieldKey{name, origin}
	if e.fields[key] == nil {
		e.fields[key] = &field{e: e, fieldKey: key}
	}
	return e.fields[key]
}

// read returns the attribute of a value, or `?` where it has none.
func (f *field) read(v Value) Value {
	if !v.isEntity() {
		return Value{}
	}
	c := f.e.classOf(v)
	if c.index >= len(f.readers) || f.readers[c.index] == nil {
		f.readers = grown(f.readers, c.index)
		f.readers[c.index] = f.reader(c, v.kind())
	}
	return f.readers[c.index](v)
}

// grown returns a slice that is long enough to have an index.
func grown[T any](s []T, index int) []T { return append(s, make([]T, max(0, index+1-len(s)))...) }

// in returns the Origin of the attribute that the reference means in a class, or nil.
func (f *field) in(c *class) *dictionary.Attribute {
	if f.origin != nil && c.set.Has(f.origin.Entity) {
		return f.origin
	}
	return c.named(f.name)
}

func (f *field) reader(c *class, kind Kind) func(Value) Value {
	e, origin := f.e, f.in(c)
	if origin == nil {
		if c.known {
			return func(Value) Value { return Value{} }
		}
		return e.unknowable
	}
	a, slot := c.declaration(origin), slices.Index(c.slots, origin)
	switch {
	case a.Kind == dictionary.Derived:
		return e.derivation(a).apply
	case a.Kind == dictionary.Inverse:
		return e.inverse(a)
	case kind == Constructed && slot < 0:
		return func(Value) Value { return Value{} }
	case kind == Constructed:
		return func(v Value) Value { return v.record().values[slot] }
	case slot < 0:
		return e.unknowable
	}
	return func(v Value) Value {
		i := part21.Instance(v.n)
		e.taint |= particular
		if e.damage != nil && e.damage.Has(i, slot) {
			e.taint |= damaged
		}
		written := e.p.Parameters(i)[slot]
		if written.Kind() == part21.Reference {
			return InstanceValue(written.Instance())
		}
		return e.decode(written, a.Type, v)
	}
}

func (e *Evaluator) unknowable(Value) Value {
	e.taint |= missing
	return Value{}
}

// anyType is the type of a value whose declaration says nothing about it.
var anyType = &dictionary.Type{Kind: express.Generic}

// decode returns the value that a parameter of a type stands for. Owner is the
// instance that has it as an attribute, if it is one.
func (e *Evaluator) decode(written part21.Value, t *dictionary.Type, owner Value) Value {
	var v Value
	switch written.Kind() {
	case part21.Reference:
		return InstanceValue(written.Instance())
	case part21.Unset:
		return Value{}
	case part21.Real:
		v = number(e.p.Float(written))
	case part21.Integer:
		if v = integer(e.p.Int(written)); t.Kind == express.Real {
			v = number(v.Float())
		}
	case part21.String:
		v = text(String, e.p.Text(written))
	case part21.Binary:
		v = text(Binary, e.p.Bits(written))
	case part21.Enumeration:
		v = decodeItem(e.p.Enumeration(written), t)
	case part21.List:
		v = e.decodeList(written, t, owner)
	case part21.Typed:
		name, inner := e.p.Typed(written)
		if defined := e.p.Schema.Type(name); defined != nil {
			return e.decode(inner, defined.Type, owner)
		}
		e.taint |= doubtful
		return e.decode(inner, anyType, owner)
	default:
		return e.unknowable(v)
	}
	if t.Kind == express.Select {
		return v
	}
	return v.withDefined(t.Defined)
}

func decodeItem(item string, t *dictionary.Type) Value {
	if t.Kind != express.Enumeration {
		switch item {
		case "t":
			return logical(True)
		case "f":
			return logical(False)
		case "u":
			return logical(Unknown)
		}
	}
	return text(Enumeration, item)
}

func (e *Evaluator) decodeList(written part21.Value, t *dictionary.Type, owner Value) Value {
	if !t.Kind.IsAggregate() {
		return storedList(List, written, anyType)
	}
	v := storedList(aggregateKind(t.Kind), written, t.Element)
	if t.Kind != express.Array {
		return v
	}
	if low, ok := e.bound(t.Low, owner).whole(); ok {
		return v.withLow(low)
	}
	return v.withLow(1)
}

func aggregateKind(k express.Kind) Kind {
	switch k {
	case express.Array:
		return Array
	case express.Set:
		return Set
	case express.Bag:
		return Bag
	}
	return List
}

// derivation returns the routine that computes a derived attribute from SELF.
func (e *Evaluator) derivation(a *dictionary.Attribute) *routine {
	if e.derived[a] == nil {
		r := &routine{e: e, parameters: 1, pure: true}
		r.compile = func() {
			c := e.entityCompiler(a.Entity, a.Entity.Scope)
			value := c.converted(a.Syntax.Value, c.declaredType(a.Syntax.Type))
			r.evaluate, r.size = value, c.frame.size
		}
		e.derived[a] = r
	}
	return e.derived[a]
}

type boundKey struct {
	expr  express.Expr
	class *class
}

// bound returns a bound or a width, which may depend on the attributes of owner.
func (e *Evaluator) bound(b dictionary.Bound, owner Value) Value {
	switch {
	case b.Known:
		return integer(b.Value)
	case b.Expr == nil:
		return Value{}
	}
	key := boundKey{expr: b.Expr}
	if owner.isEntity() {
		key.class = e.classOf(owner)
	}
	if e.bounds[key] == nil {
		c := e.selfCompiler(b.Scope, anyType)
		if key.class != nil {
			c.owners = key.class.entities
		} else {
			c.lenient = true
		}
		value := c.expression(b.Expr)
		e.bounds[key] = &routine{e: e, parameters: 1, evaluate: value, size: c.frame.size}
	}
	return e.bounds[key].apply(owner)
}

// Decode returns the value that a parameter of a type stands for, and reports
// whether it can be trusted.
func (e *Evaluator) Decode(written part21.Value, t *dictionary.Type, owner part21.Instance) (Value, bool) {
	var v Value
	err := e.run(pauseEvery, func() { v = e.decode(written, t, InstanceValue(owner)) })
	return v, err == nil && !e.distrusts(true)
}
