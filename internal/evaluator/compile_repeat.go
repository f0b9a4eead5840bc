package evaluator

import (
	"sync"

	"github.com/steplint/steplint/internal/schema/express"
)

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
