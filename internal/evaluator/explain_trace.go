package evaluator

import (
	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// Many rules are one call, such as valid_units(SELF), or one variable that their
// statements set. To explain those, the statements are compiled once more with a
// trace, which takes note at the statement that settles the result.

// maxTraceDepth is how many functions deep an explanation goes.
const maxTraceDepth = 3

// trace is what a compiler knows of the statements around the one in hand.
type trace struct {
	*traceResult
	// cause explains why the nearest IF came this way, or is nil.
	cause explainer
	// subject is the member that the outermost loop has reached, or nil.
	subject express.Expr
}

// traceResult are those of one traced function or rule.
type traceResult struct {
	// value is the result to be explained, and results names the variables that carry it.
	value   Truth
	results map[string]bool
	settled bool
	Evidence
}

// explainCall explains the result of a call from the function's own statements.
func (c *compiler) explainCall(x *express.Call, value Truth) explainer {
	a, ok := c.scope.Lookup(x.Name.Name).(*dictionary.Algorithm)
	if !ok || c.traceDepth == maxTraceDepth || c.nested(x.Name.Name) != nil ||
		len(a.Syntax.Parameters) != len(x.Args) || c.nativeKindOfCall(x) != notNative {
		return nothing
	}
	found := &traceResult{value: value, results: map[string]bool{}}
	express.Walk(a.Syntax, func(n express.Node) bool {
		if ret, ok := n.(*express.Return); ok {
			if name, ok := ret.Value.(*express.Name); ok {
				found.results[name.Name] = true
			}
		}
		return true
	})
	traced := c.e.newCompiler(a.Scope)
	traced.trace, traced.traceDepth = trace{traceResult: found}, c.traceDepth+1
	e, r, args := c.e, traced.routine(a.Syntax, 0), c.expressions(x.Args)
	r.pure = false
	// What the call spells out needs no telling.
	spelt := map[string]bool{}
	for i, argument := range x.Args {
		_, spelt[a.Syntax.Parameters[i].Name.Name] = c.literal(argument)
	}
	return func(ev *Evidence) {
		found.settled, found.Facts = false, nil
		top := e.top
		r.enter(r.frameFor(args))
		e.top = top
		for _, fact := range found.Facts {
			if fact.Function == "" {
				fact.Function = a.Name
			}
			if fact.Function != a.Name || !spelt[fact.Source] {
				ev.note(fact)
			}
		}
	}
}

// branch returns the compiler for the statements that run where a condition has a value.
func (c *compiler) branch(x express.Expr, value Truth) *compiler {
	if c.trace.traceResult == nil {
		return c
	}
	inner := c.inner()
	inner.trace.cause = c.either(x, value, both(c.decisive(x, value), c.explainTruth(x, value)), nothing)
	return inner
}

// decisive notes the value of the condition that settles a result.
func (c *compiler) decisive(x express.Expr, value Truth) explainer {
	fact := Fact{Source: c.scope.File.Source(x), Value: logical(value), Role: Decisive}
	return func(ev *Evidence) { ev.note(fact) }
}

// enterLoop notes what a loop goes through: the first aggregate that its variable indexes.
func (c *compiler) enterLoop(s *express.Repeat) {
	if c.trace.traceResult == nil {
		return
	}
	express.Walk(s, func(n express.Node) bool {
		if index, ok := n.(*express.Index); ok && c.trace.subject == nil && isName(index.Low, s.Variable.Name) {
			c.trace.subject = index
		}
		return c.trace.subject == nil
	})
}

// traced makes a statement that may settle the result take note before it runs.
func (c *compiler) traced(s express.Stmt, compiled statement) statement {
	found := c.trace.traceResult
	var result express.Expr
	_, final := s.(*express.Return)
	switch s := s.(type) {
	case *express.Return:
		result = s.Value
	case *express.Assign:
		if name, ok := s.Target.(*express.Name); ok && found.results[name.Name] {
			result = s.Value
		}
	}
	if result == nil || final && c.variableOf(result) != nil {
		return compiled
	}
	explain := c.trace.cause
	if _, ok := c.literal(result); !ok {
		explain = both(c.decisive(result, found.value), c.explainTruth(result, found.value))
	} else if explain == nil {
		explain = nothing
	}
	if subject := c.trace.subject; subject != nil {
		explain = both(c.labelled(subject, Fact{Source: c.scope.File.Source(subject), Role: Witness}), explain)
	}
	test := c.condition(result)
	return func() flow {
		// Of assignments the first counts, for `ok := ok AND …` stays FALSE ever after.
		if settles := test() == found.value; !settles || final || !found.settled {
			if found.settled, found.Facts = settles, nil; settles {
				explain(&found.Evidence)
			}
		}
		return compiled()
	}
}
