package evaluator

import (
	"github.com/steplint/steplint/internal/schema/express"
)

// selection is a compiled QUERY (clause 12.6.7).
type selection struct {
	e        *Evaluator
	source   expression
	variable *variable
	test     condition
	// inner is the compiler of the condition, which knows the variable.
	inner *compiler
}

func (c *compiler) selection(x *express.Query) *selection {
	s := &selection{e: c.e, source: c.expression(x.Source), inner: c.inner()}
	s.variable = s.inner.declare(x.Variable.Name, declared{Type: elementOf(c.staticType(x.Source))})
	s.test = s.inner.condition(x.Condition)
	return s
}

// keeps reports whether the condition is TRUE of a member.
func (s *selection) keeps(member Value) bool {
	s.e.frame[s.variable.slot] = member
	return member.exists() && s.test() == True
}

func (c *compiler) query(x *express.Query) expression {
	s := c.selection(x)
	return s.planned(x, s.filter)
}

// querySize compiles SIZEOF(QUERY(…)), which needs no aggregate to be built.
func (c *compiler) querySize(x *express.Query) expression {
	s := c.selection(x)
	return s.planned(x, s.count)
}

func (s *selection) count(source Value) Value {
	if !source.isAggregate() {
		return Value{}
	}
	e, kept := s.e, 0
	n := e.Len(source)
	e.spend(n)
	for i := range n {
		if s.keeps(e.member(source, i)) {
			kept++
		}
	}
	return integer(kept)
}

// filter gives a list for an array. The standard's array of the same size, with
// `?` in the gaps, would defeat every published SIZEOF(QUERY(…)) over one.
func (s *selection) filter(source Value) Value {
	if !source.isAggregate() {
		return Value{}
	}
	e, kind := s.e, source.kind()
	if kind == Array {
		kind = List
	}
	e.spend(e.Len(source))
	if source.isInstanceList() {
		kept := e.newInstances(e.Len(source))
		for _, i := range source.instanceList() {
			if s.keeps(InstanceValue(i)) {
				kept = append(kept, i)
			}
		}
		return instanceList(kind, source.form(), kept)
	}
	var b *buffer
	n := e.Len(source)
	for i := range n {
		member := e.member(source, i)
		switch kept := s.keeps(member); {
		case b == nil && !kept:
			// Up to here every member was kept, and no copy was needed.
			b = e.newBuffer(min(n-1, i+scanLimit))
			for j := range i {
				b.add(e.member(source, j))
			}
		case b != nil && kept:
			b.add(member)
		}
	}
	if b == nil {
		return source.as(kind)
	}
	return b.value(kind)
}
