package evaluator

import (
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// nested returns the routine of that name that an enclosing algorithm declares, or nil.
func (c *compiler) nested(name string) *routine {
	for b := c.names; b != nil; b = b.outer {
		if b.name == name && b.routine != nil {
			return b.routine
		}
	}
	return nil
}

// callee returns the routine that a name means, or nil.
func (c *compiler) callee(name string) *routine {
	if r := c.nested(name); r != nil {
		return r
	}
	if a, ok := c.scope.Lookup(name).(*dictionary.Algorithm); ok {
		return c.e.algorithm(a)
	}
	return nil
}

func (c *compiler) expressions(xs []express.Expr) []expression {
	compiled := make([]expression, len(xs))
	for i, x := range xs {
		compiled[i] = c.expression(x)
	}
	return compiled
}

func (c *compiler) call(x *express.Call) expression {
	if code := c.builtin(x); code != nil {
		return code
	}
	r := c.callee(x.Name.Name)
	switch entity := c.entity(x.Name.Name); {
	case r == nil && entity != nil:
		return c.constructor(x, entity)
	case r == nil || r.syntax.Result == nil:
		return c.flaw(x, "no function is called %s", x.Name.Name)
	case r.parameters != len(x.Args):
		return c.wrongArgumentCount(x, r.parameters)
	}
	e, args := c.e, c.expressions(x.Args)
	if code := c.native(x, args); code != nil {
		return code
	}
	if fast := c.fastPath(x, c.nativeKindOfCall(x)); fast != nil {
		return r.withFastPath(args, fast)
	}
	return func() Value {
		top := e.top
		v := r.enter(r.frameFor(args))
		e.top = top
		return v
	}
}

func (c *compiler) wrongArgumentCount(x *express.Call, wanted int) expression {
	return c.flaw(x, "%s takes %s, not %d", x.Name.Name, phrase.Count(wanted, "argument"), len(x.Args))
}

// constructor compiles an entity constructor (clause 9.2.6). It takes the
// entity's own attributes or, as some schemas write it, the inherited ones too.
func (c *compiler) constructor(x *express.Call, entity *dictionary.Entity) expression {
	slots := entity.Explicit
	if len(x.Args) != len(slots) {
		slots = nil
		for _, ancestor := range entity.Lineage {
			slots = append(slots, ancestor.Explicit...)
		}
	}
	if len(x.Args) != len(slots) {
		return c.wrongArgumentCount(x, len(entity.Explicit))
	}
	class := c.e.builtClass([]*dictionary.Entity{entity}, slots)
	args := make([]expression, len(slots))
	for i, slot := range slots {
		args[i] = c.converted(x.Args[i], declared{Type: slot.Type})
	}
	return func() Value {
		r := c.e.newRecord(class)
		for i, arg := range args {
			r.values[i] = arg()
		}
		return r.value()
	}
}

func (c *compiler) procedureCall(x *express.Call) statement {
	switch x.Name.Name {
	case "insert":
		return c.listProcedure(x, 3, c.e.insert)
	case "remove":
		return c.listProcedure(x, 2, c.e.remove)
	}
	r := c.callee(x.Name.Name)
	switch {
	case r == nil:
		return perform(c.flaw(x, "no procedure is called %s", x.Name.Name))
	case r.parameters != len(x.Args):
		return perform(c.wrongArgumentCount(x, r.parameters))
	}
	e, args := c.e, c.expressions(x.Args)
	// A VAR parameter is copied back when the procedure ends.
	results := make([]func(Value), len(args))
	for i, parameter := range r.syntax.Parameters {
		if parameter.Var && c.rootOf(x.Args[i]) != nil {
			results[i] = c.setter(x.Args[i])
		}
	}
	return func() flow {
		top := e.top
		frame := r.frameFor(args)
		r.enter(frame)
		for i, set := range results {
			if set != nil {
				set(endExclusive(frame[i]))
			}
		}
		e.top = top
		return proceed
	}
}
