// Package builtin holds the functions that policies call to read a file. They
// fetch data, and decide nothing.
//
// Each is one entry in a table, with its name, types, documentation and code. The
// compiler, the linter and the manual all read that entry. Step joins the tables,
// of which there is one for each subject, in a file of its own.
package builtin

import (
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
	"github.com/steplint/steplint/internal/rego/term"
)

// Step lists the built-ins of policies, in the order of the manual.
var Step = slices.Concat(
	extentBuiltins, instanceBuiltins, pathBuiltins, userBuiltins, graphBuiltins,
	productBuiltins, shapeBuiltins, unitBuiltins, pmiBuiltins, fileBuiltins,
)

// Builtin is a function that Rego can call, and that works on some State.
type Builtin[State any] struct {
	Name     string
	Operands []Operand
	Result   Result
	// Doc says what it gives, in Markdown.
	Doc string
	// Call returns nil where the result is undefined.
	Call func(State, Arguments) (*ast.Term, error)
	// Domain lists the arguments for which a dump holds the answer, if the built-in states a fact of the model.
	Domain func(State) []string
}

// Signature writes a call, such as "step.get(x, path)".
func (b Builtin[State]) Signature() string {
	names := make([]string, len(b.Operands))
	for n, o := range b.Operands {
		names[n] = o.Name
	}
	return b.Name + "(" + strings.Join(names, ", ") + ")"
}

func (b Builtin[State]) declaration() *ast.Builtin {
	operands := make([]types.Type, len(b.Operands))
	for n, o := range b.Operands {
		operands[n] = o.Kind.regoType()
	}
	return &ast.Builtin{Name: b.Name, Decl: types.NewFunction(operands, b.Result.Type)}
}

// Declarations returns what the compiler needs to know of some built-ins.
func Declarations[State any](builtins []Builtin[State]) map[string]*ast.Builtin {
	declared := map[string]*ast.Builtin{}
	for _, b := range builtins {
		declared[b.Name] = b.declaration()
	}
	return declared
}

// Arguments are those of one call.
type Arguments struct {
	Context  context.Context
	Location *ast.Location
	Terms    []*ast.Term
	// instance or instances is what the first stands for, if the built-in takes that there.
	instance  part21.Instance
	instances []part21.Instance
}

// Text returns an argument that is a string.
func (a Arguments) Text(n int) string { return string(a.Terms[n].Value.(ast.String)) }

// names returns the second argument, which is a string or an array or set of them.
func (a Arguments) names() []string {
	names, _ := term.Strings(a.Terms[1])
	return names
}

// Precheck sees each call first. It completes the arguments, or leaves the call undefined.
type Precheck func([]Operand, Arguments) (_ Arguments, defined bool, _ error)

// Bind gives built-ins their state. Precheck may be nil.
func Bind[State any](builtins []Builtin[State], state State, precheck Precheck) map[string]*topdown.Builtin {
	bound := map[string]*topdown.Builtin{}
	for _, b := range builtins {
		call := func(a Arguments) (_ *ast.Term, err error) {
			defined := true
			if err = checkTypes(b.Operands, a.Terms); err == nil && precheck != nil {
				a, defined, err = precheck(b.Operands, a)
			}
			if err != nil || !defined {
				return nil, err
			}
			return b.Call(state, a)
		}
		bound[b.Name] = &topdown.Builtin{Decl: b.declaration(), Func: func(c topdown.BuiltinContext, terms []*ast.Term, yield func(*ast.Term) error) error {
			result, err := call(Arguments{Context: c.Context, Location: c.Location, Terms: terms})
			if err != nil {
				return topdown.Halt{Err: &topdown.Error{Code: topdown.BuiltinErr, Message: b.Name + ": " + err.Error(), Location: c.Location}}
			}
			if result == nil {
				return nil
			}
			return yield(result)
		}}
	}
	return bound
}

// Refused returns the built-ins of policies for an evaluation that has no file. Each fails with a reason.
func Refused(reason string) map[string]*topdown.Builtin {
	return Bind(Step, nil, func(_ []Operand, a Arguments) (Arguments, bool, error) { return a, false, errors.New(reason) })
}

// infallible adapts the code of a built-in that has no error to give.
func infallible(call func(*Reader, Arguments) *ast.Term) func(*Reader, Arguments) (*ast.Term, error) {
	return func(r *Reader, a Arguments) (*ast.Term, error) { return call(r, a), nil }
}
