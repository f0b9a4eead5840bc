package policy

import (
	"context"
	"fmt"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/types"

	"github.com/steplint/steplint/internal/loader/part21"
)

// operand says what a built-in takes in one position.
type operand uint8

const (
	anInstance operand = iota
	someInstances
	anEntity
	someEntities
	aPath
	somePaths
	aRole
	someMoves
	aString
	someValues
	aSnippet
)

var (
	anyObject   = types.NewObject(nil, types.NewDynamicProperty(types.S, types.A))
	anyObjects  = types.NewArray(nil, anyObject)
	aRow        = types.NewArray(nil, types.A)
	anIndex     = types.NewObject(nil, types.NewDynamicProperty(aRow, anyObjects))
	someStrings = types.NewAny(types.S, types.NewArray(nil, types.S), types.NewSet(types.S))
)

func (o operand) regoType() types.Type {
	switch o {
	case anInstance, someInstances, someValues, aSnippet:
		return types.A
	case someEntities, somePaths, someMoves:
		return someStrings
	}
	return types.S
}

// builtin is a function that policies can call. A nil result is undefined.
type builtin[State any] struct {
	name     string
	operands []operand
	result   types.Type
	call     func(State, arguments) (*ast.Term, error)
}

// arguments are those of one call.
type arguments struct {
	ctx      context.Context
	location *ast.Location
	terms    []*ast.Term
	// instance or instances is what the first stands for, if the built-in takes that there.
	instance  part21.Instance
	instances []part21.Instance
}

func (a arguments) text(n int) string { return string(a.terms[n].Value.(ast.String)) }

// names returns the second argument, which is a string or an array or set of them.
func (a arguments) names() []string {
	names, _ := stringsIn(a.terms[1])
	return names
}

// members returns those of an array or a set, or else the term itself.
func members(t *ast.Term) []*ast.Term {
	switch v := t.Value.(type) {
	case ast.Set:
		return v.Slice()
	case *ast.Array:
		terms := make([]*ast.Term, v.Len())
		for n := range terms {
			terms[n] = v.Elem(n)
		}
		return terms
	}
	return []*ast.Term{t}
}

// stringsIn returns the members that are strings, and whether all are.
func stringsIn(t *ast.Term) (texts []string, all bool) {
	terms := members(t)
	for _, member := range terms {
		if text, ok := member.Value.(ast.String); ok {
			texts = append(texts, string(text))
		}
	}
	return texts, len(texts) == len(terms)
}

func (b builtin[State]) declaration() *ast.Builtin {
	operands := make([]types.Type, len(b.operands))
	for n, o := range b.operands {
		operands[n] = o.regoType()
	}
	return &ast.Builtin{Name: b.name, Decl: types.NewFunction(operands, b.result)}
}

func declarations[State any](builtins []builtin[State]) map[string]*ast.Builtin {
	declared := map[string]*ast.Builtin{}
	for _, b := range builtins {
		declared[b.name] = b.declaration()
	}
	return declared
}

// checkTypes catches what the compiler could not know.
func (b builtin[State]) checkTypes(terms []*ast.Term) error {
	for n, o := range b.operands {
		_, ok := terms[n].Value.(ast.String)
		switch o {
		case anInstance, someInstances, someValues, aSnippet:
			continue
		case someEntities, somePaths, someMoves:
			if !ok {
				_, ok = stringsIn(terms[n])
			}
		}
		if !ok {
			return fmt.Errorf("operand %d must be a string, not %s", n+1, ast.ValueName(terms[n].Value))
		}
	}
	return nil
}

// gate sees each call first. It completes the arguments, or leaves the call undefined.
type gate func([]operand, arguments) (_ arguments, admitted bool, _ error)

// bind gives built-ins their state.
func bind[State any](builtins []builtin[State], state State, admit gate) map[string]*topdown.Builtin {
	bound := map[string]*topdown.Builtin{}
	for _, b := range builtins {
		call := func(a arguments) (*ast.Term, error) {
			if err := b.checkTypes(a.terms); err != nil {
				return nil, err
			}
			a, admitted, err := admit(b.operands, a)
			if !admitted {
				return nil, err
			}
			return b.call(state, a)
		}
		bound[b.name] = &topdown.Builtin{Decl: b.declaration(), Func: func(c topdown.BuiltinContext, terms []*ast.Term, yield func(*ast.Term) error) error {
			result, err := call(arguments{ctx: c.Context, location: c.Location, terms: terms})
			if err != nil {
				return topdown.Halt{Err: &topdown.Error{Code: topdown.BuiltinErr, Message: b.name + ": " + err.Error(), Location: c.Location}}
			}
			if result == nil {
				return nil
			}
			return yield(result)
		}}
	}
	return bound
}
