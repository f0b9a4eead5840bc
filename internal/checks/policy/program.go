package policy

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"
	"time"

	"github.com/open-policy-agent/opa/v1/ast"
	"github.com/open-policy-agent/opa/v1/storage/inmem"
	"github.com/open-policy-agent/opa/v1/topdown"
	"github.com/open-policy-agent/opa/v1/topdown/print"
)

// program is a compiled Rego rule.
type program struct {
	compiler *ast.Compiler
	rule     ast.Ref
	// definitions holds those of the rule and of all that it rests on, in the order of their files.
	definitions []*ast.Rule
	// words holds the strings and keys in them, which
	// tell which attributes of a document the rule may read.
	words map[string]bool
	// house holds the path of each file that the rule rests on, and that is not built in.
	house map[string]bool
	// spelling holds, by schema, a function that proofreads the rule once.
	spelling sync.Map
}

func newProgram(compiler *ast.Compiler, path ast.Ref, sources []*source) *program {
	p := &program{compiler: compiler, rule: path, words: map[string]bool{}, house: map[string]bool{}}
	seen, files := map[*ast.Rule]bool{}, map[string]bool{}
	for queue := compiler.GetRules(path); len(queue) > 0; queue = queue[1:] {
		r := queue[0]
		if seen[r] {
			continue
		}
		seen[r], files[r.Location.File] = true, true
		p.definitions = append(p.definitions, r)
		ast.WalkTerms(r, func(t *ast.Term) bool {
			if word, ok := t.Value.(ast.String); ok {
				p.words[string(word)] = true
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
	slices.SortStableFunc(p.definitions, func(a, b *ast.Rule) int { return a.Location.Compare(b.Location) })
	for _, s := range sources {
		if s.house && files[s.path] {
			p.house[s.path] = true
		}
	}
	return p
}

// checkStrayFindings refuses a rule that Conftest or Gatekeeper would report, unless deny rests on it.
func (p *program) checkStrayFindings() error {
	for _, name := range []string{"warn", "violation"} {
		for _, stray := range p.compiler.GetRules(p.rule[:len(p.rule)-1].Append(ast.StringTerm(name))) {
			if !slices.Contains(p.definitions, stray) {
				return fmt.Errorf("%s: only deny is reported, never %s; for a warning, write a rule with `level: warning`", place(stray.Location), name)
			}
		}
	}
	return nil
}

// evaluation is what a program runs with.
type evaluation struct {
	input    *ast.Term
	builtins map[string]*topdown.Builtin
	timeout  time.Duration
	// shared may be nil.
	shared table
	// printer may be nil.
	printer print.Hook
}

// evaluate returns the value of the rule, or nil where it is undefined.
func (p *program) evaluate(ctx context.Context, with evaluation) (value *ast.Term, err error) {
	ctx, stop := context.WithTimeoutCause(ctx, with.timeout, fmt.Errorf("the policy ran for over %s, and was stopped", with.timeout))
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
	err = topdown.NewQuery(ast.NewBody(ast.Equality.Expr(ast.NewTerm(p.rule), ast.NewTerm(result)))).
		WithCompiler(p.compiler).WithStore(store).WithTransaction(transaction).WithCancel(cancel).WithVirtualCache(newMemo(with.shared)).
		WithInput(with.input).WithBuiltins(with.builtins).WithStrictBuiltinErrors(true).WithPrintHook(with.printer).
		Iter(ctx, func(bindings topdown.QueryResult) error {
			value = bindings[result]
			return nil
		})
	var failure *topdown.Error
	switch {
	case err != nil && ctx.Err() != nil:
		return nil, context.Cause(ctx)
	case errors.As(err, &failure):
		return nil, fmt.Errorf("%s: %s", place(failure.Location), failure.Message)
	}
	return value, err
}
