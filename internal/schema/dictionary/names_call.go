package dictionary

import (
	"maps"
	"slices"

	"github.com/steplint/steplint/internal/schema/express"
	"github.com/steplint/steplint/internal/text/suggest"
)

var builtInConstants = []string{"?", "true", "false", "unknown", "pi", "const_e"}

// signature is what a call must agree with.
type signature struct {
	parameters int
	procedure  bool
}

// builtIns holds the functions of clause 15 and the procedures of clause 16.
var builtIns = map[string]signature{
	"abs": {1, false}, "acos": {1, false}, "asin": {1, false}, "atan": {2, false}, "blength": {1, false},
	"cos": {1, false}, "exists": {1, false}, "exp": {1, false}, "format": {2, false}, "hibound": {1, false},
	"hiindex": {1, false}, "length": {1, false}, "lobound": {1, false}, "log": {1, false}, "log2": {1, false},
	"log10": {1, false}, "loindex": {1, false}, "nvl": {2, false}, "odd": {1, false}, "rolesof": {1, false},
	"sin": {1, false}, "sizeof": {1, false}, "sqrt": {1, false}, "tan": {1, false}, "typeof": {1, false},
	"usedin": {2, false}, "value": {1, false}, "value_in": {2, false}, "value_unique": {1, false},
	"insert": {3, true}, "remove": {2, true},
}

func (c *nameChecker) call(call *express.Call, statement bool) {
	for _, argument := range call.Args {
		c.check(argument)
	}
	name := call.Name
	switch wanted, known := c.signature(name.Name); {
	case !known && c.constructs(name.Name) && !statement:
	case !known && statement && suggest.Nearest(name.Name, slices.Values([]string{"return"})) != "":
		c.flaws(c.scope).add(c.scope, name, "unknown procedure %s; did you mean RETURN?", name.Name)
	case !known && statement:
		c.flaws(c.scope).unknown(c.scope, name, "unknown procedure %s", c.callableNames)
	case !known:
		c.flaws(c.scope).unknown(c.scope, name, "unknown function %s", c.callableNames)
	case wanted.procedure && !statement:
		c.flaws(c.scope).add(c.scope, name, "%s is a procedure, and gives no value", name.Name)
	case !wanted.procedure && statement:
		c.flaws(c.scope).add(c.scope, name, "%s is a function, and its value must be used", name.Name)
	case wanted.parameters != len(call.Args):
		c.flaws(c.scope).add(c.scope, name, "the number of arguments is %d, but %s takes %d", len(call.Args), name.Name, wanted.parameters)
	}
}

// signature passes over variables, since published schemas name some after the function that fills them.
func (c *nameChecker) signature(name string) (signature, bool) {
	for _, local := range slices.Backward(c.locals[name]) {
		if a, ok := local.(*express.Algorithm); ok {
			return signature{len(a.Parameters), a.Result == nil}, true
		}
	}
	if a, ok := c.scope.declared(name).(*Algorithm); ok {
		return signature{len(a.Syntax.Parameters), a.Syntax.Result == nil}, true
	}
	wanted, known := builtIns[name]
	return wanted, known
}

// constructs reports whether a name makes a value of its own entity or type.
func (c *nameChecker) constructs(name string) bool {
	switch c.local(name).(type) {
	case *express.Entity, *express.TypeDecl:
		return true
	}
	return isNamedType(c.scope.declared(name))
}

func (c *nameChecker) callableNames(yield func(string) bool) {
	names := slices.AppendSeq(slices.Collect(maps.Keys(builtIns)), c.scope.names(c.scope.visible, func(d Declaration) bool {
		return is[*Algorithm](d) || is[*Entity](d)
	}))
	for _, name := range c.declared {
		if _, ok := c.local(name).(*express.Algorithm); ok {
			names = append(names, name)
		}
	}
	slices.Values(names)(yield)
}
