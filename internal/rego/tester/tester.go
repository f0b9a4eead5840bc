// Package tester runs the tests of policies. A test is a Rego rule that runs a
// policy over a snippet of Part 21, through the built-ins under steptest.
package tester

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

	"github.com/steplint/steplint/internal/breach"
	"github.com/steplint/steplint/internal/model"
	"github.com/steplint/steplint/internal/rego/builtin"
	"github.com/steplint/steplint/internal/rego/engine"
	"github.com/steplint/steplint/internal/rego/program"
	"github.com/steplint/steplint/internal/rego/term"
	"github.com/steplint/steplint/internal/schema/finder"
	"github.com/steplint/steplint/policies"
)

// Runner finds and runs the tests of an engine's policies.
type Runner struct {
	Engine *engine.Engine
	// Schemas chooses the schema of a snippet, as it does that of a file.
	Schemas *finder.Finder
	// Explain words what is wrong with a snippet over which a rule skips a check.
	Explain func(*model.Model) []breach.Breach
}

// Test is a Rego rule whose name starts with "test_".
type Test struct {
	// Name is the package and the rule, such as "custom.product_name_test.test_unnamed".
	Name string
	// Place is the file and the line.
	Place string
	// Run returns nil if the test passes, and what it printed or found on the way.
	Run func(context.Context) (log []string, err error)
}

// ErrFailed is the error of a test that ran, and is not true.
var ErrFailed = errors.New("the test is not true")

// houseTests returns those of the house rules.
func (r Runner) houseTests() (tests []Test, _ error) {
	_, files := r.Engine.Sources()
	for _, s := range files {
		found, err := r.testsIn(s)
		if err != nil {
			return nil, err
		}
		tests = append(tests, found...)
	}
	return tests, nil
}

// BuiltInTests returns the tests in one file of package policies.
func (r Runner) BuiltInTests(name string) ([]Test, error) {
	text, err := fs.ReadFile(policies.Files, name)
	if err != nil {
		return nil, err
	}
	s, err := program.ParseSource("policies/"+name, string(text))
	if err != nil {
		return nil, err
	}
	return r.testsIn(s)
}

func (r Runner) compile(s *program.Source) (*program.Compiled, error) {
	with := r.Engine.Environment()
	maps.Copy(with.Builtins, builtin.Declarations(Builtins))
	return program.Compile([]*program.Source{s}, slices.Concat(r.Engine.Sources()), with)
}

func (r Runner) testsIn(s *program.Source) (tests []Test, _ error) {
	compiled, err := r.compile(s)
	if err != nil {
		return nil, err
	}
	module, _ := s.Parse()
	heads, definitions := map[string]bool{}, map[string][]*ast.Rule{}
	for _, rule := range module.Rules {
		name, head := testName(rule), rule.Head.Ref()
		if name == "" {
			continue
		}
		// Rego joins the definitions of one name with "or", so that one of them could fail unseen.
		if heads[head.String()] && head.IsGround() {
			return nil, fmt.Errorf("%s: there are two tests named %s", program.Place(rule.Location), head)
		}
		heads[head.String()], definitions[name] = true, append(definitions[name], rule)
		if len(definitions[name]) > 1 {
			continue
		}
		p := compiled.Program(s, name)
		run := func(ctx context.Context) ([]string, error) { return r.runTest(ctx, p) }
		if len(head) > strings.Count(name, ".")+1 {
			run = func(ctx context.Context) ([]string, error) { return r.runCases(ctx, p, s, definitions[name]) }
		}
		tests = append(tests, Test{Name: s.Package + "." + name, Place: program.Place(rule.Location), Run: run})
	}
	return tests, nil
}

// testName returns a rule's head up to the step that starts with "test_", or "" where there is none.
func testName(rule *ast.Rule) string {
	head := rule.Head.Ref()
	steps := append([]string{head[0].String()}, term.ConstantPath(head[1:])...)
	last := slices.IndexFunc(steps, func(step string) bool { return strings.HasPrefix(step, "test_") })
	return strings.Join(steps[:last+1], ".")
}

func (r Runner) runTest(ctx context.Context, p *program.Program) ([]string, error) {
	value, log, err := r.evaluate(ctx, p)
	if err == nil && !isTrue(value) {
		err = ErrFailed
	}
	return log, err
}

func isTrue(value *ast.Term) bool { return value != nil && value.Value == ast.Boolean(true) }

func (r Runner) evaluate(ctx context.Context, p *program.Program) (_ *ast.Term, log []string, _ error) {
	run := &Run{runner: r}
	builtins := builtin.Bind(Builtins, run, nil)
	maps.Copy(builtins, builtin.Refused("a test has no file to read: pass a snippet to steptest.flagged or steptest.query"))
	value, err := p.Evaluate(ctx, program.Evaluation{Builtins: builtins, Timeout: r.Engine.Limit(0), Printer: run})
	if errors.Is(err, program.ErrAbandoned) {
		return nil, nil, err
	}
	return value, run.log, err
}

// Run is one run of a test.
type Run struct {
	runner Runner
	log    []string
}

// Print keeps what Rego's print is given.
func (r *Run) Print(_ print.Context, message string) error {
	r.log = append(r.log, message)
	return nil
}
