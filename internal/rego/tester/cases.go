package tester

import (
	"context"
	"slices"

	"github.com/open-policy-agent/opa/v1/ast"

	"github.com/steplint/steplint/internal/rego/program"
)

// runCases runs a parameterised test, such as `test_x[name] if { some name, row in table; … }`.
// Its value lacks the cases that fail. So it is run once more without its assertions, to learn all the cases.
func (r Runner) runCases(ctx context.Context, p *program.Program, s *program.Source, definitions []*ast.Rule) ([]string, error) {
	passed, log, err := r.evaluate(ctx, p)
	if err != nil {
		return log, err
	}
	var lists []*ast.Rule
	for _, definition := range definitions {
		lists = append(lists, withoutAssertions(definition))
	}
	s = s.Replacing(definitions, lists...)
	compiled, err := r.compile(s)
	if err != nil {
		return log, err
	}
	all, _, err := r.evaluate(ctx, compiled.Program(s, testName(definitions[0])))
	if err != nil {
		return log, err
	}
	if failures := failedCases("", all, passed); failures != nil {
		return append(log, failures...), ErrFailed
	}
	return log, nil
}

// withoutAssertions returns a definition whose body ends where the name of the case is known.
func withoutAssertions(definition *ast.Rule) *ast.Rule {
	list := definition.Copy()
	unbound, end := ast.NewTerm(ast.NewArray(list.Head.Ref()[1:]...)).Vars(), 0
	for n, statement := range list.Body {
		if some, ok := statement.Terms.(*ast.SomeDecl); ok && isVariable(some.Symbols[0]) {
			continue // `some x` only declares.
		}
		if named := statement.Vars(ast.VarVisitorParams{SkipRefCallHead: true}); len(unbound.Intersect(named)) > 0 {
			unbound, end = unbound.Diff(named), n+1
		}
	}
	list.Body = list.Body[:end]
	list.Body.Append(ast.NewExpr(ast.BooleanTerm(true).SetLocation(list.Location)).SetLocation(list.Location))
	list.Head.Value = ast.BooleanTerm(true).SetLocation(list.Location)
	return list
}

func isVariable(t *ast.Term) bool {
	_, ok := t.Value.(ast.Var)
	return ok
}

// failedCases says which of all the cases are not true in passed. Both are objects, nested as deep as the test has parameters.
func failedCases(name string, all, passed *ast.Term) (failures []string) {
	if isTrue(all) {
		if isTrue(passed) {
			return nil
		}
		return []string{"the case " + name + " is not true"}
	}
	var cases ast.Object
	if all != nil {
		cases, _ = all.Value.(ast.Object)
	}
	if cases == nil || cases.Len() == 0 {
		return []string{"the test has no case"}
	}
	for _, key := range cases.Keys() {
		var value *ast.Term
		if passed != nil {
			value = passed.Get(key)
		}
		failures = slices.Concat(failures, failedCases(name+"["+key.String()+"]", cases.Get(key), value))
	}
	return failures
}
