package evaluator

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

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

func ofReal(f func(float64) float64) func(*Evaluator, Value) Value {
	return func(_ *Evaluator, v Value) Value {
		if !v.isNumber() {
			return Value{}
		}
		return number(f(v.Float()))
	}
}

func absolute(_ *Evaluator, v Value) Value {
	if v.isNumber() && v.Float() >= 0 {
		return v
	}
	return negate(v)
}

func arcTangent(_ *Evaluator, x, y Value) Value {
	if !x.isNumber() || !y.isNumber() {
		return Value{}
	}
	return number(math.Atan(x.Float() / (y.Float() + 0))) // Adding zero turns -0 into 0.
}

func length(e *Evaluator, v Value) Value {
	if !v.isText() {
		return Value{}
	}
	e.spend(int(v.n) / 64)
	return integer(utf8.RuneCountInString(v.Text()))
}

func odd(_ *Evaluator, v Value) Value {
	n, ok := v.whole()
	if !ok {
		return logical(Unknown)
	}
	return logical(truth(n%2 != 0))
}

var numberPattern = regexp.MustCompile(`^[+-]?\d+(\.\d*([eE][+-]?\d+)?)?$`)

func parseNumber(_ *Evaluator, v Value) Value {
	s := strings.TrimSpace(v.Text())
	if !numberPattern.MatchString(s) {
		return Value{}
	}
	if n, err := strconv.ParseInt(s, 10, 64); err == nil {
		return integer(n)
	}
	x, _ := strconv.ParseFloat(s, 64) // Out of range it is infinite, which is `?`.
	return number(x)
}

func orElse(_ *Evaluator, v, substitute Value) Value {
	if v.exists() {
		return v
	}
	return substitute
}

func (e *Evaluator) sizeOf(v Value) Value {
	if !v.isAggregate() {
		return Value{}
	}
	return integer(e.Len(v))
}

func (e *Evaluator) highIndex(v Value) Value {
	if !v.isAggregate() {
		return Value{}
	}
	return integer(v.low() + e.Len(v) - 1)
}

func lowIndex(_ *Evaluator, v Value) Value {
	if !v.isAggregate() {
		return Value{}
	}
	return integer(v.low())
}

func (e *Evaluator) usedIn(v, role Value) Value {
	if role.kind() != String {
		return Value{}
	}
	return e.role(role.Text()).users(v)
}

func (e *Evaluator) valueIn(aggregate, v Value) Value {
	if !aggregate.isAggregate() || !v.exists() {
		return logical(Unknown)
	}
	e.spend(e.Len(aggregate))
	result := False
	for member := range e.Members(aggregate) {
		if result = max(result, e.equal(member, v)); result == True {
			break
		}
	}
	return logical(result)
}

func (e *Evaluator) valueUnique(aggregate Value) Value {
	if !aggregate.isAggregate() {
		return logical(Unknown)
	}
	result := True
	alike := map[uint64][]Value{}
	for member := range e.Members(aggregate) {
		if !member.exists() {
			result = Unknown
			continue
		}
		hash := e.valueHash(member, valueHashDepth, false)
		e.spend(1 + len(alike[hash]))
		for _, other := range alike[hash] {
			if result = min(result, e.equal(member, other).not()); result == False {
				return logical(False)
			}
		}
		alike[hash] = append(alike[hash], member)
	}
	return logical(result)
}
