// Package program compiles Rego and evaluates it, within the capabilities that a
// policy may have. It knows nothing of STEP.
package program

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage/inmem"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/topdown/print"
)

// Program is a compiled Rego rule.
type Program struct {
	compiler *ast.Compiler
	// Rule is the path of the rule.
	Rule ast.Ref
	// Definitions holds those of the rule and of all that it rests on, in the order of their files.
	Definitions []*ast.Rule
	// Words holds the strings and keys in them, which tell which attributes of a document the rule may read.
	Words map[string]bool
	// House holds the path of each file that the rule rests on, and that is not built in.
	House map[string]bool
}

// Program returns the rule with a name in the package of one of the files.
func (c *Compiled) Program(s *Source, name string) *Program {
	module, _ := s.Parse()
	compiler, path := c.compiler, module.Package.Path.Append(ast.StringTerm(name))
	p := &Program{compiler: compiler, Rule: path, Words: map[string]bool{}, House: map[string]bool{}}
	seen, files := map[*ast.Rule]bool{}, map[string]bool{}
	for queue := compiler.GetRules(path); len(queue) > 0; queue = queue[1:] {
		r := queue[0]
		if seen[r] {
			continue
		}
		seen[r], files[r.Location.File] = true, true
		p.Definitions = append(p.Definitions, r)
		ast.WalkTerms(r, func(t *ast.Term) bool {
			if word, ok := t.Value.(ast.String); ok {
				p.Words[string(word)] = true
			}
			return false
		})
		for dependency := range compiler.Graph.Dependencies(r) {
			queue = append(queue, dependency.(*ast.Rule))
		}
		if r.Else != nil {
			queue = append(queue, r.Else)
		}
	}
	slices.SortStableFunc(p.Definitions, func(a, b *ast.Rule) int { return a.Location.Compare(b.Location) })
	for _, s := range c.sources {
		if s.House && files[s.Path] {
			p.House[s.Path] = true
		}
	}
	return p
}

// Sibling returns the definitions of another rule in the same package.
func (p *Program) Sibling(name string) []*ast.Rule {
	return p.compiler.GetRules(p.Rule[:len(p.Rule)-1].Append(ast.StringTerm(name)))
}

// Evaluation is what a program runs with.
type Evaluation struct {
	Input    *ast.Term
	Builtins map[string]*topdown.Builtin
	Timeout  time.Duration
	// Shared keeps the values of the support packages for later evaluations. It may be nil.
	Shared Values
	// Printer may be nil.
	Printer print.Hook
}

// Evaluate returns the value of the rule, or nil where it is undefined.
func (p *Program) Evaluate(ctx context.Context, with Evaluation) (value *ast.Term, err error) {
	ctx, stop := context.WithTimeoutCause(ctx, with.Timeout, fmt.Errorf("the policy ran for over %s, and was stopped", with.Timeout))
	defer stop()
	cancel := topdown.NewCancel()
	defer context.AfterFunc(ctx, cancel.Cancel)()

	store := inmem.New()
	transaction, err := store.NewTransaction(ctx)
	if err != nil {
		return nil, err
	}
	defer store.Abort(ctx, transaction)

	const result = ast.Var("result")
	err = topdown.NewQuery(ast.NewBody(ast.Equality.Expr(ast.NewTerm(p.Rule), ast.NewTerm(result)))).
		WithCompiler(p.compiler).WithStore(store).WithTransaction(transaction).WithCancel(cancel).WithVirtualCache(newMemo(with.Shared)).
		WithInput(with.Input).WithBuiltins(with.Builtins).WithStrictBuiltinErrors(true).WithPrintHook(with.Printer).
		Iter(ctx, func(bindings topdown.QueryResult) error {
			value = bindings[result]
			return nil
		})
	var failure *topdown.Error
	switch {
	case err != nil && ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case errors.As(err, &failure):
		return nil, fmt.Errorf("%s: %s", Place(failure.Location), failure.Message)
	}
	return value, err
}
