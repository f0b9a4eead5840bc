package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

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
