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
	readers []reader
}

// reader is the way to an attribute in one class.
type reader struct {
	// typ is that of a value that stands in the file, at slot. Any other is computed.
	typ     *dictionary.Type
	slot    int
	compute func(Value) Value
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
	e, index := f.e, f.e.classIndex(v)
	if index >= len(f.readers) || f.readers[index].typ == nil && f.readers[index].compute == nil {
		f.readers = grown(f.readers, index)
		f.readers[index] = f.reader(e.classOf(v), v.kind())
	}
	r := &f.readers[index]
	if r.typ == nil {
		return r.compute(v)
	}
	i := part21.Instance(v.n)
	e.taint |= readPopulation
	if e.damage != nil && e.damage.Has(i, r.slot) {
		e.taint |= readDamaged
	}
	written := e.p.Parameters(i)[r.slot]
	if written.Kind() == part21.Reference {
		return InstanceValue(written.Instance())
	}
	return e.decode(written, r.typ, v)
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

func (f *field) reader(c *class, kind Kind) reader {
	e, origin := f.e, f.in(c)
	switch {
	case origin == nil && c.known:
		return reader{compute: absent}
	case origin == nil:
		return reader{compute: e.unknowable}
	}
	a, slot := c.declaration(origin), slices.Index(c.slots, origin)
	switch {
	case a.Kind == dictionary.Derived && a.Type.Kind.IsAggregate():
		return reader{compute: e.cachingLast(e.derivation(a))}
	case a.Kind == dictionary.Derived:
		return reader{compute: e.derivation(a).apply}
	case a.Kind == dictionary.Inverse:
		return reader{compute: e.inverse(a)}
	case kind == Constructed && slot < 0:
		return reader{compute: absent}
	case kind == Constructed:
		return reader{compute: func(v Value) Value { return v.record().values[slot] }}
	case slot < 0:
		return reader{compute: e.unknowable}
	}
	return reader{typ: a.Type, slot: slot}
}

func absent(Value) Value { return Value{} }

func (e *Evaluator) unknowable(Value) Value {
	e.taint |= readUnknown
	return Value{}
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
