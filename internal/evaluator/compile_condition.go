package evaluator

import "github.com/steplint/steplint/internal/schema/express"

func (c *compiler) condition(x express.Expr) condition {
	switch x := x.(type) {
	case *express.Unary:
		if x.Op == express.Not {
			operand := c.condition(x.X)
			return func() Truth { return operand().not() }
		}
	case *express.Interval:
		return c.interval(x)
	case *express.Infix:
		if x.Op == express.And || x.Op == express.Or || x.Op == express.Xor {
			return connective(x.Op, c.condition(x.X), c.condition(x.Y))
		}
		if relate := c.e.relation(x.Op); relate != nil {
			return c.comparison(x, relate)
		}
	}
	value := c.expression(x)
	return func() Truth { return value().Truth() }
}

// connective leaves out the right operand where the left decides. Expressions
// have no effects, so only the cost and the taint can tell.
func connective(op express.Operator, left, right condition) condition {
	switch op {
	case express.And:
		return func() Truth {
			if t := left(); t != False {
				return min(t, right())
			}
			return False
		}
	case express.Or:
		return func() Truth {
			if t := left(); t != True {
				return max(t, right())
			}
			return True
		}
	}
	return func() Truth {
		x, y := left(), right()
		if x == Unknown || y == Unknown {
			return Unknown
		}
		return truth(x != y)
	}
}

func (c *compiler) interval(x *express.Interval) condition {
	e, low, item, high := c.e, c.expression(x.Low), c.expression(x.X), c.expression(x.High)
	fromLow, toHigh := x.LowOp == express.LessEqual, x.HighOp == express.LessEqual
	return func() Truth {
		a, v, b := low(), item(), high()
		if !a.exists() || !b.exists() {
			return Unknown
		}
		return min(e.less(a, v, fromLow), e.less(v, b, toHigh))
	}
}

func (c *compiler) comparison(x *express.Infix, relate func(x, y Value) Truth) condition {
	if subject := argumentOf(x.Y, "typeof"); subject != nil && x.Op == express.In {
		if name, ok := c.constantText(x.X); ok {
			test, value := c.e.typeTest(name), c.borrowed(subject)
			return func() Truth { return truth(test.count(value()) > 0) }
		}
	}
	if n, ok := x.Y.(*express.IntegerLit); ok && x.Op != express.In && x.Op != express.Like {
		return c.comparisonWithInteger(x.X, n.Value, relate)
	}
	left, right := c.expression(x.X), c.borrowed(x.Y)
	return func() Truth { return relate(left(), right()) }
}

// comparisonWithInteger serves the commonest comparison, that of a size with a literal.
func (c *compiler) comparisonWithInteger(x express.Expr, n int64, relate func(x, y Value) Truth) condition {
	zero := integer(0)
	below, at, above := relate(integer(-1), zero), relate(zero, zero), relate(integer(1), zero)
	left := c.expression(x)
	return func() Truth {
		switch v := left(); {
		case v.kind() != Integer:
			return relate(v, integer(n))
		case v.Int() < n:
			return below
		case v.Int() > n:
			return above
		}
		return at
	}
}
