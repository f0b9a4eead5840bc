package evaluator

import (
	"slices"
	"sync"

	"github.com/steplint/steplint/internal/schema/express"
)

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

// repeat compiles REPEAT (clause 13.9).
func (c *compiler) repeat(s *express.Repeat) statement {
	e := c.e
	if s.From == nil {
		iteration := c.iteration(s)
		return func() flow {
			f := proceed
			for f == proceed {
				f = iteration()
			}
			return afterLoop(f)
		}
	}
	from, to, by := c.expression(s.From), c.expression(s.To), constant(integer(1))
	if s.By != nil {
		by = c.expression(s.By)
	}
	inner := c.inner()
	counter := inner.declare(s.Variable.Name, declared{Type: anyType})
	inner.enterLoop(s)
	l := &loop{e: e, slot: counter.slot, iteration: inner.iteration(s)}
	l.plan = sync.OnceValue(func() func(first, last int64) Value { return inner.plannedIterations(s, counter) })
	return func() flow { return afterLoop(l.run(from(), to(), by())) }
}

// loop is a REPEAT with a variable.
type loop struct {
	e         *Evaluator
	slot      int
	iteration statement
	plan      func() func(first, last int64) Value
}

func (l *loop) run(first, last, step Value) flow {
	if first.kind() == Integer && last.kind() == Integer && step.kind() == Integer && step.Int() == 1 {
		return l.count(first.Int(), last.Int())
	}
	if !first.isNumber() || !last.isNumber() || !step.isNumber() || step.Float() == 0 {
		return proceed
	}
	f, end, direction := proceed, last.Float(), step.Float()
	for i := first; f == proceed && i.exists() && (end-i.Float())*direction >= 0; i = l.e.add(i, step) {
		l.e.frame[l.slot] = i
		f = l.iteration()
	}
	return f
}

func (l *loop) count(first, last int64) flow {
	e, f := l.e, proceed
	if first < last && minPlannedSize <= last-first && last-first < int64(e.p.Len()) && l.plan() != nil {
		iterations := l.plan()(first, last)
		for n := 0; f == proceed && n < e.Len(iterations); n++ {
			e.frame[l.slot] = e.member(iterations, n)
			f = l.iteration()
		}
		return f
	}
	for i := first; f == proceed && first <= i && i <= last; i++ {
		e.frame[l.slot] = integer(i)
		f = l.iteration()
	}
	return f
}

func afterLoop(f flow) flow {
	if f == returned {
		return returned
	}
	return proceed
}

// iteration compiles one iteration of a loop, which gives proceed if the loop goes on.
func (c *compiler) iteration(s *express.Repeat) statement {
	e, body := c.e, c.statements(s.Body)
	var while, until condition
	if s.While != nil {
		while = c.condition(s.While)
	}
	if s.Until != nil {
		until = c.condition(s.Until)
	}
	return func() flow {
		e.spend(1)
		if while != nil && while() != True {
			return escaped
		}
		if f := body(); f > skipped {
			return f
		}
		if until != nil && until() == True {
			return escaped
		}
		return proceed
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

// listProcedure compiles a built-in procedure that changes the list in its first argument.
func (c *compiler) listProcedure(x *express.Call, arguments int, change func(list, member, position Value) Value) statement {
	if len(x.Args) != arguments {
		return perform(c.wrongArgumentCount(x, arguments))
	}
	set, list, position := c.setter(x.Args[0]), c.expression(x.Args[0]), c.expression(x.Args[arguments-1])
	member := c.expression(x.Args[1])
	return func() flow {
		if v := list(); v.isAggregate() {
			set(change(v, member(), position()))
		}
		return proceed
	}
}

// insert is INSERT (clause 16.1).
func (e *Evaluator) insert(list, member, position Value) Value {
	after, ok := position.whole()
	switch {
	case !ok || after < 0 || after > e.Len(list):
		return Value{}
	case after == e.Len(list):
		return e.withMember(list, member)
	}
	b := e.copyOf(list, 1)
	b.members = slices.Insert(b.members, after, member)
	return b.value(list.kind())
}

// remove is REMOVE (clause 16.2).
func (e *Evaluator) remove(list, _, position Value) Value {
	at, ok := position.whole()
	if !ok || at < 1 || at > e.Len(list) {
		return Value{}
	}
	b := e.copyOf(list, 0)
	b.members = slices.Delete(b.members, at-1, at)
	return b.value(list.kind())
}
