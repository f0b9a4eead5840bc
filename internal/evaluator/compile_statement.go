package evaluator

import "github.com/steplint/steplint/internal/schema/express"

// flow says where control goes after a statement.
type flow uint8

const (
	proceed flow = iota
	skipped
	escaped
	returned
)

func sequence(statements []statement) statement {
	if len(statements) == 1 {
		return statements[0]
	}
	return func() flow {
		for _, s := range statements {
			if f := s(); f != proceed {
				return f
			}
		}
		return proceed
	}
}

func (c *compiler) statements(body []express.Stmt) statement {
	compiled := make([]statement, len(body))
	for i, s := range body {
		compiled[i] = c.statement(s)
	}
	return sequence(compiled)
}

func (c *compiler) statement(s express.Stmt) statement {
	if c.trace.traceResult != nil {
		return c.traced(s, c.untraced(s))
	}
	return c.untraced(s)
}

func (c *compiler) untraced(s express.Stmt) statement {
	e := c.e
	switch s := s.(type) {
	case *express.Assign:
		return c.assignment(s)
	case *express.CallStmt:
		return c.procedureCall(&s.Call)
	case *express.Compound:
		return c.statements(s.Body)
	case *express.If:
		test := c.condition(s.Condition)
		then, otherwise := c.branch(s.Condition, True).statements(s.Then), c.branch(s.Condition, False).statements(s.Else)
		return func() flow {
			if test() == True {
				return then()
			}
			return otherwise()
		}
	case *express.Case:
		return c.caseStatement(s)
	case *express.Repeat:
		return c.repeat(s)
	case *express.Alias:
		inner := c.inner()
		inner.bind(binding{name: s.Name.Name, alias: s.Target})
		return inner.statements(s.Body)
	case *express.Return:
		value := constant(Value{})
		if s.Value != nil {
			value = c.expression(s.Value)
		}
		return func() flow {
			e.result = value()
			return returned
		}
	case *express.Escape:
		return func() flow { return escaped }
	case *express.Skip:
		return func() flow { return skipped }
	}
	return sequence(nil)
}

// perform makes a statement of an expression whose value is not wanted.
func perform(x expression) statement {
	return func() flow {
		x()
		return proceed
	}
}

func (c *compiler) caseStatement(s *express.Case) statement {
	e, selector, otherwise := c.e, c.expression(s.Selector), c.statement(s.Otherwise)
	var labels []expression
	var actions []statement
	for _, action := range s.Actions {
		body := c.statement(action.Body)
		for _, label := range action.Labels {
			labels, actions = append(labels, c.expression(label)), append(actions, body)
		}
	}
	return func() flow {
		v := selector()
		for i, label := range labels {
			if e.equal(v, label()) == True {
				return actions[i]()
			}
		}
		return otherwise()
	}
}
