package evaluator

import (
	"cmp"
	"slices"
	"strings"

	"github.com/steplint/steplint/internal/schema/express"
)

// same is instance equality, :=: (clause 12.2.2).
func (e *Evaluator) same(x, y Value) Truth {
	switch {
	case x.kind() == Instance && y.kind() == Instance:
		return truth(x.n == y.n)
	case x.isAggregate() && y.isAggregate():
		return e.equalAggregates(x, y, e.same)
	}
	return equalScalars(x, y)
}

// equal is value equality, = (clause 12.2.1).
func (e *Evaluator) equal(x, y Value) Truth {
	switch {
	case x.isEntity() && y.isEntity():
		return e.equalEntities(x, y)
	case x.isAggregate() && y.isAggregate():
		return e.equalAggregates(x, y, e.equal)
	}
	return equalScalars(x, y)
}

func equalScalars(x, y Value) Truth {
	switch {
	case !x.exists() || !y.exists():
		return Unknown
	case x.kind() != y.kind():
		return truth(x.isNumber() && y.isNumber() && x.Float() == y.Float())
	case x.kind() == Real:
		return truth(x.Float() == y.Float())
	case !x.isText(), x.form() == typeName && y.form() == typeName:
		// Type names are interned.
		return truth(x.n == y.n && x.p == y.p)
	case x.form() == typeName || y.form() == typeName:
		a, b := unqualified(x.Text()), unqualified(y.Text())
		return truth(len(a) == len(b) && strings.EqualFold(a, b))
	}
	return truth(x.Text() == y.Text())
}

// unqualified drops the schema from the name of a type or a role.
func unqualified(name string) string { return name[strings.IndexByte(name, '.')+1:] }

func (e *Evaluator) equalAggregates(x, y Value, equal func(x, y Value) Truth) Truth {
	if x.kind() == Set && y.kind() == initialiser || x.kind() == initialiser && y.kind() == Set {
		x, y = e.distinct(x), e.distinct(y)
	}
	n := e.Len(x)
	if n != e.Len(y) {
		return False
	}
	e.descend()
	e.spend(n)
	result := True
	if x.isUnordered() || y.isUnordered() {
		result = e.equalUnordered(x, y, equal)
	} else {
		for i := 0; i < n && result != False; i++ {
			result = min(result, equal(e.member(x, i), e.member(y, i)))
		}
	}
	e.depth--
	return result
}

// equalUnordered pairs off the members that are the same, and then searches among the rest.
func (e *Evaluator) equalUnordered(x, y Value, equal func(x, y Value) Truth) Truth {
	x, y = x.as(Bag), y.as(Bag)
	left := e.difference(x, y)
	if e.Len(left) == 0 {
		return True
	}
	right := slices.Collect(e.Members(e.difference(y, x)))
	result := True
	for member := range e.Members(left) {
		e.spend(len(right))
		best, at := False, 0
		for i := 0; i < len(right) && best != True; i++ {
			if t := equal(member, right[i]); t > best {
				best, at = t, i
			}
		}
		if result = min(result, best); result == False {
			break
		}
		right = slices.Delete(right, at, at+1)
	}
	return result
}

// equalEntities compares attribute by attribute. A pair that comes round again
// is taken as equal, which is what ends the comparison of two cycles.
func (e *Evaluator) equalEntities(x, y Value) Truth {
	if x == y {
		return True
	}
	a, b := e.classOf(x), e.classOf(y)
	if !a.known || !b.known {
		e.taint |= readUnknown
	}
	if a != b && !slices.Equal(a.set, b.set) {
		return False
	}
	if known, met := e.assumed[[2]Value{x, y}]; met {
		return known
	}
	outermost := e.comparing == 0
	e.comparing++
	e.descend()
	// Most comparisons are shallow, and need no record.
	recorded := e.comparing > 3
	if recorded {
		if e.assumed == nil {
			e.assumed = map[[2]Value]Truth{}
		}
		e.assumed[[2]Value{x, y}] = True
	}
	result := True
	for _, f := range e.explicitFields(a) {
		if result = min(result, e.equal(f.read(x), f.read(y))); result == False {
			break
		}
	}
	e.depth--
	e.comparing--
	if outermost {
		e.assumed = nil
	} else if recorded {
		e.assumed[[2]Value{x, y}] = result
	}
	return result
}

// order compares two values that have an order, and reports whether they do.
func (e *Evaluator) order(x, y Value) (int, bool) {
	switch {
	case x.kind() == Integer && y.kind() == Integer:
		return cmp.Compare(x.Int(), y.Int()), true
	case x.isNumber() && y.isNumber():
		return cmp.Compare(x.Float(), y.Float()), true
	case x.kind() != y.kind():
		return 0, false
	case x.kind() == Logical:
		return cmp.Compare(x.n, y.n), true
	case x.kind() == Enumeration:
		return e.orderItems(x, y)
	}
	return strings.Compare(x.Text(), y.Text()), x.isText()
}

func (e *Evaluator) orderItems(x, y Value) (int, bool) {
	for _, v := range []Value{x, y} {
		if t := e.Defined(v); t != nil && t.Type.Choice != nil {
			i, j := slices.Index(t.Type.Choice.Items, x.Text()), slices.Index(t.Type.Choice.Items, y.Text())
			if i >= 0 && j >= 0 {
				return cmp.Compare(i, j), true
			}
		}
	}
	return 0, false
}

// less is x < y, or x <= y, which on aggregates is the subset operator.
func (e *Evaluator) less(x, y Value, orEqual bool) Truth {
	if sign, ok := e.order(x, y); ok {
		return truth(sign < 0 || orEqual && sign == 0)
	}
	if orEqual && x.isAggregate() && y.isAggregate() {
		return e.subset(x, y)
	}
	return Unknown
}

// relation returns the function for a relational operator, or nil for any other.
func (e *Evaluator) relation(op express.Operator) func(x, y Value) Truth {
	switch op {
	case express.Equal:
		return e.equal
	case express.NotEqual:
		return func(x, y Value) Truth { return e.equal(x, y).not() }
	case express.SameAs:
		return e.same
	case express.NotSameAs:
		return func(x, y Value) Truth { return e.same(x, y).not() }
	case express.Less, express.LessEqual:
		orEqual := op == express.LessEqual
		return func(x, y Value) Truth { return e.less(x, y, orEqual) }
	case express.Greater, express.GreaterEqual:
		orEqual := op == express.GreaterEqual
		return func(x, y Value) Truth { return e.less(y, x, orEqual) }
	case express.In:
		return func(x, y Value) Truth { return e.contains(y, x) }
	case express.Like:
		return e.like
	}
	return nil
}
