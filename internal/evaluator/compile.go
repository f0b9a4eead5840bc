package evaluator

import (
	"fmt"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// The three sorts of compiled code. A condition is an expression whose value is
// wanted as a logical, with `?` read as UNKNOWN.
type (
	expression func() Value
	condition  func() Truth
	statement  func() flow
)

// compiler compiles the code of one routine or rule.
type compiler struct {
	e     *Evaluator
	scope *dictionary.Scope
	// owners are the entities whose attributes go by their bare names.
	owners []*dictionary.Entity
	// extents are the entities of a global rule, whose names hide enumeration items.
	extents []*dictionary.Entity
	// lenient reads a flaw as `?`, for a message's term or a bound whose instance is not at hand.
	lenient bool
	names   *binding
	frame   *layout
	// owner names the function being compiled, for messages.
	owner string
	// trace is set while statements are compiled to explain themselves, and
	// traceDepth counts the traced functions around them.
	trace      trace
	traceDepth int
}

// layout is that of a routine's frame.
type layout struct {
	size int
	// level is the number of routines that enclose this one.
	level int
}

// binding gives a name a meaning in an algorithm. It is one of a list, innermost first.
type binding struct {
	name  string
	outer *binding

	variable *variable
	routine  *routine
	// alias is the reference that the name stands for, to be read among outer.
	alias express.Expr
	// definition is that of a type that the algorithm declares.
	definition express.Type
}

type variable struct {
	name  string
	frame *layout
	slot  int
	typ   declared
	// assignedByIndex reports that a statement assigns to one of the variable's members.
	assignedByIndex bool
}

func (e *Evaluator) newCompiler(scope *dictionary.Scope) *compiler {
	return &compiler{e: e, scope: scope, frame: &layout{}}
}

// selfCompiler returns a compiler for code that has SELF in its first slot.
func (e *Evaluator) selfCompiler(scope *dictionary.Scope, self *dictionary.Type) *compiler {
	c := e.newCompiler(scope)
	c.declare("self", declared{Type: self})
	return c
}

func (e *Evaluator) entityCompiler(entity *dictionary.Entity, scope *dictionary.Scope) *compiler {
	c := e.selfCompiler(scope, entityType(entity))
	c.owners = []*dictionary.Entity{entity}
	return c
}

func (e *Evaluator) ruleCompiler(rule *dictionary.Rule) *compiler {
	c := e.newCompiler(rule.Scope)
	c.extents = rule.For
	return c
}

func (c *compiler) bind(b binding) {
	b.outer = c.names
	c.names = &b
}

func (c *compiler) declare(name string, t declared) *variable {
	v := &variable{name: name, frame: c.frame, slot: c.frame.size, typ: t}
	c.frame.size++
	c.bind(binding{name: name, variable: v})
	return v
}

// inner returns a compiler for a nested scope in the same frame.
func (c *compiler) inner() *compiler {
	inner := *c
	return &inner
}

// around returns a compiler for the scope in which a binding was made.
func (c *compiler) around(b *binding) *compiler {
	outer := c.inner()
	outer.names = b.outer
	return outer
}

func (c *compiler) lookup(name string) *binding {
	b := c.names
	for b != nil && b.name != name {
		b = b.outer
	}
	return b
}

// attribute returns the attribute of SELF that a bare name means, or nil.
func (c *compiler) attribute(name string) *dictionary.Attribute {
	for _, owner := range c.owners {
		if a := owner.Attribute(name); a != nil {
			return a
		}
	}
	return nil
}

func (c *compiler) entity(name string) *dictionary.Entity {
	entity, _ := c.scope.Lookup(name).(*dictionary.Entity)
	return entity
}

// flaw records a fault in the schema's text, and returns code that fails if it
// is reached. A rule that never comes that way still gives its verdict.
func (c *compiler) flaw(at express.Node, format string, args ...any) expression {
	if c.lenient {
		return constant(Value{})
	}
	d := c.scope.File.Diagnose(at, format, args...)
	err := fmt.Errorf("the schema is faulty at line %d: %s", d.Line, d.Message)
	c.e.flaws = append(c.e.flaws, err)
	return func() Value { panic(failure{err}) }
}

// address returns code for the address of a variable.
func (c *compiler) address(v *variable) func() *Value {
	e, slot, level := c.e, v.slot, v.frame.level
	if v.frame == c.frame {
		return func() *Value { return &e.frame[slot] }
	}
	return func() *Value {
		// The variable may be a global rule's, which outlives each verdict.
		e.retained = true
		return &e.display[level][slot]
	}
}

// load returns code that reads a variable for a look at its members or size.
func (c *compiler) load(v *variable) expression {
	e, slot, level := c.e, v.slot, v.frame.level
	if v.frame == c.frame {
		return func() Value { return e.frame[slot] }
	}
	return func() Value { return e.display[level][slot] }
}

// loadShared returns code that reads a variable whose value may be kept elsewhere.
func (c *compiler) loadShared(v *variable) expression {
	load := c.load(v)
	if !v.assignedByIndex {
		return load
	}
	return func() Value { return endExclusive(load()) }
}

// endExclusive ends the right of a variable to change its aggregate in place.
func endExclusive(v Value) Value {
	if b := v.buffer(); b != nil {
		b.exclusive = false
	}
	return v
}
