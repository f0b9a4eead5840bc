package policy

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"slices"
	"strings"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/topdown/print"

	"github.com/steplint/steplint/policies"
)

// Test is a Rego rule whose name starts with "test_".
type Test struct {
	// Name is the package and the rule, such as "custom.product_name_test.test_unnamed".
	Name string
	// Place is the file and the line.
	Place string
	// Run returns nil if the test passes, and what it printed or found on the way.
	Run func(ctx context.Context, bind Binder) (log []string, err error)
}

// ErrTestFailed is the error of a test that ran, and is not true.
var ErrTestFailed = errors.New("the test is not true")

// Tests returns those of the house rules.
func (e *Engine) Tests() ([]Test, error) {
	var tests []Test
	for _, s := range e.tests {
		found, err := e.testsIn(s, e.tests)
		if err != nil {
			return nil, err
		}
		tests = append(tests, found...)
	}
	return tests, nil
}

// BuiltInTests returns the tests in one file of package policies.
func (e *Engine) BuiltInTests(name string) ([]Test, error) {
	text, err := fs.ReadFile(policies.Files, name)
	if err != nil {
		return nil, err
	}
	s, err := parsedSource("policies/"+name, text)
	if err != nil {
		return nil, err
	}
	return e.testsIn(s, nil)
}

func (e *Engine) testsIn(s *source, others []*source) ([]Test, error) {
	compiler, err := compile([]*source{s}, slices.Concat(e.sources, others), testDeclarations())
	if err != nil {
		return nil, err
	}
	var tests []Test
	module, _ := s.parse()
	for _, r := range module.Rules {
		name := r.Head.Ref()[0].String()
		if !strings.HasPrefix(name, "test_") {
			continue
		}
		// Rego joins the definitions of one name with "or", so that one of them could fail unseen.
		if slices.ContainsFunc(tests, func(t Test) bool { return t.Name == s.pkg+"."+name }) {
			return nil, fmt.Errorf("%s: there are two tests named %s", place(r.Location), name)
		}
		program := newProgram(compiler, module.Package.Path.Append(ast.StringTerm(name)), nil)
		tests = append(tests, Test{
			Name: s.pkg + "." + name, Place: place(r.Location),
			Run: func(ctx context.Context, bind Binder) ([]string, error) { return e.runTest(ctx, program, bind) },
		})
	}
	return tests, nil
}

func (e *Engine) runTest(ctx context.Context, p *program, binder Binder) ([]string, error) {
	t := &trial{engine: e, bind: binder}
	builtins := bind(testBuiltins(), t, func(_ []operand, a arguments) (arguments, bool, error) { return a, true, nil })
	maps.Copy(builtins, bind(stepBuiltins, nil, func(_ []operand, a arguments) (arguments, bool, error) {
		return a, false, errors.New("a test has no file to read: pass a snippet to steptest.flagged or steptest.query")
	}))
	value, err := p.evaluate(ctx, evaluation{builtins: builtins, timeout: e.limit(0), printer: t})
	if err == nil && (value == nil || value.Value != ast.Boolean(true)) {
		err = ErrTestFailed
	}
	return t.log, err
}

func testDeclarations() map[string]*ast.Builtin {
	declared := declarations(stepBuiltins)
	maps.Copy(declared, declarations(testBuiltins()))
	return declared
}

// trial is one run of a test.
type trial struct {
	engine *Engine
	bind   Binder
	log    []string
}

// Print keeps what Rego's print is given.
func (t *trial) Print(_ print.Context, message string) error {
	t.log = append(t.log, message)
	return nil
}
