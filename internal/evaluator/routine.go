package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/phrase"
)

// routine is code with a frame of its own: a function, a procedure, a derived
// attribute, a constant or a bound. Its arguments are in the first slots.
type routine struct {
	e          *Evaluator
	syntax     *express.Algorithm
	parameters int
	// pure reports that the result depends on the arguments alone.
	pure bool
	// compile sets evaluate and size. It runs before the first call.
	compile  func()
	evaluate expression
	size     int
	memo     memoTable
}

func (r *routine) prepare() {
	if r.evaluate == nil {
		r.compile()
	}
}

// apply runs a routine of one argument.
func (r *routine) apply(argument Value) Value {
	r.prepare()
	e, top := r.e, r.e.top
	frame := e.push(r.size + 1)
	frame[0] = argument
	v := r.enter(frame)
	e.top = top
	return v
}

// applyAll runs a routine of several arguments.
func (r *routine) applyAll(arguments ...Value) Value {
	r.prepare()
	e, top := r.e, r.e.top
	frame := e.push(r.size)
	copy(frame, arguments)
	v := r.enter(frame)
	e.top = top
	return v
}

// enter runs a routine in a frame that holds its arguments.
func (r *routine) enter(frame []Value) Value {
	e := r.e
	var key memoKey
	keyed := false
	if r.memo.results != nil {
		if key, keyed = keyOf(frame[:r.parameters]); keyed {
			if known, ok := r.memo.results[key]; ok {
				r.memo.hits++
				e.taint |= known.taint
				return known.value
			}
		}
	} else if r.pure {
		key, keyed = keyOf(frame[:r.parameters])
	}
	caller, before, start := e.frame, e.taint, e.steps
	e.descend()
	e.frame, e.taint = frame, 0
	v := r.evaluate()
	if keyed && r.memo.worth(e.steps-start) {
		e.memoise(&r.memo, key, memoEntry{v, e.taint})
	}
	e.frame = caller
	e.taint |= before
	e.depth--
	return v
}

// algorithm returns the routine for a function or procedure of a schema.
func (e *Evaluator) algorithm(a *dictionary.Algorithm) *routine {
	if e.routines[a] == nil {
		e.routines[a] = e.newCompiler(a.Scope).routine(a.Syntax, 0)
	}
	return e.routines[a]
}

// routine returns the routine for an algorithm that c's names are visible to.
func (c *compiler) routine(a *express.Algorithm, level int) *routine {
	r := &routine{e: c.e, syntax: a, parameters: len(a.Parameters), pure: level == 0 && a.Result != nil}
	r.compile = func() {
		body := c.inner()
		body.frame, body.owner = &layout{level: level}, a.Name.Name
		if level > 0 {
			body.trace = trace{}
		}
		r.evaluate = body.algorithm(a)
		r.size = body.frame.size
	}
	if c.traceDepth == 0 {
		c.e.declared = append(c.e.declared, r)
	}
	return r
}

func (c *compiler) algorithm(a *express.Algorithm) expression {
	e := c.e
	var parameters []*variable
	for _, parameter := range a.Parameters {
		parameters = append(parameters, c.declare(parameter.Name.Name, c.declaredType(parameter.Type)))
	}
	var prologue []statement
	for _, v := range parameters {
		// An array keeps the indexes that it came with.
		if convert, slot := c.conversion(v.typ), v.slot; convert != nil && v.typ.Kind != express.Array {
			prologue = append(prologue, func() flow {
				e.frame[slot] = convert(e.frame[slot])
				return proceed
			})
		}
	}
	body := sequence(append(prologue, c.block(a.Block())...))
	convert := c.conversion(c.declaredType(a.Result))
	return c.withDisplay(a.Block(), func() Value {
		switch {
		case body() != returned:
			return Value{}
		case convert != nil:
			return convert(e.result)
		}
		return e.result
	})
}

// withDisplay lets the routines that a block declares find its frame while it runs.
func (c *compiler) withDisplay(b *express.Block, body expression) expression {
	if len(b.Algorithms) == 0 {
		return body
	}
	e, level := c.e, c.frame.level
	e.display = grown(e.display, level)
	return func() Value {
		previous := e.display[level]
		e.display[level] = e.frame
		v := body()
		e.display[level] = previous
		return v
	}
}

// block declares the names of a block, and compiles its initial values and statements.
func (c *compiler) block(b *express.Block) []statement {
	for _, t := range b.Types {
		c.bind(binding{name: t.Name.Name, definition: t.Type})
	}
	for _, a := range b.Algorithms {
		c.bind(binding{name: a.Name.Name, routine: c.routine(a, c.frame.level+1)})
	}
	locals := slices.Concat(b.Constants, b.Locals)
	var variables []*variable
	for _, local := range locals {
		variables = append(variables, c.declare(local.Name.Name, c.declaredType(local.Type)))
	}
	c.markAssignedByIndex(b.Body)
	var statements []statement
	for i, local := range locals {
		if local.Value != nil {
			statements = append(statements, c.store(variables[i], local.Value))
		}
	}
	return append(statements, c.statements(b.Body))
}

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
	if fast := c.acyclic(x, c.nativeKindOfCall(x)); fast != nil {
		return r.withFastPath(args, fast)
	}
	return func() Value {
		top := e.top
		v := r.enter(r.frameFor(args))
		e.top = top
		return v
	}
}

// withFastPath compiles a call that is interpreted only where a fast path has no answer.
func (r *routine) withFastPath(args []expression, fast fastPath) expression {
	return func() Value {
		top := r.e.top
		frame := r.frameFor(args)
		v := logical(fast(frame))
		if v.Truth() == Unknown {
			v = r.enter(frame)
		}
		r.e.top = top
		return v
	}
}

// frameFor returns a new frame that holds the values of args. The caller restores e.top.
func (r *routine) frameFor(args []expression) []Value {
	r.prepare()
	frame := r.e.push(r.size)
	for i, arg := range args {
		frame[i] = arg()
	}
	return frame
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
