package evaluator

import (
	"math"

	"github.com/steplint/steplint/internal/schema/dictionary"
	"github.com/steplint/steplint/internal/schema/express"
)

// The built-in functions (clause 15), by their number of parameters.
var (
	unaryBuiltins  map[string]func(*Evaluator, Value) Value
	binaryBuiltins map[string]func(*Evaluator, Value, Value) Value
)

// The tables refer to the compiler, which refers to them, so no initialiser can fill them.
func init() {
	unaryBuiltins = map[string]func(*Evaluator, Value) Value{
		"abs": absolute, "acos": ofReal(math.Acos), "asin": ofReal(math.Asin), "cos": ofReal(math.Cos),
		"exp": ofReal(math.Exp), "log": ofReal(math.Log), "log2": ofReal(math.Log2), "log10": ofReal(math.Log10),
		"sin": ofReal(math.Sin), "sqrt": ofReal(math.Sqrt), "tan": ofReal(math.Tan),
		"blength": length, "length": length, "odd": odd, "value": parseNumber,
		"exists": func(_ *Evaluator, v Value) Value { return logical(truth(v.exists())) },
		"sizeof": (*Evaluator).sizeOf, "hiindex": (*Evaluator).highIndex, "loindex": lowIndex,
		"hibound": (*Evaluator).highIndex, "lobound": lowIndex,
		"rolesof": (*Evaluator).rolesOf, "typeof": (*Evaluator).typeOf, "value_unique": (*Evaluator).valueUnique,
	}
	binaryBuiltins = map[string]func(*Evaluator, Value, Value) Value{
		"atan": arcTangent, "format": format, "nvl": orElse,
		"usedin": (*Evaluator).usedIn, "value_in": (*Evaluator).valueIn,
	}
}

// builtin compiles a call of a built-in function, and returns nil for any other.
func (c *compiler) builtin(x *express.Call) expression {
	e, name := c.e, x.Name.Name
	unary, binary := unaryBuiltins[name], binaryBuiltins[name]
	switch {
	case unary == nil && binary == nil:
		return nil
	case unary != nil && len(x.Args) != 1:
		return c.wrongArgumentCount(x, 1)
	case binary != nil && len(x.Args) != 2:
		return c.wrongArgumentCount(x, 2)
	}
	if code := c.specialised(x); code != nil {
		return code
	}
	if unary != nil {
		argument := c.borrowed(x.Args[0])
		return func() Value { return unary(e, argument()) }
	}
	first, second := c.expression(x.Args[0]), c.expression(x.Args[1])
	return func() Value { return binary(e, first(), second()) }
}

// specialised compiles the calls whose meaning or cost depends on how their arguments are written.
func (c *compiler) specialised(x *express.Call) expression {
	switch x.Name.Name {
	case "sizeof":
		return c.size(x.Args[0])
	case "hibound", "lobound":
		return c.declaredBound(x)
	case "usedin":
		if name, ok := c.constantText(x.Args[1]); ok {
			r, used := c.e.role(name), c.expression(x.Args[0])
			return func() Value { return r.users(used()) }
		}
	}
	return nil
}

func (c *compiler) size(x express.Expr) expression {
	e := c.e
	if subject := argumentOf(x, "typeof"); subject != nil {
		value := c.borrowed(subject)
		return func() Value { return integer(e.countTypes(value())) }
	}
	if query, ok := x.(*express.Query); ok {
		return c.querySize(query)
	}
	if names, subject := c.typeIntersection(x); subject != nil {
		test, value := e.typeTest(names...), c.borrowed(subject)
		return func() Value { return integer(test.count(value())) }
	}
	value := c.borrowed(x)
	return func() Value { return e.sizeOf(value()) }
}

// typeIntersection takes apart ['A', 'B'] * TYPEOF(subject), in either order.
func (c *compiler) typeIntersection(x express.Expr) (names []string, subject express.Expr) {
	product, ok := x.(*express.Infix)
	if !ok || product.Op != express.Times {
		return nil, nil
	}
	other := product.X
	if subject = argumentOf(product.Y, "typeof"); subject == nil {
		other, subject = product.Y, argumentOf(product.X, "typeof")
	}
	list, ok := other.(*express.AggregateLit)
	if !ok {
		return nil, nil
	}
	for _, element := range list.Elements {
		name, ok := c.constantText(element.Value)
		if !ok || element.Repeat != nil {
			return nil, nil
		}
		names = append(names, name)
	}
	return names, subject
}

// declaredBound compiles HIBOUND and LOBOUND. Those of an array are its indexes,
// and those of any other aggregate are in its declaration.
func (c *compiler) declaredBound(x *express.Call) expression {
	e, value, t := c.e, c.borrowed(x.Args[0]), c.targetType(x.Args[0])
	ofArray, unstated := unaryBuiltins[x.Name.Name], Value{}
	pick := func(t *dictionary.Type) dictionary.Bound { return t.High }
	if x.Name.Name == "lobound" {
		pick, unstated = func(t *dictionary.Type) dictionary.Bound { return t.Low }, integer(0)
	}
	bound := c.boundOf(pick(t.Type), t.at)
	return func() Value {
		v := value()
		if v.kind() == Array || !v.isAggregate() {
			return ofArray(e, v)
		}
		if defined := e.Defined(v); defined != nil {
			return orElse(e, e.bound(pick(defined.Type), Value{}), unstated)
		}
		return orElse(e, bound(), unstated)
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
