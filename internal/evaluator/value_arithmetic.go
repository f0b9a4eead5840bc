package evaluator

import (
	"math"

	"github.com/steplint/steplint/internal/schema/express"
)

// operation returns the function for an operator that is neither logical nor
// relational. Each gives `?` for operands that it has no meaning for.
func (e *Evaluator) operation(op express.Operator) func(x, y Value) Value {
	switch op {
	case express.Plus:
		return e.add
	case express.Minus:
		return e.subtract
	case express.Times:
		return e.multiply
	case express.Divide:
		return divide
	case express.Div:
		return func(x, y Value) Value { quotient, _ := divideWhole(x, y); return quotient }
	case express.Mod:
		return func(x, y Value) Value { _, remainder := divideWhole(x, y); return remainder }
	case express.Power:
		return power
	case express.Join:
		return e.join
	}
	return nil
}

// exact returns the integer result of an operation on x and y, unless one is a
// real or the result has overflowed: then its approximation stands in.
func exact(x, y Value, result int64, approximation float64) Value {
	if x.kind() == Integer && y.kind() == Integer && math.Abs(approximation) < math.MaxInt64 {
		return integer(result)
	}
	return number(approximation)
}

func (e *Evaluator) add(x, y Value) Value {
	switch {
	case x.isNumber() && y.isNumber():
		return exact(x, y, x.Int()+y.Int(), x.Float()+y.Float())
	case !x.exists() || !y.exists():
		return Value{}
	case x.isAggregate() || y.isAggregate():
		return e.union(x, y)
	case x.kind() == y.kind() && (x.kind() == String || x.kind() == Binary):
		e.checkSize(int(x.n + y.n))
		e.spend(int(x.n+y.n) / 16)
		return text(x.kind(), x.Text()+y.Text())
	}
	return Value{}
}

func (e *Evaluator) subtract(x, y Value) Value {
	switch {
	case x.isNumber() && y.isNumber():
		return exact(x, y, x.Int()-y.Int(), x.Float()-y.Float())
	case !y.exists():
		return Value{}
	}
	return e.difference(x, y)
}

func (e *Evaluator) multiply(x, y Value) Value {
	if x.isNumber() && y.isNumber() {
		return exact(x, y, x.Int()*y.Int(), x.Float()*y.Float())
	}
	return e.intersection(x, y)
}

func divide(x, y Value) Value {
	if !x.isNumber() || !y.isNumber() {
		return Value{}
	}
	return number(x.Float() / y.Float())
}

// divideWhole is DIV and MOD. Reals are truncated first, and the remainder has
// the sign of the divisor (clause 12.1).
func divideWhole(x, y Value) (quotient, remainder Value) {
	a, okA := truncated(x)
	b, okB := truncated(y)
	if !okA || !okB || b == 0 {
		return Value{}, Value{}
	}
	q, r := a/b, a%b
	if r != 0 && (r < 0) != (b < 0) {
		q, r = q-1, r+b
	}
	return integer(q), integer(r)
}

func truncated(v Value) (int, bool) {
	if v.kind() == Real {
		v = number(math.Trunc(v.Float()))
	}
	return v.whole()
}

func power(x, y Value) Value {
	if !x.isNumber() || !y.isNumber() {
		return Value{}
	}
	result := math.Pow(x.Float(), y.Float())
	if x.kind() == Integer && y.kind() == Integer && y.Int() >= 0 && math.Abs(result) < 1<<53 {
		return integer(int64(result))
	}
	return number(result)
}

func negate(v Value) Value {
	if !v.isNumber() {
		return Value{}
	}
	return exact(v, v, -v.Int(), -v.Float())
}
