package evaluator

import (
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
)

// A loop whose body is one IF is a QUERY in another form. Where the condition
// joins the loop's variable to a value from outside, a plan finds the iterations
// that can do anything, and two such loops over extents are no longer quadratic.

// guard returns the condition under which statements have any effect, or nil.
func guard(body []express.Stmt) express.Expr {
	if len(body) != 1 {
		return nil
	}
	s, ok := body[0].(*express.If)
	if !ok || len(s.Else) > 0 {
		return nil
	}
	if inner := guard(s.Then); inner != nil {
		return &express.Infix{Op: express.And, X: s.Condition, Y: inner}
	}
	return s.Condition
}

// mayChange reports whether statements may assign to any of some variables.
func (c *compiler) mayChange(body []express.Stmt, variables []*variable) (changes bool) {
	for _, s := range body {
		express.Walk(s, func(n express.Node) bool {
			switch n := n.(type) {
			case *express.Assign:
				changes = changes || slices.Contains(variables, c.rootOf(n.Target))
			case *express.Call:
				changes = changes || c.nested(n.Name.Name) != nil
			case *express.Name:
				changes = changes || c.nested(n.Name) != nil
			case *express.CallStmt, *express.Alias:
				changes = true
			}
			return !changes
		})
	}
	return changes
}

// plannedIterations returns code that lists the values of a loop's variable, from first to
// last, for which the body may have an effect. It returns nil where it cannot tell.
func (c *compiler) plannedIterations(s *express.Repeat, counter *variable) func(first, last int64) Value {
	condition := guard(s.Body)
	if condition == nil || s.By != nil || s.While != nil || s.Until != nil || c.e.unoptimised {
		return nil
	}
	e := c.e
	p := &plan{selection: &selection{e: e, variable: counter, inner: c}, syntax: &express.Query{Variable: s.Variable}}
	express.Walk(condition, func(n express.Node) bool {
		if index, ok := n.(*express.Index); ok && p.indexed == nil && isName(index.Low, s.Variable.Name) {
			p.indexed = c.variableOf(index.X)
		}
		return true
	})
	var narrow func(Value) Value
	for _, part := range conjuncts(condition) {
		if join := p.byJoin(part); narrow == nil && join != nil && !c.mayChange(s.Body, c.dependencies(part).variables) {
			narrow = join
		}
	}
	if narrow == nil {
		return nil
	}
	// A plan knows its source by identity, so one range is always the same list.
	var all Value
	epoch := 0
	return func(first, last int64) Value {
		if n := int(last - first + 1); epoch != e.epoch || e.Len(all) != n || e.member(all, 0).Int() != first {
			b := e.reserve(n)
			for i := range int64(n) {
				b.add(integer(first + i))
			}
			all, epoch = b.value(List), e.epoch
			e.retain(all)
		}
		return narrow(all)
	}
}
