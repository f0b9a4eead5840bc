package evaluator

import (
	"errors"
	"fmt"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Some checks and messages need a value, and not the verdict of a WHERE rule.

// ErrDamaged is the error for a value that rests on one already reported as wrong.
var ErrDamaged = errors.New("it rests on a value that is damaged or of unknown type")

// Attribute returns the value of an explicit, derived or inverse attribute. It
// is indeterminate where the instance has no such attribute.
func (e *Evaluator) Attribute(i part21.Instance, a *dictionary.Attribute) (Value, error) {
	var v Value
	f := e.field(a.Name, a.Origin)
	err := e.run(e.Budget(), func() { v = f.read(InstanceValue(i)) })
	if e.taint&(readDamaged|readUnknown) != 0 {
		return Value{}, ErrDamaged
	}
	if err != nil {
		return Value{}, fmt.Errorf("%s.%s: %w", a.Entity.Name, a.Name, err)
	}
	return v, nil
}

// Read returns the value of an attribute of SELF. The verdict is Holds where
// the value can be trusted.
func (e *Evaluator) Read(self Value, a *dictionary.Attribute, budget int) (Value, Verdict) {
	var v Value
	f := e.field(a.Name, a.Origin)
	err := e.run(budget, func() { v = f.read(self) })
	return v, e.verdict(True, err)
}

// Bound returns a bound or a width that is computed from the attributes of
// SELF. The verdict is Holds where the value can be trusted.
func (e *Evaluator) Bound(self Value, b dictionary.Bound, budget int) (Value, Verdict) {
	var v Value
	err := e.run(budget, func() { v = e.bound(b, self) })
	return v, e.verdict(True, err)
}

// Key returns a hash that is alike for values that are the same.
func (e *Evaluator) Key(v Value) (hash uint64) {
	_ = e.run(e.Budget(), func() { hash = e.hash(v) }) // Any hash will do for a value too large to compare.
	return hash
}

// Same reports whether x :=: y is TRUE.
func (e *Evaluator) Same(x, y Value) (same bool) {
	err := e.run(e.Budget(), func() { same = e.same(x, y) == True })
	return same && err == nil
}

// Term compiles an expression over some variables, for a message to quote.
// Its value is indeterminate where it cannot be computed.
func (e *Evaluator) Term(x express.Expr, scope *dictionary.Scope, variables ...string) func(...Value) Value {
	c := e.newCompiler(scope)
	c.lenient = true
	for _, name := range variables {
		c.declare(name, declared{Type: anyType})
	}
	value := c.expression(x)
	return func(values ...Value) (v Value) {
		_ = e.run(e.Budget(), func() {
			e.frame = e.push(c.frame.size)
			copy(e.frame, values)
			v = value()
		})
		return v
	}
}
